import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { AUTHORIZATION, servePrivately } from '../support/github/private-remote.js';
import { BREAK, HARMLESS, Hub, PROJECT } from '../support/github/runner.js';
import { configMap, pod } from '../support/projects.js';
import { applyEdits, git, tempFolder, writeFiles } from '../support/repository.js';

const ZEROS = '0'.repeat(40);
const OTHER_BREAK = { 'other/main.tf': 'output "x" {\n  value = var.nothing\n}\n' };
const QUIET = { 'upload-sarif': 'false', comment: 'false' };

describe('pull requests', () => {
  test('are not blamed for what reached main after a stale base.sha', async () => {
    const hub = await Hub.start();
    const event = hub.pullRequest(HARMLESS, OTHER_BREAK);
    const { report } = await hub.run(event);
    expect(report).toMatchObject({ verdict: 'pass', commits: { base: hub.sha('main'), head: event.sha } });
    expect(JSON.parse(hub.api.uploads[0].sarif).runs[0].results).toHaveLength(1);
  });

  test('are judged as merged, even where the branch itself is checked out', async () => {
    const hub = await Hub.start();
    const event = hub.pullRequest(BREAK, OTHER_BREAK);
    const { report, outputs } = await hub.run(event, {
      inputs: QUIET,
      workspace: hub.checkout(hub.sha('change')),
    });
    expect([report.commits.head, outputs.errors]).toEqual([event.sha, '1']);
  });

  test('are skipped once closed, and not called clear', async () => {
    const hub = await Hub.start();
    const { payload } = hub.pullRequest(BREAK);
    const closed = { pull_request: { ...payload.pull_request, state: 'closed', merged: true } };
    const { status, outputs, notices } = await hub.run(hub.event('pull_request', 'main', closed));
    expect([status, outputs, hub.api.calls]).toEqual([0, { verdict: 'skipped' }, []]);
    expect(notices).toEqual([expect.stringContaining('closed')]);
  });

  test('on pull_request_target are fetched, never checked out, and judged by the config of the base', async () => {
    const hub = await Hub.start();
    const { payload, sha } = hub.pullRequest({
      ...BREAK,
      '.stitchgate/config.yaml': 'gate: { fail_on: never }\n',
    });
    const workspace = hub.checkout(hub.sha('main'));
    const { outputs } = await hub.run(hub.event('pull_request_target', 'main', payload), { workspace });
    expect(outputs.verdict).toBe('block');
    expect(hub.api.uploads).toMatchObject([{ commit_sha: sha, ref: 'refs/pull/7/merge' }]);
    expect(git(workspace, 'rev-parse', 'HEAD')).toBe(hub.sha('main'));
  });

  test('without a test merge are compared with their merge base', async () => {
    const hub = await Hub.start();
    const start = hub.sha('main');
    const { payload } = hub.pullRequest(BREAK);
    git(hub.origin, 'update-ref', '-d', 'refs/pull/7/merge');
    payload.pull_request.base.sha = hub.commit('main', OTHER_BREAK);
    const { report } = await hub.run(hub.event('pull_request_target', 'main', payload));
    expect(report).toMatchObject({ verdict: 'block', commits: { base: start, head: hub.sha('change') } });
    expect(hub.api.uploads).toMatchObject([{ commit_sha: hub.sha('change'), ref: 'refs/pull/7/head' }]);
  });

  test('in a merge queue are compared with the group base, and nothing is sent', async () => {
    const hub = await Hub.start();
    const branch = 'gh-readonly-queue/main/pr-7';
    hub.commit(branch, BREAK);
    const event = hub.event('merge_group', branch, { merge_group: { base_sha: hub.sha('main') } });
    expect([(await hub.run(event)).status, hub.api.calls]).toEqual([1, []]);
  });
});

describe('a push', () => {
  test('to the default branch is compared with the tip before it', async () => {
    const hub = await Hub.start();
    const before = hub.sha('main');
    hub.commit('main', BREAK);
    const head = hub.commit('main', { ...BREAK, ...HARMLESS });
    const { report } = await hub.run(hub.event('push', 'main', { before }));
    expect(report).toMatchObject({ verdict: 'block', commits: { base: before, head } });
    expect(hub.api.uploads).toMatchObject([{ commit_sha: head, ref: 'refs/heads/main' }]);
  });

  test.each(['new', 'forced', 'second'])(
    'to a branch (%s) is compared with where it left main',
    async (kind) => {
      const hub = await Hub.start();
      const start = hub.sha('main');
      const first = hub.commit('topic', BREAK);
      hub.commit('topic', { ...BREAK, ...HARMLESS }, 'topic');
      hub.commit('main', OTHER_BREAK);
      const before = { new: ZEROS, forced: 'f'.repeat(40), second: first }[kind];
      const { report } = await hub.run(hub.event('push', 'topic', { before }), { inputs: QUIET });
      expect(report).toMatchObject({ verdict: 'block', commits: { base: start } });
    },
  );

  test.each([ZEROS, 'f'.repeat(40)])(
    'with nothing before it (%s) is audited, and says so',
    async (before) => {
      const hub = await Hub.start(applyEdits(PROJECT, BREAK));
      const { status, report, summary } = await hub.run(hub.event('push', 'main', { before }), {
        inputs: QUIET,
      });
      expect([status, report.mode, report.verdict]).toEqual([0, 'scan', 'warn']);
      expect(summary).toContain('audited, not compared');
    },
  );

  test('that deletes a branch is skipped', async () => {
    const hub = await Hub.start();
    expect((await hub.run(hub.event('push', 'main', { deleted: true }))).outputs.verdict).toBe('skipped');
  });
});

