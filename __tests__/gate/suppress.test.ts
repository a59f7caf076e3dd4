import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { check } from '../../src/index.js';
import { DIST } from '../support/cli.js';
import { breaksOf, brief, checkChange, newFindings, scanFiles } from '../support/gate.js';
import { applyEdits, createCheckout, type Edits, type Files } from '../support/repository.js';

const PATH = '.stitchgate/suppressions.yaml';
const DOCKERFILE = 'FROM python\nCOPY . .\n';
const READ = 'host = os.environ["DB_HOST"]';
const SHOP = {
  'compose.yaml': `
    services:
      api:
        build: api
        environment:
          DB_HOST: db
          TZ: UTC
  `,
  'api/Dockerfile': DOCKERFILE,
  'api/db.py': `import os\n${READ}\n`,
};
const LOSS: Edits = { 'compose.yaml': ['      DB_HOST: db\n', ''] };
const BREAK = 'error env-provider-removed DB_HOST api/db.py:2 in Compose service api (compose.yaml)';

function suppression(source: string, target: string, rest = '') {
  const entry = `id: s1, source_pattern: '${source}', target_pattern: '${target}', reason: Known, ${rest}`;
  return { [PATH]: `suppressions: [{ ${entry} }]` };
}

const messagesOf = ({ notices }) =>
  notices.filter(({ kind }) => kind === 'suppression').map(({ message }) => message);

describe('patterns', () => {
  test.each([
    ['env:DB_HOST', '*', ''],
    ['*', 'env:DB_*', ''],
    ['env:DB_HOST', 'api/db.py', ''],
    ['file://api/*', 'env:DB_HOST', ''],
    ['env:DB_HOST', 'compose:api', ''],
    ['env:DB_HOST', 'compose:*', ''],
    ['*', '*', 'rule: env-provider-removed'],
  ])('%s with %s silences a loss (%s)', async (source, target, rest) => {
    const report = await checkChange({ ...SHOP, ...suppression(source, target, rest) }, LOSS);
    expect(report).toMatchObject({ verdict: 'pass', findings: [], notices: [] });
    expect(report.suppressed.map((one) => `${brief(one)}: ${one.reason}`)).toEqual([`${BREAK}: Known`]);
  });

  test.each([
    ['env:DB_PORT', '*', ''],
    ['env:DB_HOST', 'web/*', ''],
    ['env:DB_HOST', 'infra:*', ''],
    ['env:*_HOST', 'compose:*', ''],
    ['env:DB_HOST', '*', 'rule: env-read-unsupplied'],
    ['env:DB_HOST', '*', 'enabled: false'],
  ])('%s with %s does not (%s)', async (source, target, rest) => {
    expect(await breaksOf({ ...SHOP, ...suppression(source, target, rest) }, LOSS)).toEqual([BREAK]);
  });

  test('a consumer that is not named is still reported', async () => {
    const files = { ...SHOP, 'api/job.py': SHOP['api/db.py'], ...suppression('env:DB_HOST', 'api/job.py') };
    expect(await breaksOf(files, LOSS)).toEqual([BREAK]);
  });
});

describe('an inferred link', () => {
  const files = {
    'outputs.tf': 'output "payment_gateway_id" { value = "x" }\noutput "other" { value = "y" }\n',
    'app.py': 'import os\ngateway = os.environ["PAYMENT_GATEWAY_ID"]\n',
  };
  const edits: Edits = { 'outputs.tf': 'output "other" { value = "y" }\n' };

  test.each([
    ['', 1],
    ['rule: env-provider-removed', 1],
    ['rule: EnvVarToInfraRule', 0],
  ])('may be lost once suppressed (%s)', async (rest, counted) => {
    const report = await checkChange({ ...files, ...suppression('env:*_ID', 'infra:*', rest) }, edits);
    expect([report.findings.length, report.suppressed.length]).toEqual([0, counted]);
  });

  test('comes back when its suppression expires', async () => {
    const expired = suppression('env:*_ID', 'infra:*', 'rule: EnvVarToInfraRule, expires: 2020-01-01');
    expect(await breaksOf({ ...files, ...expired }, edits)).toEqual([
      'error env-provider-removed PAYMENT_GATEWAY_ID app.py:2',
    ]);
  });

  test('keeps its suppression in use while nothing is broken', async () => {
    expect(messagesOf(await scanFiles({ ...files, ...suppression('env:*_ID', 'infra:*') }))).toEqual([]);
  });
});

