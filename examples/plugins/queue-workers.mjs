// A stitching rule. The worker `invoices_worker.py` drains the queue `aws_sqs_queue.invoices`.

/** @type {import('stitchgate').Plugin} */
export default {
  name: 'queue-workers',
  rules: [
    {
      name: 'QueueToWorkerRule',
      sourceTypes: ['resource'],
      targetTypes: ['file'],
      filter: (queue, file) =>
        queue.attributes?.resourceType === 'aws_sqs_queue' && file.name === `${queue.name}_worker.py`,
      confidence: 0.9,
      metadata: (queue) => ({ drains: queue.name }),
    },
  ],
};