describe('other events', () => {
  test.each(['schedule', 'workflow_dispatch'])('%s audits the commit', async (name) => {
    const hub = await Hub.start(applyEdits(PROJECT, BREAK));
    const { status, report, outputs } = await hub.run(hub.event(name));
    expect([status, report.mode, outputs.errors]).toEqual([1, 'scan', '1']);
    expect(hub.api.uploads).toMatchObject([{ ref: 'refs/heads/main' }]);
  });

  test("do not file another commit's findings under the event's branch", async () => {
    const hub = await Hub.start();
    const workspace = hub.checkout(hub.commit('topic', BREAK));
    const { status } = await hub.run(hub.event('workflow_dispatch'), { workspace });
    expect([status, hub.api.calls]).toEqual([1, []]);
  });

  test('compare with `base` where it is given', async () => {
    const hub = await Hub.start();
    hub.commit('topic', BREAK);
    const inputs = { ...QUIET, base: 'origin/main' };
    const { report } = await hub.run(hub.event('workflow_dispatch', 'topic'), { inputs });
    expect(report).toMatchObject({ mode: 'check', verdict: 'block', commits: { base: hub.sha('main') } });
  });
});

/** Stands in for a git that ignores `safe.directory` on its command line. */
function pathWithOldGit() {
  const folder = tempFolder();
  const script = `#!/bin/sh\n[ "$2" = 'safe.directory=*' ] && shift 2\nPATH='${process.env.PATH}' exec git "$@"\n`;
  writeFileSync(join(folder, 'git'), script, { mode: 0o755 });
  return `${folder}:${process.env.PATH}`;
}

describe('a checkout', () => {
  test('in a subfolder is found by `path`', async () => {
    const hub = await Hub.start();
    const event = hub.pullRequest(BREAK);
    const workspace = hub.checkout(event.sha, { folder: 'src/shop' });
    const { errors } = await hub.run(event, { workspace, inputs: { ...QUIET, path: 'src/shop' } });
    expect(errors).toEqual([expect.stringContaining('file=infra/variables.tf')]);
  });

  test('with all its history keeps it', async () => {
    const hub = await Hub.start();
    hub.commit('topic', BREAK);
    hub.commit('main', HARMLESS);
    const workspace = hub.checkout(hub.sha('topic'), { fetch: [] });
    const { status } = await hub.run(hub.event('push', 'topic', { before: ZEROS }), {
      workspace,
      inputs: QUIET,
    });
    expect([status, git(workspace, 'rev-parse', '--is-shallow-repository')]).toEqual([1, 'false']);
  });

  test.each(['new', 'old'])(
    'that %s git takes to be owned by another user, as in a container job, is read and fetched into',
    async (age) => {
      const hub = await Hub.start();
      const event = hub.pullRequest(BREAK);
      const { serverUrl, url } = await servePrivately(hub.origin);
      const workspace = hub.checkout(event.sha);
      git(workspace, 'remote', 'set-url', 'origin', url);
      const env = {
        GITHUB_SERVER_URL: serverUrl,
        GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
        PATH: age === 'old' ? pathWithOldGit() : process.env.PATH!,
      };
      const plainGit = { cwd: workspace, env: { ...env, PATH: process.env.PATH }, stdio: 'pipe' } as const;
      expect(() => execFileSync('git', ['status'], plainGit)).toThrow(/safe\.directory/);
      expect((await hub.run(event, { workspace, env, inputs: QUIET })).status).toBe(1);
    },
  );

  test.each([true, false])(
    'of a private repository is fetched into (persist-credentials: %s)',
    async (persist) => {
      const hub = await Hub.start();
      const event = hub.pullRequest(BREAK);
      const { serverUrl, url } = await servePrivately(hub.origin);
      const workspace = hub.checkout(event.sha);
      git(workspace, 'remote', 'set-url', 'origin', url);
      if (persist) {
        git(workspace, 'config', `http.${serverUrl}/.extraheader`, `Authorization: ${AUTHORIZATION}`);
      }
      const config = () => readFileSync(join(workspace, '.git/config'), 'utf8');
      const before = config();
      const { status, log } = await hub.run(event, {
        workspace,
        inputs: QUIET,
        env: { GITHUB_SERVER_URL: serverUrl },
      });
      expect([status, config()]).toEqual([1, before]);
      expect(log).not.toContain(AUTHORIZATION.split(' ')[1]);
    },
  );

  test('that cannot be fetched into fails the run, and names the permission', async () => {
    const hub = await Hub.start();
    const event = hub.pullRequest(BREAK);
    const { serverUrl, url } = await servePrivately(hub.origin);
    const workspace = hub.checkout(event.sha);
    git(workspace, 'remote', 'set-url', 'origin', url);
    const step = { workspace, inputs: { 'github-token': 'expired' }, env: { GITHUB_SERVER_URL: serverUrl } };
    const { status, errors } = await hub.run(event, step);
    expect([status, errors, hub.api.calls]).toEqual([2, [expect.stringContaining('contents: read')], []]);
  });

  test.each([
    ['blob:none', 2],
    ['tree:0', 3],
  ])('that is sparse and partial (%s) gets its files in one request', async (filter, fetches) => {
    const files = {
      ...PROJECT,
      'docs/a.md': 'A',
      'art/logo.png': 'bulky',
      'ci/gate.yaml': 'gate: { fail_on: never }\n',
    };
    const hub = await Hub.start(files);
    const event = hub.pullRequest(BREAK);
    const { serverUrl, url, served } = await servePrivately(hub.origin);
    const workspace = hub.checkout(event.sha, { fetch: ['--depth=1', `--filter=${filter}`], sparse: 'docs' });
    git(workspace, 'remote', 'set-url', 'origin', url);
    const { report } = await hub.run(event, {
      workspace,
      inputs: { ...QUIET, config: 'ci/gate.yaml' },
      env: { GITHUB_SERVER_URL: serverUrl },
    });
    expect(report).toMatchObject({ verdict: 'warn', findings: [{ level: 'error' }], skipped: [] });
    expect(served.filter((request) => request.includes('command=fetch'))).toHaveLength(fetches);
    expect(served.join()).not.toContain(hub.sha('main:art/logo.png'));
  });

  test.each(['config', 'sarif-file'])('whose %s lies behind a link is refused', async (input) => {
    const hub = await Hub.start();
    const event = hub.pullRequest(BREAK);
    const [workspace, outside] = [hub.checkout(event.sha), tempFolder()];
    writeFiles(outside, { 'gate.yaml': 'gate: { fail_on: never }\n' });
    symlinkSync(outside, join(workspace, 'ci'));
    const { status, errors } = await hub.run(event, { workspace, inputs: { [input]: 'ci/gate.yaml' } });
    expect([status, errors]).toEqual([2, [expect.stringContaining('through a link')]]);
  });
});

