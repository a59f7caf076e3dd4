import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { check, exportSnapshot } from '../../../src/index.js';
import { valueOf } from '../../../src/model/value.js';
import { FORMATTERS } from '../../../src/report/formatters.js';
import { DIST, stitchgate } from '../../support/cli.js';
import { checkChangeInGit } from '../../support/gate.js';
import {
  checkAmong,
  CONFIG,
  DROP_LEDGER,
  INFRA,
  NEED_TOKEN,
  newBreaks,
  PAYMENTS,
} from '../../support/organisation.js';
import { applyEdits, createCheckout, createRepository, git, writeFiles } from '../../support/repository.js';

const LOSS = 'error env-provider-removed LEDGER_URL payments//main.py:3 in Deployment payments (k8s)';
const STORED = readFileSync(new URL('fixtures/v1.snapshot', import.meta.url), 'utf8');
const withSnapshot = (text: string, files = INFRA, name = 'payments') => ({
  ...files,
  [CONFIG]: `repos: [{ name: ${name}, snapshot: others/snapshot.json }]`,
  'others/snapshot.json': text,
});
const snapshotOf = (files = PAYMENTS) => exportSnapshot({ repo: createCheckout(files), name: 'payments' });

describe('a snapshot', () => {
  test('holds no value and no digest of one', async () => {
    const text = await snapshotOf({
      ...applyEdits(INFRA, {
        'k8s/payments.yaml': ['payments:latest', 'orders:latest\n          command: [run, --key=swordfish]'],
      }),
      'pay/Dockerfile': 'FROM python\nENV TIER=platinum\nCOPY . .\nCMD ["python", "main.py"]\n',
      'pay/main.py': 'import os\nif os.getenv("MODE", "lenient") == "strict":\n    os.environ["AUDIT_LOG"]\n',
      'secret.yaml':
        'apiVersion: v1\nkind: Secret\nmetadata: { name: keys }\nstringData: { API_KEY: hunter2 }\n',
      'main.tf': 'output "motto" {\n  value = "onwards"\n}\n',
    });
    for (const name of ['LEDGER_URL', 'TIER', 'AUDIT_LOG', 'API_KEY', 'motto']) expect(text).toContain(name);
    for (const value of [
      'ledger.internal',
      'north',
      'swordfish',
      'platinum',
      'lenient',
      'strict',
      'hunter2',
      'onwards',
    ]) {
      expect(text).not.toContain(value);
      expect(text).not.toContain(valueOf(value).digest);
    }
    expect(text).not.toMatch(/[0-9a-f]{20}|"(digest|value|state|fallback)":/);
  });

  // The file is what version 1 wrote. Never write it again: add another for a later version.
  test('of version 1 can still be used, in every kind of part', async () => {
    const kinds = JSON.parse(STORED).parts.map(({ kind }) => kind);
    expect(new Set(kinds)).toEqual(new Set(['deployment', 'image', 'output', 'read', 'holder', 'reference']));
    expect(newBreaks(await checkChangeInGit(withSnapshot(STORED), DROP_LEDGER))).toEqual([LOSS]);
    const orders = withSnapshot(STORED, PAYMENTS);
    orders[CONFIG] += '\nrepo_name: orders';
    expect(newBreaks(await checkChangeInGit(orders, NEED_TOKEN))).toEqual([
      'error env-read-unsupplied VAULT_TOKEN main.py:3 in Deployment orders (k8s) in payments',
    ]);
  });

  test.each([
    [
      STORED.replace('"version":1', '"version":2'),
      'is a snapshot of version 2, and this release reads up to version 1.',
    ],
    [STORED.replace('"kind":"image"', '"kind":7'), 'is damaged at `parts.1.kind`.'],
    ['password=hunter2', 'is not a Stitchgate snapshot.'],
  ])('that cannot be used is refused (%#)', async (text, cause) => {
    await expect(checkChangeInGit(withSnapshot(text), DROP_LEDGER)).rejects.toThrow(
      new Error(`The repository \`payments\` under \`repos\` cannot be read. others/snapshot.json ${cause}`),
    );
  });

  test('is named after the origin, without its credentials', async () => {
    const repo = createCheckout(PAYMENTS);
    git(repo, 'remote', 'add', 'origin', 'https://user:hunter2@example.com/acme/ledger.git');
    expect(JSON.parse(stitchgate(repo, 'export', '--head', 'main').stdout)).toMatchObject({
      repo: 'ledger',
      commit: git(repo, 'rev-parse', 'main'),
    });
  });
});

