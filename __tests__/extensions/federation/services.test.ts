import { describe, expect, test } from '@jest/globals';
import {
  breaksAmong,
  checkAmong,
  CONFIG,
  DROP_LEDGER,
  INFRA,
  NEED_TOKEN,
  newBreaks,
  PAYMENTS,
} from '../../support/organisation.js';
import { applyEdits, type Edits } from '../../support/repository.js';

const MANIFEST = 'k8s/payments.yaml';
const lossIn = (deployment: string) => `env-provider-removed LEDGER_URL payments//main.py:3 in ${deployment}`;
const LOSS = lossIn('Deployment payments (k8s)');
const infraWith = (find: string, replacement: string) =>
  applyEdits(INFRA, { [MANIFEST]: [find, replacement] });
const running = (image: string) => infraWith('ghcr.io/acme/payments:latest', image);
const withLine = (line: string) => infraWith('          env:', `          ${line}\n          env:`);
const reading = (code: string) => ({ ...PAYMENTS, 'main.py': `import os\n\n${code}\n` });
const building = (image: string) => ({
  ...PAYMENTS,
  'skaffold.yaml': `apiVersion: skaffold/v4beta6\nkind: Config\nbuild:\n  artifacts:\n    - image: ${image}\n`,
});

describe('a change to the infrastructure', () => {
  const breaks = (edits: Edits, payments = PAYMENTS, infra = INFRA) =>
    breaksAmong({ payments }, 'infra', infra, edits);

  test('is blocked for a reader in another repository, and pinned to this one', async () => {
    const { verdict, findings, blastRadius } = await checkAmong(
      { payments: PAYMENTS },
      'infra',
      INFRA,
      DROP_LEDGER,
    );
    expect(verdict).toBe('block');
    expect(findings).toMatchObject([
      {
        message: expect.stringContaining('but payments//main.py still reads it'),
        confidence: 0.85,
        anchor: { path: MANIFEST },
        locations: [
          { role: 'consumer', repo: 'payments', path: 'main.py', line: 3 },
          { role: 'provider', path: MANIFEST, side: 'base' },
          { role: 'deployment', path: MANIFEST },
        ],
      },
    ]);
    expect(findings[0].chain.at(-1)).toMatchObject({ repo: 'payments', path: 'main.py' });
    expect(blastRadius[0].downstream).toContainEqual(
      expect.objectContaining({ repo: 'payments', path: 'main.py', line: 3 }),
    );
  });

  test('shows who is reached by a new value, and passes', async () => {
    const report = await checkAmong({ payments: PAYMENTS }, 'infra', INFRA, {
      [MANIFEST]: ['ledger.internal', 'books.internal'],
    });
    expect(report.verdict).toBe('pass');
    expect(report.blastRadius[0].downstream.map(({ id }) => id)).toContain('file://payments//main.py');
  });

  test('may drop what nothing reads, and may move', async () => {
    expect(
      await breaks({ [MANIFEST]: null, 'apps/pay.yaml': infraWith('REGION_CODE', 'ZONE')[MANIFEST] }),
    ).toEqual([]);
  });

  test('must give a new deployment what the image needs', async () => {
    const staging = applyEdits(infraWith('  name: payments\nspec', '  name: staging\nspec'), DROP_LEDGER)[
      MANIFEST
    ];
    expect(await breaks({ 'staging/payments.yaml': staging })).toEqual([
      'error env-read-unsupplied LEDGER_URL payments//main.py:3 in Deployment staging (staging)',
    ]);
  });

  test('need not give a new deployment what the build may inline', async () => {
    const site = {
      Dockerfile: 'FROM node:22\nCOPY . .\nCMD ["node", "main.js"]\n',
      'main.js': 'new URL(import.meta.env.VITE_LEDGER_URL);\n',
    };
    expect(await breaksAmong({ payments: site }, 'infra', { 'README.md': '' }, INFRA)).toEqual([]);
  });

  test.each([
    [
      'a default',
      reading('x = os.getenv("LEDGER_URL", "local")'),
      ['warning env-default-fallback LEDGER_URL payments//main.py:3 in Deployment payments (k8s)'],
    ],
    ['a flag that is not set', reading('if os.getenv("BOOKS"):\n    x = os.environ["LEDGER_URL"]'), []],
    ['an ignore comment', reading('x = os.environ["LEDGER_URL"]  # stitchgate-ignore'), []],
    ['provided_externally', { ...PAYMENTS, [CONFIG]: 'provided_externally: [LEDGER_*]' }, []],
    ['ENV', applyEdits(PAYMENTS, { Dockerfile: ['COPY', 'ENV LEDGER_URL=local\nCOPY'] }), []],
    ['a script that the image does not start', { ...reading(''), 'tools/fix.py': PAYMENTS['main.py'] }, []],
  ])('minds %s there', async (_, payments, expected) => {
    expect(await breaks(DROP_LEDGER, payments)).toEqual(expected);
  });

  test.each([
    ['args: ["--verbose"]', 'error'],
    ['command: ["python", "-u", "main.py"]', 'error'],
    ['command: ["python", "migrate.py"]', 'warning'],
  ])('with %s, a loss is a(n) %s', async (line, level) => {
    expect(await breaks(DROP_LEDGER, PAYMENTS, withLine(line))).toEqual([`${level} ${LOSS}`]);
  });

  test.each([
    ['ghcr.io/acme/pay-svc', 'ghcr.io/acme/pay-svc:1.2.0', [`error ${LOSS}`]],
    ['ghcr.io/acme/api', 'mirror.example.com/acme/api', [`error ${LOSS}`]],
    ['ghcr.io/acme/billing/api', 'ghcr.io/acme/shop/api', [`warning ${LOSS}`]],
    ['api', 'ghcr.io/acme/api', [`warning ${LOSS}`]],
    ['ghcr.io/acme/payments', 'ghcr.io/acme/orders', []],
    ['ghcr.io/acme/redis', 'redis:7', []],
  ])('where %s is built and %s deployed', async (built, deployed, expected) => {
    expect(await breaks(DROP_LEDGER, building(built), running(deployed))).toEqual(expected);
  });

  test('takes two builds of one folder for one image', async () => {
    const compose =
      'services:\n  pay:\n    image: payments\n    build: { context: ., args: { MODE: dev } }\n    environment: [LEDGER_URL=x]\n';
    expect(await breaks(DROP_LEDGER, { ...building('acme/payments'), 'compose.yaml': compose })).toEqual([
      `error ${LOSS}`,
    ]);
  });

  test.each([
    ['"ghcr.io/acme/payments:${var.release}"', 'error'],
    ['var.release', 'warning'],
  ])('with an ECS task of the image %s, a loss is a(n) %s', async (image, level) => {
    const infra = {
      'ecs.tf': `
        variable "release" {}
        resource "aws_ecs_task_definition" "payments" {
          container_definitions = jsonencode([{
            name = "payments", image = ${image}, environment = [{ name = "LEDGER_URL", value = "x" }]
          }])
        }
      `,
    };
    expect(await breaks({ 'ecs.tf': ['LEDGER_URL', 'BOOKS_URL'] }, PAYMENTS, infra)).toEqual([
      `${level} ${lossIn('ECS container payments of aws_ecs_task_definition.payments (.)')}`,
    ]);
  });

  test('trusts an everyday name below the name of its repository', async () => {
    const shop = Object.fromEntries(
      ['api', 'web'].flatMap((name) =>
        Object.entries(PAYMENTS).map(([path, text]) => [`${name}/${path}`, text]),
      ),
    );
    expect(await breaksAmong({ shop }, 'infra', running('ghcr.io/acme/shop/api'), DROP_LEDGER)).toEqual([
      'error env-provider-removed LEDGER_URL shop//api/main.py:3 in Deployment payments (k8s)',
    ]);
  });

  test("finds a service in another repository's folder", async () => {
    const shop = Object.fromEntries(
      ['payments', 'orders'].flatMap((name) =>
        Object.entries(PAYMENTS).map(([path, text]) => [`${name}/${path}`, text]),
      ),
    );
    expect(await breaksAmong({ shop }, 'infra', INFRA, DROP_LEDGER)).toEqual([
      'error env-provider-removed LEDGER_URL shop//payments/main.py:3 in Deployment payments (k8s)',
    ]);
  });
});

