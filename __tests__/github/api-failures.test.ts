// Whatever the API does, the verdict stands, and the summary and the annotations carry it.
import { expect, test } from '@jest/globals';
import { DENIED, TOKEN, type Api } from '../support/github/api.js';
import { BREAK, HARMLESS, Hub } from '../support/github/runner.js';

const LIST = 'issues/list-comments';
const CREATE = 'issues/create-comment';
const UPLOAD = 'code-scanning/upload-sarif';
const STATUS = 'code-scanning/get-sarif';

const refusal = (status: number, message: string, headers = {}) => ({ status, headers, body: { message } });

async function blockedDespite(arrange: (api: Api) => void, inputs = {}) {
  const hub = await Hub.start();
  arrange(hub.api);
  const { status, outputs, errors, warnings, summary } = await hub.run(hub.pullRequest(BREAK), { inputs });
  expect([status, outputs.verdict, errors.length]).toEqual([1, 'block', 1]);
  expect(summary).toContain('Blocked: 1 error');
  return { warnings, api: hub.api };
}

test('a read-only token gives one warning that names both permissions', async () => {
  const { warnings, api } = await blockedDespite((api) =>
    [CREATE, UPLOAD].forEach((id) => api.fail(id, DENIED)),
  );
  expect(warnings).toEqual([expect.stringContaining('`pull-requests: write` and `security-events: write`')]);
  expect([api.count(CREATE), api.count(UPLOAD)]).toEqual([1, 1]);
});

test('a sound change passes with a read-only token', async () => {
  const hub = await Hub.start();
  hub.api.fail(UPLOAD, DENIED);
  const { status, warnings } = await hub.run(hub.pullRequest(HARMLESS));
  expect([status, warnings]).toEqual([0, [expect.stringContaining('lacks `security-events: write`.')]]);
});

test.each([
  [
    'Code Security must be enabled for this repository to use code scanning.',
    'not enabled for this repository',
  ],
  ['Repository was archived so is read-only.', 'archived'],
])('"%s" is not taken for a missing permission', async (message, advice) => {
  const { warnings, api } = await blockedDespite((api) => api.fail(UPLOAD, refusal(403, message)));
  expect(warnings).toEqual([expect.stringContaining(advice)]);
  expect(api.comments).toHaveLength(1);
});

test('no token gives one warning and no request', async () => {
  const { warnings, api } = await blockedDespite(() => undefined, { 'github-token': '' });
  expect([warnings, api.calls]).toEqual([[expect.stringContaining('`github-token` is empty')], []]);
});

test('a short rate limit is waited out, and a long one is not', async () => {
  const reset = String(Math.round(Date.now() / 1000) + 3600);
  const { warnings, api } = await blockedDespite((api) => {
    api.fail(CREATE, refusal(403, 'Secondary rate limit', { 'retry-after': '0' }), { times: 1 });
    api.fail(UPLOAD, refusal(403, 'Exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset }));
  });
  expect(warnings).toEqual([expect.stringContaining("Code scanning was not updated: GitHub's rate limit")]);
  expect([api.comments.length, api.count(UPLOAD)]).toEqual([1, 1]);
});

test('a comment whose answer was lost is not written twice', async () => {
  const lost = { times: 1, afterActing: true };
  const { warnings, api } = await blockedDespite((api) =>
    api.fail(CREATE, refusal(502, 'Bad Gateway'), lost),
  );
  expect([warnings, api.comments.length]).toEqual([[], 1]);
});

test('a hung or failing API is tried three times', async () => {
  const arrange = (api: Api) => {
    api.fail(LIST, 'hang');
    api.fail(UPLOAD, refusal(503, 'Unavailable'));
  };
  const { warnings, api } = await blockedDespite(arrange, { timeout: '1' });
  expect(warnings).toEqual([
    expect.stringContaining('The comment was not written: GitHub did not answer'),
    expect.stringContaining('Code scanning was not updated: GitHub answered 503'),
  ]);
  expect([api.count(LIST), api.count(UPLOAD)]).toEqual([3, 3]);
});

test.each([{ status: 200, body: { processing_status: 'pending' } }, refusal(404, 'Not Found')])(
  'processing is polled until it ends (first $status)',
  async (reply) => {
    const { warnings, api } = await blockedDespite((api) => api.fail(STATUS, reply, { times: 1 }));
    expect([warnings, api.count(STATUS)]).toEqual([[], 2]);
  },
);

test('the errors of processing are shown', async () => {
  const body = { processing_status: 'failed', errors: ['a bad location'] };
  const { warnings } = await blockedDespite((api) => api.fail(STATUS, { status: 200, body }));
  expect(warnings).toEqual([expect.stringContaining('GitHub rejected it (a bad location)')]);
});

test("the comment is written though the pull request's head cannot be looked up", async () => {
  const { warnings, api } = await blockedDespite((api) => api.fail('pulls/get', refusal(500, 'Oops')));
  expect([warnings, api.comments.length]).toEqual([[], 1]);
});

test('a token that an error echoes is not logged', async () => {
  const { warnings } = await blockedDespite((api) => api.fail(CREATE, refusal(400, `Bad header: ${TOKEN}`)));
  expect(warnings).toEqual([expect.stringContaining('Bad header: ***')]);
});
