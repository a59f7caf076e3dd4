const endpoint = process.env.QUEUE_ENDPOINT;
if (!endpoint) throw new Error('QUEUE_ENDPOINT is not set');
