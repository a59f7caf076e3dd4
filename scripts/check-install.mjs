// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a user would.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TSC = resolve('node_modules/typescript/bin/tsc');
const RELEASED_CONSUMER = '__tests__/released/fixtures/consumer.ts';
const CONSUMER = `
import { check, type Report } from 'stitchgate';
const report: Report = await check({ repo: 'shop', cache: false });
// @ts-expect-error Without real types, this would compile.
report.noSuchField;
console.log(report.verdict);
`;

const scratch = mkdtempSync(join(tmpdir(), 'stitchgate-install-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' }).trim();

function commitAll(repo) {
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  run(repo, 'git', 'init', '--quiet', '--initial-branch=main');
  run(repo, 'git', 'add', '--force', '.');
  run(repo, 'git', ...identity, 'commit', '--quiet', '--no-verify', '--message=All');
}

function tarball() {
  const name = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return join(scratch, name);
}

/** A repository of the tracked files as they stand, so that what is not yet committed is tested too. */
function gitUrl() {
  const repo = join(scratch, 'origin');
  const tracked = run('.', 'git', 'ls-files', '-z')
    .split('\0')
    .filter((path) => path && existsSync(path));
  for (const path of [...tracked, 'dist']) cpSync(path, join(repo, path), { recursive: true });
  commitAll(repo);
  return `git+${pathToFileURL(repo)}`;
}

function addBrokenShop(project) {
  const shop = join(project, 'shop');
  cpSync('examples/shop', shop, { recursive: true });
  commitAll(shop);
  const config = join(shop, 'k8s/config.yaml');
  writeFileSync(config, readFileSync(config, 'utf8').replace('PAYMENTS_URL', 'PAY_URL'));
}

function tryOut(name, spec) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--silent', '--offline', spec);
  addBrokenShop(project);

  const cli = spawnSync('node_modules/.bin/stitchgate', ['check', '--repo', 'shop'], {
    cwd: project,
    encoding: 'utf8',
  });
  if (cli.status !== 1 || !cli.stdout.includes('PAYMENTS_URL')) {
    throw new Error(`${name}: the CLI did not block. ${cli.stderr}`);
  }

  writeFileSync(join(project, 'use.ts'), CONSUMER);
  cpSync(RELEASED_CONSUMER, join(project, 'released.ts'));
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(project, process.execPath, TSC, ...flags, 'use.ts', 'released.ts');
  run(project, process.execPath, 'released.js');
  const verdict = run(project, process.execPath, 'use.js');
  if (verdict !== 'block') throw new Error(`${name}: the library said "${verdict}".`);
  console.log(`Installed from a ${name}: the CLI runs, and the library imports with its types.`);
}

try {
  tryOut('tarball', tarball());
  tryOut('git-url', gitUrl());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