describe('notices', () => {
  test('a suppression holds through its last day, and then says that it expired', async () => {
    const files = { ...SHOP, ...suppression('env:DB_HOST', '*', 'expires: 2030-01-31') };
    expect(await breaksOf(files, LOSS, { today: '2030-01-31' })).toEqual([]);
    const report = await checkChange(files, LOSS, { today: '2030-02-01' });
    expect(newFindings(report)).toEqual([BREAK]);
    expect(messagesOf(report)).toEqual([expect.stringMatching(/expired on 2030-01-31.*remove --id s1/)]);
  });

  test('an unused one is told to an audit and to a change of the file, and to no other change', async () => {
    const unused = suppression('env:GONE', '*');
    const told = [expect.stringContaining('is unused')];
    expect(messagesOf(await scanFiles({ ...SHOP, ...unused }))).toEqual(told);
    expect(messagesOf(await checkChange(SHOP, unused))).toEqual(told);
    expect(messagesOf(await checkChange({ ...SHOP, ...unused }, { 'a.txt': '' }))).toEqual([]);
  });

  test('one that let a loss through goes on covering it once that is merged', async () => {
    const merged = applyEdits(
      { ...SHOP, ...suppression('env:DB_HOST', '*', 'rule: env-provider-removed') },
      LOSS,
    );
    expect(await scanFiles(merged)).toMatchObject({
      findings: [],
      notices: [],
      suppressed: [{ name: 'DB_HOST' }],
    });
  });
});

describe('inline comments', () => {
  const beside = { 'api/db.py': `import os\n${READ}  # stitchgate-ignore: set by Vault\n` };

  test.each([
    ['beside the read', beside, 'set by Vault'],
    [
      'above the read',
      { 'api/db.py': `import os\n# stitchgate-ignore\n${READ}\n` },
      'A stitchgate-ignore comment covers api/db.py:3',
    ],
    [
      'above the removed provider',
      applyEdits(SHOP, {
        'compose.yaml': ['      DB_HOST', '      # stitchgate-ignore: going\n      DB_HOST'],
      }),
      'going',
    ],
  ])('%s', async (_, files, reason) => {
    const report = await checkChange({ ...SHOP, ...files }, LOSS);
    expect(report).toMatchObject({ findings: [], suppressed: [{ name: 'DB_HOST', reason }] });
  });

  test('one beside the line above is about that line', async () => {
    const files = { ...SHOP, 'api/db.py': `import os  # stitchgate-ignore\n${READ}\n` };
    expect(await breaksOf(files, LOSS)).toEqual([BREAK]);
  });

  test("under the base's settings, only a comment that the base has counts", async () => {
    const moved: Edits = { ...LOSS, 'api/db.py': ['import os\n', 'import os\nimport sys\n'] };
    expect(await breaksOf(SHOP, { ...LOSS, ...beside })).toEqual([]);
    expect(await breaksOf(SHOP, { ...LOSS, ...beside }, { configFrom: 'base' })).toEqual([BREAK]);
    expect(await breaksOf({ ...SHOP, ...beside }, moved, { configFrom: 'base' })).toEqual([]);
  });
});

