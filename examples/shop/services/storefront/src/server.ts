import { createServer } from 'node:http';
import { mustEnv } from './env.ts';

const paymentsUrl = mustEnv('PAYMENTS_URL');
const currency = process.env.CURRENCY ?? 'USD';

createServer(async (_request, response) => {
  const charge = await fetch(`${paymentsUrl}/charges`, { method: 'POST', body: JSON.stringify({ currency }) });
  response.writeHead(charge.status).end();
}).listen(Number(mustEnv('PORT')));
