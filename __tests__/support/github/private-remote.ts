import { spawnSync } from 'node:child_process';
import { TOKEN } from './api.js';
import { serve } from './server.js';

export const AUTHORIZATION = `Basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`;

/** Serves a repository over git's HTTP protocol, to those who have the token. */
export async function servePrivately(repo: string) {
  const served: string[] = [];
  const serverUrl = await serve(({ method, url, headers, body }) => {
    if (headers.authorization !== AUTHORIZATION) {
      return { status: 401, headers: { 'www-authenticate': 'Basic' } };
    }
    served.push(body.toString('latin1'));
    const { stdout } = spawnSync('git', ['http-backend'], {
      input: body,
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: repo,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: headers['git-protocol'] as string,
        REQUEST_METHOD: method,
        PATH_INFO: url.pathname.replace('/acme/shop', '/.git'),
        QUERY_STRING: url.search.slice(1),
        CONTENT_TYPE: headers['content-type'],
        HTTP_CONTENT_ENCODING: headers['content-encoding'],
      },
    });
    const split = stdout.indexOf('\r\n\r\n');
    const [, type = ''] = /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, split)) ?? [];
    return { status: 200, headers: { 'content-type': type }, body: stdout.subarray(split + 4) };
  });
  return { serverUrl, url: `${serverUrl}/acme/shop`, served };
}