describe('a change to a service', () => {
  const breaks = (infra = INFRA, edits = NEED_TOKEN, payments = PAYMENTS) =>
    breaksAmong({ infra }, 'payments', payments, edits);

  test('is blocked for a deployment in another repository', async () => {
    const report = await checkAmong({ infra: INFRA }, 'payments', PAYMENTS, NEED_TOKEN);
    expect(newBreaks(report)).toEqual([
      'error env-read-unsupplied VAULT_TOKEN main.py:3 in Deployment payments (k8s) in infra',
    ]);
    expect(report.findings[0]).toMatchObject({
      anchor: { path: 'main.py', line: 3 },
      remedy: expect.stringContaining('infra//k8s/payments.yaml'),
      locations: [{ role: 'consumer' }, { role: 'deployment', repo: 'infra', path: MANIFEST }],
    });
  });

  test.each([
    ['already supplies it', infraWith('REGION_CODE', 'VAULT_TOKEN'), []],
    ['gets it externally', { ...INFRA, [CONFIG]: 'provided_externally: [VAULT_*]' }, []],
    [
      'is open',
      withLine('envFrom: [{ secretRef: { name: vault } }]'),
      ['note env-read-unverified VAULT_TOKEN main.py:3 in Deployment payments (k8s) in infra'],
    ],
    [
      'pins a release',
      running('ghcr.io/acme/payments:1.4.2'),
      ['note env-read-unverified VAULT_TOKEN main.py:3 in Deployment payments (k8s) in infra'],
    ],
  ])('is not blocked where the deployment %s', async (_, infra, expected) => {
    expect(await breaks(infra)).toEqual(expected);
  });

  test('is blocked for dropping an ENV that the deployment relies on', async () => {
    const payments = applyEdits(PAYMENTS, {
      ...NEED_TOKEN,
      Dockerfile: ['COPY', 'ENV VAULT_TOKEN=none\nCOPY'],
    });
    expect(await breaks(INFRA, { Dockerfile: PAYMENTS.Dockerfile }, payments)).toEqual([
      'error env-provider-removed VAULT_TOKEN main.py:3 in Deployment payments (k8s) in infra',
    ]);
  });

  test('is not blamed for an old gap, even where it adds the Dockerfile', async () => {
    const { Dockerfile, ...source } = applyEdits(PAYMENTS, NEED_TOKEN);
    expect(await breaks(INFRA, { Dockerfile }, source)).toEqual([]);
  });

  test('leaves an image alone that a third repository is known to build', async () => {
    const others = { infra: INFRA, checkout: building('ghcr.io/acme/payments') };
    expect(await breaksAmong(others, 'payments', PAYMENTS, NEED_TOKEN)).toEqual([]);
  });

  test('only warns where a third repository builds the same image', async () => {
    const twin = building('ghcr.io/acme/payments');
    expect(await breaksAmong({ infra: INFRA, twin }, 'payments', twin, NEED_TOKEN)).toEqual([
      'warning env-read-unsupplied VAULT_TOKEN main.py:3 in Deployment payments (k8s) in infra',
    ]);
  });
});
