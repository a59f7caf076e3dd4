import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { stitchgate } from '../support/cli.js';
import { createCheckout, createRepository, git, tempFolder, writeFiles } from '../support/repository.js';

const CONFIG = '.stitchgate/config.yaml';
const WORKFLOW = '.github/workflows/stitchgate.yml';
const SHOP = {
  'compose.yaml': `
    services:
      api:
        build: api
        environment: [DB_HOST=db]
      db:
        image: postgres:17
  `,
  'api/Dockerfile': 'FROM python\nCOPY . .\n',
  'api/db.py': 'import os\nhost = os.environ["DB_HOST"]\n',
  'tools/seed.py': 'import os\nsize = os.environ["SEED_SIZE"]\n',
};

const textOf = (repo: string, path: string) => readFileSync(join(repo, path), 'utf8');
const json = (repo: string, ...args: string[]) =>
  JSON.parse(stitchgate(tempFolder(), ...args, '--repo', repo, '--format', 'json').stdout);

describe('init', () => {
  test('sets up a repository with no commits, and tells what it found', () => {
    const repo = tempFolder();
    git(repo, 'init', '--quiet', '--initial-branch=develop');
    writeFiles(repo, SHOP);
    const { status, stdout } = stitchgate(join(repo, 'api'), 'init');
    expect(status).toBe(0);
    expect(stdout).toContain('Deployments:     2 (1 bound to code, 1 not)');
    expect(stdout).toMatch(/why: .*postgres/);
    expect(parse(textOf(repo, WORKFLOW))).toMatchObject({
      on: { pull_request: null, merge_group: null, push: { branches: ['develop'] } },
      permissions: { contents: 'read', 'pull-requests': 'write', 'security-events': 'write' },
      jobs: {
        stitchgate: { steps: [{ uses: 'actions/checkout@v6' }, { uses: 'your-org/stitchgate@v0' }] },
      },
    });
    expect(json(repo, 'scan').verdict).toBe('pass');
  });

  test('the examples in its config are valid once uncommented', () => {
    const repo = createCheckout(SHOP);
    stitchgate(repo, 'init');
    writeFiles(repo, {
      [CONFIG]: textOf(repo, CONFIG)
        .replace(/^# (?=\w+:| {2})/gm, '')
        .replace('path/to/its/code', 'tools'),
    });
    expect(json(repo, 'stats')).toMatchObject({ looseReads: [], unmatched: [] });
  });

  test('the workflow follows the default branch, not the one checked out', () => {
    const repo = createCheckout(SHOP, { 'a.txt': '' });
    stitchgate(repo, 'init');
    expect(parse(textOf(repo, WORKFLOW)).on.push.branches).toEqual(['main']);
  });

  test.each([
    [{ [CONFIG]: '# mine\n', [WORKFLOW]: '# mine\n' }],
    [{ '.jnkn/config.yml': '# mine\n', '.github/workflows/ci.yml': '- uses: your-org/stitchgate@v0\n' }],
  ])('keeps %j', (files) => {
    const repo = createCheckout(files);
    expect(json(repo, 'init').files).toEqual(Object.keys(files).map((path) => ({ path, action: 'kept' })));
    expect(git(repo, 'status', '--porcelain')).toBe('');
  });

  test('does not put .jnkn/ out of use', () => {
    const repo = createCheckout({ '.jnkn/suppressions.yaml': '' });
    expect(json(repo, 'init').files[0]).toEqual({ path: '.jnkn/config.yaml', action: 'created' });
    expect(existsSync(join(repo, '.stitchgate'))).toBe(false);
  });

  test('needs a repository', () => {
    expect(stitchgate(tempFolder(), 'init')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a git repository'),
    });
  });
});

describe('stats', () => {
  test('shows what is covered and what is not', () => {
    const repo = createRepository({
      ...SHOP,
      'broken.tf': 'resource {{{',
      [CONFIG]: 'deployments: [{ match: "k8s:none", code: [api] }]',
    });
    expect(json(repo, 'stats', '--head', 'main')).toMatchObject({
      languages: [{ name: 'python', count: 2 }],
      formats: expect.arrayContaining([{ name: 'compose', count: 1 }]),
      deployments: [
        {
          path: 'compose.yaml',
          line: 2,
          supplies: 1,
          reads: 1,
          open: [],
          binding: { code: ['api'], confidence: 1 },
        },
        { path: 'compose.yaml', line: 5, binding: { unbound: expect.stringContaining('postgres') } },
      ],
      looseReads: [{ name: 'tools', count: 1 }],
      unmatched: ['k8s:none'],
      skipped: [{ path: 'broken.tf' }],
    });
  });

  test('control characters in paths do not reach the terminal', () => {
    const repo = createRepository({ 'a\u001b[2J/b.py': SHOP['tools/seed.py'] });
    expect(stitchgate(repo, 'stats', '--head', 'main').stdout).toContain('a\\u001b[2J: 1 read');
  });
});