describe('the command of a blocking finding', () => {
  /** Runs the first finding's command in a shell, and gives the findings before and after. */
  async function suppressFirst(files: Files, edits: Edits) {
    const options = { repo: createCheckout(files, edits), base: 'main', cache: false };
    const before = await check(options);
    const script = `stitchgate() { "$NODE" "$CLI" "$@"; }; ${before.findings[0].suppress}`;
    const env = { ...process.env, NODE: process.execPath, CLI: `${DIST}cli.js` };
    execFileSync('sh', ['-c', script], { cwd: options.repo, env });
    const after = await check(options);
    expect(messagesOf(after)).toEqual([]);
    return { before: newFindings(before), after: newFindings(after) };
  }

  test('silences all its consumers, whatever their rule or file name', async () => {
    const files = {
      ...SHOP,
      "api/it's $(a) `b` é😀.py": SHOP['api/db.py'],
      'api/soft.py': 'import os\nhost = os.getenv("DB_HOST", "localhost")\n',
    };
    const { before, after } = await suppressFirst(files, LOSS);
    expect(before).toEqual([expect.stringMatching(/db\.py.*it's.*soft\.py/)]);
    expect(after).toEqual([]);
  });

  test('leaves other names, and the same name in another deployment', async () => {
    const files = {
      ...SHOP,
      'api/db.py': `import os\n${READ}\nzone = os.environ["ZONE"]\n`,
      'compose.yaml':
        'services:\n  api:\n    build: api\n    environment:\n      DB_HOST: db\n      ZONE: a\n',
      'prod/compose.yaml': 'services:\n  api:\n    build: ../api\n    environment: [DB_HOST=db, ZONE=a]\n',
    };
    const edits: Edits = {
      'compose.yaml': 'services:\n  api:\n    build: api\n',
      'prod/compose.yaml': ['DB_HOST=db, ', ''],
    };
    const { before, after } = await suppressFirst(files, edits);
    expect(before).toEqual([
      BREAK,
      BREAK.replace('compose.yaml', 'prod/compose.yaml'),
      'error env-provider-removed ZONE api/db.py:3 in Compose service api (compose.yaml)',
    ]);
    expect(after).toEqual(before.slice(1));
  });

  test('stays short when there are many consumers', async () => {
    const readers = Array.from({ length: 20 }, (_, n) => [`api/job${n}.py`, SHOP['api/db.py']]);
    const files = { ...SHOP, ...Object.fromEntries(readers) };
    const [{ suppress }] = (await checkChange(files, LOSS)).findings;
    expect(suppress!.match(/--target \S+/g)).toEqual(["--target 'file://api/*'"]);
    expect((await suppressFirst(files, LOSS)).after).toEqual([]);
  });

  test('silences a lost inferred link', async () => {
    const files = {
      'outputs.tf': 'output "payment_db_host" { value = "x" }\n',
      'app.py': 'import os\nhost = os.environ["PAYMENT_DB_HOST"]\n',
    };
    const { before, after } = await suppressFirst(files, { 'outputs.tf': '' });
    expect([before.length, after]).toEqual([1, []]);
  });

  test('silences a key that is both referred to and read', async () => {
    const files = {
      'api/Dockerfile': DOCKERFILE,
      'api/db.py': SHOP['api/db.py'],
      'k8s/app.yaml': `
        apiVersion: v1
        kind: ConfigMap
        metadata: { name: db }
        data:
          DB_HOST: db
          TZ: UTC
        ---
        apiVersion: v1
        kind: Pod
        metadata: { name: api }
        spec:
          containers:
            - { name: api, image: api, envFrom: [{ configMapRef: { name: db } }] }
            - name: proxy
              image: nginx
              env: [{ name: HOST, valueFrom: { configMapKeyRef: { name: db, key: DB_HOST } } }]
      `,
    };
    const { before, after } = await suppressFirst(files, { 'k8s/app.yaml': ['  DB_HOST: db\n', ''] });
    expect(before).toEqual([expect.stringMatching(/(?=.*api\/db\.py)(?=.*k8s\/app\.yaml)/)]);
    expect(after).toEqual([]);
  });

  test('silences one dangling reference and not its neighbour', async () => {
    const outputs = 'output "a" { value = var.a }\noutput "b" { value = var.b }\n';
    const files = { 'main.tf': outputs, 'variables.tf': 'variable "a" {}\nvariable "b" {}\n' };
    const { before, after } = await suppressFirst(files, { 'variables.tf': null });
    expect(before).toHaveLength(2);
    expect(after).toEqual(before.slice(1));
  });
});
