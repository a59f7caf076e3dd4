// The bundled CLI and Action against a real server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { freePort } from '../../../scripts/postgres-server.mjs';
import { DIST } from '../../support/cli.js';
import { Hub } from '../../support/github/runner.js';
import { CONFIG, DROP_LEDGER, INFRA, NEED_TOKEN, PAYMENTS } from '../../support/organisation.js';
import { query, usePostgres } from '../../support/postgres.js';
import { commitFiles, createCheckout, createRepository, git } from '../../support/repository.js';

const newDatabase = usePostgres();
const storedCommits = async (url: string) =>
  (await query(url, 'select commit_id from stitchgate_repositories')).map((row) => row.commit_id);
const closedUrl = async () => `postgres://keeper:hunter2@127.0.0.1:${await freePort()}/private_db`;

async function run(url: string, cwd: string, ...args: string[]) {
  const env = { PATH: process.env.PATH, STITCHGATE_STORE_URL: url };
  const child = spawn(process.execPath, [`${DIST}cli.js`, ...args], { cwd, env });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, output: stdout + stderr };
}

describe('the CLI', () => {
  test('blocks each of two repositories for what the other has published', async () => {
    const url = await newDatabase();
    const infra = createCheckout({ ...INFRA, [CONFIG]: 'repo_name: infra' }, DROP_LEDGER);
    const payments = createCheckout({ ...PAYMENTS, [CONFIG]: 'repo_name: payments' }, NEED_TOKEN);
    for (const repo of [infra, payments]) {
      expect(await run(url, repo, 'publish', '--head', 'main')).toEqual({
        status: 0,
        output: expect.stringMatching(/^Published/),
      });
    }
    expect(await run(url, infra, 'check')).toEqual({
      status: 1,
      output: expect.stringContaining('payments//main.py:3'),
    });
    expect(await run(url, payments, 'check')).toEqual({
      status: 1,
      output: expect.stringContaining('infra//k8s/payments.yaml'),
    });
  });

  test('tells what it published as JSON', async () => {
    const repo = createCheckout({ ...INFRA, [CONFIG]: 'repo_name: infra' });
    const { output } = await run(await newDatabase(), repo, 'publish', '--format', 'json');
    expect(JSON.parse(output)).toEqual({
      schemaVersion: 1,
      repo: 'infra',
      commit: expect.stringMatching(/^[\da-f]{40}$/),
      parts: expect.any(Number),
    });
  });

  test('leaves the newest commit in an empty database that many runners publish to at once', async () => {
    const url = await newDatabase();
    const repo = createRepository(PAYMENTS);
    const commits = [1, 2, 3, 4, 5].map((number) => {
      commitFiles(repo, 'main', { ...PAYMENTS, 'README.md': `${number}` }, git(repo, 'rev-parse', 'main'));
      return git(repo, 'rev-parse', 'main');
    });
    const runs = await Promise.all(
      commits.toReversed().map((commit) => run(url, repo, 'publish', '--no-cache', '--head', commit)),
    );
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0]);
    expect(await storedCommits(url)).toEqual([commits.at(-1)]);
  });

  test.each([
    ['warn', 0],
    ['fail', 2],
  ])('says that the store is down, and under %s exits with %d', async (policy, status) => {
    const repo = createCheckout({ ...INFRA, [CONFIG]: `store: { on_unreachable: ${policy} }` }, DROP_LEDGER);
    const down = await run(await closedUrl(), repo, 'check');
    expect(down).toEqual({
      status,
      output: expect.stringContaining('cannot be reached: the connection was refused'),
    });
    expect(down.output).not.toMatch(/keeper|hunter2|127\.0|private_db/);
    expect(await run('', repo, 'check')).toEqual({
      status,
      output: expect.stringContaining('STITCHGATE_STORE_URL is not set'),
    });
  });
});

describe('the Action', () => {
  const inputs = { 'upload-sarif': 'false', comment: 'false', cache: 'false' };

  test('publishes the tip of the default branch, and nothing else', async () => {
    const url = await newDatabase();
    const hub = await Hub.start(PAYMENTS);
    const step = { inputs, env: { STITCHGATE_STORE_URL: url } };
    const first = hub.event('push');
    await hub.run(first, step);
    expect(await storedCommits(url)).toEqual([first.sha]);
    await hub.run(hub.pullRequest(NEED_TOKEN), step);
    await hub.run(hub.event('push', 'change'), step);
    const second = hub.commit('main', NEED_TOKEN);
    await hub.run(hub.event('push'), { ...step, inputs: { ...inputs, publish: 'false' } });
    expect(await storedCommits(url)).toEqual([first.sha]);
    await hub.run(hub.event('push'), step);
    const rerun = await hub.run(first, step);
    expect([await storedCommits(url), rerun.status]).toEqual([[second], 0]);
  });

  test('is loud about a store that is down', async () => {
    const hub = await Hub.start(INFRA);
    const step = { inputs, env: { STITCHGATE_STORE_URL: await closedUrl() } };
    const pushed = await hub.run(hub.event('push'), step);
    expect([pushed.status, pushed.warnings[0]]).toEqual([
      0,
      expect.stringContaining('nothing was published'),
    ]);
    const checked = await hub.run(hub.pullRequest(DROP_LEDGER), step);
    expect([checked.outputs.verdict, checked.warnings.length]).toEqual(['warn', 1]);
    expect(checked.summary).toContain('[!CAUTION]');
    expect(pushed.log + checked.log + checked.summary).not.toMatch(/keeper|hunter2|private_db/);
  });
});
