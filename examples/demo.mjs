// Commits the example shop to a scratch repository, makes a careless change, and runs the real gate on it.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RENAMES = [
  { path: 'k8s/config.yaml', from: 'CARD_GATEWAY_URL', to: 'GATEWAY_URL' },
  { path: 'infra/outputs.tf', from: 'payment_db_host', to: 'payments_database_host' },
];

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const repo = mkdtempSync(join(tmpdir(), 'stitchgate-demo-'));
const settings = ['user.name=Demo', 'user.email=demo@example.com', 'commit.gpgsign=false'].flatMap(
  (setting) => ['-c', setting],
);
const git = (...args) => execFileSync('git', [...settings, '-C', repo, ...args]);

try {
  cpSync(beside('shop'), repo, { recursive: true });
  git('init', '--quiet', '--initial-branch=main');
  git('add', '.');
  git('commit', '--quiet', '--no-verify', '--message=Open the shop');

  console.log('A change to examples/shop tidies up two names. Every test would still pass.\n');
  for (const { path, from, to } of RENAMES) {
    writeFileSync(join(repo, path), readFileSync(join(repo, path), 'utf8').replace(from, to));
    console.log(`  ${path}: ${from} -> ${to}`);
  }

  console.log('\n$ stitchgate check\n');
  const { status } = spawnSync(process.execPath, [beside('../dist/cli.js'), 'check'], {
    cwd: repo,
    stdio: 'inherit',
  });
  console.log(
    status === 1
      ? '\nThe gate exited with 1: this pull request would be blocked.'
      : `\nThe gate should have exited with 1, not ${status}.`,
  );
  process.exitCode = status === 1 ? 0 : 1;
} finally {
  rmSync(repo, { recursive: true, force: true });
}