describe('repos', () => {
  test.each([
    ['{ name: a, path: missing }', /missing does not exist/],
    ['{ name: a, path: k8s }', /k8s is not the top of a git checkout/],
    ['{ name: a, snapshot: missing.json }', /missing.json does not exist/],
    ['{ name: a }', /config.yaml:1.*`repos` cannot be a map/],
    ['{ name: a, path: b, snapshot: c }', /`repos` cannot be a map/],
    ['{ name: a/b, path: b }', /`repos.name` cannot be "a\/b"/],
    ['{ name: a, path: b }, { name: a, path: c }', /`repos` cannot be this list/],
  ])('cannot hold %s', async (entry, cause) => {
    const repo = createCheckout({ ...INFRA, [CONFIG]: `repos: [${entry}]` }, DROP_LEDGER);
    await expect(check({ repo, cache: false })).rejects.toThrow(cause);
  });

  test('are those of the base under config-from: base, and so is a committed snapshot', async () => {
    const files = withSnapshot(await snapshotOf());
    const emptied = { 'others/snapshot.json': await snapshotOf({ 'README.md': '' }) };
    for (const evasion of [{ [CONFIG]: '' }, emptied]) {
      const edits = { ...DROP_LEDGER, ...evasion };
      expect(newBreaks(await checkChangeInGit(files, edits))).toEqual([]);
      expect(newBreaks(await checkChangeInGit(files, edits, { configFrom: 'base' }))).toEqual([LOSS]);
    }
  });

  test('may list this repository too, and each other', async () => {
    const payments = createRepository({ ...PAYMENTS, [CONFIG]: 'repos: [{ name: infra, path: nowhere }]' });
    git(payments, 'checkout', '--quiet', '--force', 'main');
    const config = `repo_name: infra\nrepos: [{ name: infra, path: nowhere }, { name: payments, path: ${payments} }]`;
    expect(newBreaks(await checkChangeInGit({ ...INFRA, [CONFIG]: config }, DROP_LEDGER))).toEqual([LOSS]);
  });

  test('do not get to run their plugins', async () => {
    const plugin = { [CONFIG]: 'plugins: { ./mine.mjs: {} }', 'mine.mjs': 'throw new Error("It ran.");' };
    const config = `repos: [{ name: payments, path: ${createCheckout({ ...PAYMENTS, ...plugin })} }]`;
    expect(newBreaks(await checkChangeInGit({ ...INFRA, [CONFIG]: config }, DROP_LEDGER))).toEqual([LOSS]);
  });

  test('are not silenced by a comment in a file of the same name here', async () => {
    const files = { ...INFRA, 'main.py': '\n\nx = 1  # stitchgate-ignore\n' };
    expect(newBreaks(await checkAmong({ payments: PAYMENTS }, 'infra', files, DROP_LEDGER))).toEqual([LOSS]);
  });

  test.each([
    ['infra', INFRA, DROP_LEDGER, 'payments', PAYMENTS],
    ['payments', PAYMENTS, NEED_TOKEN, 'infra', INFRA],
  ])('give %s a suppress command that works', (name, files, edits, other, otherFiles) => {
    const repo = createCheckout(files, edits);
    const path = join('..', basename(createCheckout(otherFiles)));
    writeFiles(repo, { [CONFIG]: `repo_name: ${name}\nrepos: [{ name: ${other}, path: ${path} }]` });
    const blocked = stitchgate(repo, 'check', '--format', 'json');
    const words = JSON.parse(blocked.stdout)
      .findings[0].suppress.match(/'[^']*'|\S+/g)
      .map((word) => word.replaceAll("'", ''));
    expect([blocked.status, stitchgate(repo, ...words.slice(1)).status]).toEqual([1, 0]);
    const after = JSON.parse(stitchgate(repo, 'check', '--format', 'json').stdout);
    expect([after.verdict, after.suppressed.length]).toEqual(['pass', 1]);
  });
});

test('every format names the other repository, and none links to its file as if it were here', async () => {
  const report = await checkChangeInGit(withSnapshot(STORED), DROP_LEDGER);
  const linkTo = ({ path }) => `https://here.example/${path}`;
  for (const { format } of FORMATTERS) {
    const text = format(report, { linkTo });
    expect(text).toMatch(/payments\\?\/\\?\/main/);
    expect(text).not.toMatch(/here\.example\/main|(uri"|file)[:=] ?"?main\.py/);
  }
});

test('a run without other repositories does not load the code for them, and one without a store no driver', () => {
  const bundles = readdirSync(DIST).filter((name) => name.endsWith('.js'));
  const loadedBy = (files: typeof INFRA) => {
    const options = {
      cwd: createCheckout(files, DROP_LEDGER),
      env: { ...process.env, NODE_DEBUG: 'esm' },
      maxBuffer: Infinity,
    };
    const log = spawnSync(process.execPath, [`${DIST}cli.js`, 'check'], options).stderr.toString();
    const code = bundles
      .filter((name) => log.includes(`/${name}`))
      .map((name) => readFileSync(DIST + name, 'utf8'));
    return ['stitchgate-snapshot', 'stitchgate_entries'].filter((mark) =>
      code.join().replaceAll('\\\n', '').includes(mark),
    );
  };
  expect([loadedBy(INFRA), loadedBy(withSnapshot(STORED))]).toEqual([[], ['stitchgate-snapshot']]);
});