test('an entry of a merge queue answers for the entries ahead of it', async () => {
  const hub = await Hub.start();
  const first = hub.commit('gh-readonly-queue/main/pr-1', BREAK);
  hub.commit('gh-readonly-queue/main/pr-2', { ...BREAK, ...HARMLESS }, first);
  const group = { base_sha: first, base_ref: 'refs/heads/main' };
  const { report } = await hub.run(
    hub.event('merge_group', 'gh-readonly-queue/main/pr-2', { merge_group: group }),
  );
  expect(report).toMatchObject({ verdict: 'block', commits: { base: hub.sha('main') } });
});

test('the default branch gets no alert that the next push would close as fixed', async () => {
  const user = pod('postgres:16', 'envFrom: [{ configMapRef: { name: settings } }]');
  const hub = await Hub.start({
    ...PROJECT,
    'k8s/pod.yaml': user,
    'k8s/settings.yaml': configMap('settings', 'A: b'),
  });
  const broken = { ...BREAK, 'k8s/settings.yaml': null };
  const errors = [];
  for (const edits of [broken, { ...broken, ...HARMLESS }]) {
    const before = hub.sha('main');
    hub.commit('main', edits);
    errors.push((await hub.run(hub.event('push', 'main', { before }))).outputs.errors);
  }
  const [first, second] = hub.api.uploads.map(({ sarif }) => JSON.parse(sarif).runs[0].results);
  expect(errors).toEqual(['2', '0']);
  expect(first).toMatchObject([{ ruleId: 'terraform-reference-undeclared' }]);
  expect(second).toEqual(first);
});

test('a shallow clone keeps the history that it has', async () => {
  const hub = await Hub.start();
  for (let n = 0; n < 9; n++) hub.commit('main', { 'README.md': `Edition ${n}\n` });
  const workspace = hub.checkout(hub.commit('topic', BREAK), { fetch: ['--depth=8'] });
  const { status } = await hub.run(hub.event('push', 'topic', { before: ZEROS }), {
    inputs: QUIET,
    workspace,
  });
  expect([status, git(workspace, 'rev-list', '--count', 'HEAD')]).toEqual([1, '8']);
});

test('a change that was not fully checked gets a comment and an output, and passes', async () => {
  const hub = await Hub.start();
  const { status, outputs } = await hub.run(hub.pullRequest({ 'fly.toml': 'app = "shop"\n' }));
  expect([status, outputs.verdict, outputs.complete]).toEqual([0, 'pass', 'false']);
  expect(hub.api.comments).toMatchObject([{ body: expect.stringMatching(/Not fully checked[^]*fly\.toml/) }]);
});
