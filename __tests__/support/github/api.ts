// A stand-in for the part of GitHub's REST API that the Action uses, under the path that GHES serves it at.
import { gunzipSync } from 'node:zlib';
import { checkRequest } from './openapi.js';
import { serve, type Reply, type Request } from './server.js';

export const TOKEN = 'stand-in-token';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const DENIED = { status: 403, body: { message: 'Resource not accessible by integration' } };

const PREFIX = '/api/v3';

export class Api {
  url = '';
  comments: { id: number; user: typeof BOT; body: string }[] = [];
  uploads: { commit_sha: string; ref: string; sarif: string }[] = [];
  files: { filename: string; patch: string }[] = [];
  reviewComments: { path: string; line: number; body: string }[] = [];
  /** The id of each operation that was asked for. */
  calls: string[] = [];
  violations: string[] = [];
  pullRequestHead = '';
  /** Whose token it is. */
  user = BOT;
  private faults = new Map<string, { reply: Reply; times: number; afterActing: boolean }>();

  async start() {
    this.url = (await serve((request) => this.answer(request))) + PREFIX;
    return this;
  }

  /** Answers an operation with `reply`. With `afterActing`, it is carried out and only the answer is lost. */
  fail(operation: string, reply: Reply, { times = Infinity, afterActing = false } = {}) {
    this.faults.set(operation, { reply, times, afterActing });
  }

  addComment(body: string, user = this.user) {
    this.comments.push({ id: this.comments.length + 1, user, body });
    return this.comments.at(-1);
  }

  count(operation: string) {
    return this.calls.filter((call) => call === operation).length;
  }

  private answer({ method, url, headers, body: bytes }: Request): Reply {
    const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const path = url.pathname.slice(PREFIX.length);
    const { operation, parameters, violations } = checkRequest(method, path, url.searchParams, body);
    this.calls.push(operation);
    this.violations.push(...violations);
    if (violations.length > 0) return { status: 422, body: { message: 'Validation Failed' } };
    if (headers.authorization !== `token ${TOKEN}`) {
      return { status: 401, body: { message: 'Bad credentials' } };
    }
    const fault = this.faults.get(operation);
    if (!fault || fault.times-- <= 0) return this.act(operation, parameters, body, url);
    if (fault.afterActing) this.act(operation, parameters, body, url);
    return fault.reply;
  }

  private act(operation: string, parameters, body, url: URL): Reply {
    if (body?.body?.length > 65_536) return { status: 422, body: { message: 'Body is too long' } };
    switch (operation) {
      case 'issues/list-comments':
        return this.pageOfComments(parameters, url);
      case 'issues/create-comment':
        return { status: 201, body: this.addComment(body.body) };
      case 'issues/update-comment':
        return { status: 200, body: Object.assign(this.comments[parameters.comment_id - 1], body) };
      case 'pulls/list-files':
        return { status: 200, body: this.files };
      case 'pulls/list-review-comments':
        return { status: 200, body: this.reviewComments };
      case 'pulls/create-review-comment':
        this.reviewComments.push(body);
        return { status: 201, body };
      case 'pulls/get':
        return { status: 200, body: { head: { sha: this.pullRequestHead } } };
      case 'users/get-authenticated':
        return this.user.type === 'Bot' ? DENIED : { status: 200, body: this.user };
      case 'code-scanning/upload-sarif':
        this.uploads.push({ ...body, sarif: gunzipSync(Buffer.from(body.sarif, 'base64')).toString() });
        return { status: 202, body: { id: `upload-${this.uploads.length}` } };
      case 'code-scanning/get-sarif':
        return { status: 200, body: { processing_status: 'complete' } };
      default:
        this.violations.push(`${operation} was not expected`);
        return { status: 404, body: { message: 'Not Found' } };
    }
  }

  private pageOfComments({ page = 1, per_page: size = 30 }, url: URL): Reply {
    url.searchParams.set('page', String(page + 1));
    return {
      status: 200,
      headers: page * size < this.comments.length ? { link: `<${url}>; rel="next"` } : {},
      body: this.comments.slice((page - 1) * size, page * size),
    };
  }
}
