// Whatever has happened to the cache, the findings are the same, and the next run finds it whole.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { checkWithCli, CHECK_CHANGE, DIST } from '../support/cli.js';
import { newFindings } from '../support/gate.js';
import { LOST_HOST, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createRepository, tempFolder } from '../support/repository.js';

const NOBODY = 65_534;

function setUp() {
  const repo = createRepository(REQUIRES_HOST, RENAME_HOST);
  return { repo, cache: join(repo, '.git/stitchgate') };
}

function eachFile(action: (file: string) => void) {
  return (cache: string) => readdirSync(cache).forEach((name) => action(join(cache, name)));
}

function expectToHeal(repo: string) {
  // Damage that shows only late in a run takes with it what that run had found in the cache.
  const runs = [checkWithCli(repo), checkWithCli(repo), checkWithCli(repo)];
  expect([...runs.map(newFindings), runs[2].stats.parsed]).toEqual([LOST_HOST, LOST_HOST, LOST_HOST, 0]);
}

test.each<[string, (cache: string) => void]>([
  ['truncated', eachFile((file) => truncateSync(file, statSync(file).size >> 1))],
  ['garbage', eachFile((file) => writeFileSync(file, 'garbage'.repeat(1000)))],
  [
    'altered',
    eachFile((file) =>
      writeFileSync(file, readFileSync(file, 'latin1').replaceAll('DB_HOST', 'DB_GONE'), 'latin1'),
    ),
  ],
  [
    'left locked by a killed run',
    (cache) => {
      mkdirSync(join(cache, 'cache.sqlite.lock'));
      writeFileSync(join(cache, 'cache.sqlite.owner'), `${spawnSync('git', ['version']).pid} ${hostname()}`);
    },
  ],
])('a cache that is %s', (_, damage) => {
  const { repo, cache } = setUp();
  checkWithCli(repo);
  damage(cache);
  expectToHeal(repo);
});

test('a cache from another build', () => {
  const { repo } = setUp();
  const other = tempFolder();
  cpSync(DIST, other, { recursive: true });
  for (const name of readdirSync(other).filter((one) => one.endsWith('.js'))) {
    const code = readFileSync(join(other, name), 'utf8');
    writeFileSync(join(other, name), code.replace(/\bid:\s*"[\da-f]{16}"/, 'id:"other"'));
  }
  expect(spawnSync(process.execPath, [join(other, 'cli.js'), ...CHECK_CHANGE], { cwd: repo }).status).toBe(1);
  expect(checkWithCli(repo).stats.cached).toBe(0);
  expectToHeal(repo);
});

test.each(['555', '777'])('a cache of read-only files in a folder of mode %s', (mode) => {
  const { repo, cache } = setUp();
  checkWithCli(repo);
  eachFile((file) => chmodSync(file, 0o444))(cache);
  chmodSync(cache, mode);
  chmodSync(repo, 0o755);
  // Nothing is read-only to root.
  const uid = process.getuid?.() === 0 ? NOBODY : undefined;
  const { stdout } = spawnSync(process.execPath, [`${DIST}cli.js`, ...CHECK_CHANGE], {
    cwd: repo,
    uid,
    encoding: 'utf8',
  });
  chmodSync(cache, 0o700);
  expect(newFindings(JSON.parse(stdout))).toEqual(LOST_HOST);
  expectToHeal(repo);
});

// A limit on the size of files makes writes fail as a full disk does.
test.each([0, 8])('a disk that is full after %i blocks', (blocks) => {
  const { repo } = setUp();
  const command = ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, `${DIST}cli.js`];
  const { stdout } = spawnSync('sh', [...command, ...CHECK_CHANGE], { cwd: repo, encoding: 'utf8' });
  expect(newFindings(JSON.parse(stdout))).toEqual(LOST_HOST);
  expectToHeal(repo);
});

const start = (repo: string) => spawn(process.execPath, [`${DIST}cli.js`, ...CHECK_CHANGE], { cwd: repo });

test('runs at the same time', async () => {
  const { repo } = setUp();
  const outputs = await Promise.all([1, 2, 3].map(() => text(start(repo).stdout)));
  expect(outputs.map((output) => newFindings(JSON.parse(output)))).toEqual([LOST_HOST, LOST_HOST, LOST_HOST]);
  expectToHeal(repo);
});

test('a run that is killed once it has opened the cache', async () => {
  const { repo, cache } = setUp();
  const run = start(repo);
  const watch = setInterval(() => existsSync(join(cache, 'cache.sqlite')) && run.kill('SIGKILL'), 5);
  await once(run, 'exit');
  clearInterval(watch);
  expectToHeal(repo);
});
