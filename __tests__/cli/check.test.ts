import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { stitchgate } from '../support/cli.js';
import { brief } from '../support/gate.js';
import { apiProject, composeFile, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import {
  commitFiles,
  createCheckout,
  createRepository,
  git,
  tempFolder,
  writeFiles,
} from '../support/repository.js';

const reportOf = (repo: string, ...args: string[]) =>
  JSON.parse(stitchgate(repo, 'check', '--format', 'json', ...args).stdout);
const LOST_HOST = 'error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)';

test.each(['text', 'json', 'sarif', 'markdown'])('a break exits with 1 as %s', (format) => {
  const { status, stdout, stderr } = stitchgate(
    createCheckout(REQUIRES_HOST, RENAME_HOST),
    'check',
    '--format',
    format,
  );
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: expect.stringContaining('DB_HOST'),
    stderr: '',
  });
});

test('--output takes the report off stdout', () => {
  const repo = createCheckout(REQUIRES_HOST, RENAME_HOST);
  const file = join(tempFolder(), 'new', 'report.json');
  expect(stitchgate(repo, 'check', '--format', 'json', '--output', file)).toEqual({
    status: 1,
    stdout: '',
    stderr: '',
  });
  expect(JSON.parse(readFileSync(file, 'utf8')).verdict).toBe('block');
});

describe('the work tree', () => {
  test('is checked with its edits, deletions and untracked files, from any folder', () => {
    const repo = createCheckout({ ...apiProject([], 'import extra'), 'notes.txt': 'x' });
    writeFiles(repo, { 'api/extra.py': 'import os\nos.environ["TOKEN"]\n' });
    rmSync(join(repo, 'notes.txt'));
    expect(reportOf(join(repo, 'api')).findings.map(brief)).toEqual([
      'error env-read-unsupplied TOKEN api/extra.py:2 in Compose service api (compose.yaml)',
    ]);
  });

  test('is checked without its ignored files', () => {
    const repo = createCheckout({ ...apiProject([], 'import extra'), '.gitignore': 'extra.py\n' });
    writeFiles(repo, { 'api/extra.py': 'import os\nos.environ["TOKEN"]\n' });
    expect(reportOf(repo).findings).toEqual([]);
  });

  test('gives way to the index with --staged', () => {
    const repo = createCheckout(REQUIRES_HOST);
    writeFiles(repo, { 'compose.yaml': composeFile({ api: [] }) });
    expect(reportOf(repo, '--staged').findings).toEqual([]);
    git(repo, 'add', '.');
    writeFiles(repo, REQUIRES_HOST);
    expect(reportOf(repo, '--staged').findings.map(brief)).toEqual([LOST_HOST]);
  });
});

test('the comparison starts at the merge base', () => {
  const repo = createRepository(apiProject([]), { 'notes.txt': 'x' });
  commitFiles(repo, 'later', apiProject(['TOKEN: t']), 'refs/heads/main');
  const { commits, blastRadius } = reportOf(repo, '--base', 'later', '--head', 'change');
  expect([commits.base, blastRadius]).toEqual([git(repo, 'rev-parse', 'main'), []]);
});

test('the default cache leaves git status clean and serves the next run', () => {
  const repo = createCheckout(REQUIRES_HOST, RENAME_HOST);
  const [cold, warm] = [reportOf(repo), reportOf(repo)];
  expect([cold.stats.cached, warm.stats.parsed, warm.findings]).toEqual([0, 0, cold.findings]);
  expect(git(repo, 'status', '--porcelain', '--ignored')).toBe('');
});

test('--no-cache writes nothing', () => {
  const repo = createCheckout(REQUIRES_HOST, RENAME_HOST);
  expect(reportOf(repo, '--no-cache').verdict).toBe('block');
  expect(existsSync(join(repo, '.git/stitchgate'))).toBe(false);
});

test.each([
  [['--base', 'nope'], /^error: "nope" is not a commit.*\nhelp: Check the spelling/],
  [['--head=--all'], /^error: "--all" is not a commit/],
  [['--repo', '/'], /^error: \/ is not a git repository.*\nhelp: Run Stitchgate inside a clone/],
  [['--config', 'absent.yaml'], /^error: Cannot read absent.yaml.*\nhelp: /],
  [['--format', 'xml'], /The choices are .*sarif/],
  [['--min-confidence', '80'], /Give a number from 0 to 1/],
])('check %j cannot run', (args, message) => {
  const { status, stdout, stderr } = stitchgate(createCheckout(REQUIRES_HOST), 'check', ...args);
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the demo shows a block and succeeds', () => {
  const { status, stdout } = spawnSync(process.execPath, ['examples/demo.mjs'], { encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/services\/payments\/settings\.py:4/);
  expect(stdout).toMatch(/jobs\/reconcile\.py:7/);
});

test('the example shop is sound', () => {
  const repo = createRepository({});
  cpSync('examples/shop', repo, { recursive: true });
  const { findings, skipped, stats } = JSON.parse(stitchgate(repo, 'scan', '--format', 'json').stdout);
  expect([findings, skipped, stats.bound]).toEqual([[], [], stats.deployments]);
});
