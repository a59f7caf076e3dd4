import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterFile } from '../cleanup.js';

export interface Request {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** `hang` never answers. */
export type Reply = { status: number; headers?: Record<string, string>; body?: unknown } | 'hang';

/** Serves on loopback until the test file ends, and gives the origin. */
export async function serve(answer: (request: Request) => Reply) {
  const server = createServer(async (incoming, response) => {
    const { method = '', headers } = incoming;
    const url = new URL(incoming.url!, `http://${headers.host}`);
    const reply = answer({ method, url, headers, body: await buffer(incoming) });
    if (reply === 'hang') return;
    const bytes = Buffer.isBuffer(reply.body) ? reply.body : Buffer.from(JSON.stringify(reply.body) ?? '');
    const standard = { 'content-type': 'application/json', 'content-length': bytes.length };
    response.writeHead(reply.status, { ...standard, ...reply.headers }).end(bytes);
  });
  afterFile(() => server.close().closeAllConnections());
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
