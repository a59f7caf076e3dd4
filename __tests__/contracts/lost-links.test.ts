import { describe, expect, test } from '@jest/globals';
import {
  config,
  configMap,
  deployed,
  outputs,
  PAYMENTS,
  reads,
  RENAME,
  suppressions,
  verdicts,
} from '../judge/names/projects.js';
import { breaksOf, checkChange, newFindings } from '../support/gate.js';

const BROKEN = 'error env-provider-removed PAYMENT_DB_HOST api/db.py:2';

describe('a provider that was matched by name', () => {
  test.each(['infra/outputs.tf', 'terraform/outputs.tf', 'outputs.tf'])('is renamed in %s', async (path) => {
    const files = { [path]: outputs('payment_db_host'), 'api/db.py': reads('PAYMENT_DB_HOST') };
    const report = await checkChange(files, { [path]: RENAME['infra/outputs.tf'] });
    expect(report.verdict).toBe('block');
    expect(report.findings).toMatchObject([
      {
        rule: 'env-provider-removed',
        name: 'PAYMENT_DB_HOST',
        confidence: 0.9,
        renamedTo: 'payment_database_endpoint',
        score: { signals: [{ name: 'normalized_match', weight: 0.9 }], penalties: [], final: 0.9 },
        anchor: { path, line: 1 },
        chain: [
          { path, line: 1, side: 'base' },
          { path: 'api/db.py', line: 2 },
        ],
      },
    ]);
  });

  test('is not excused by a weaker match at head', async () => {
    const report = await checkChange(PAYMENTS, { 'infra/outputs.tf': outputs('payment_db_host_v2') });
    expect(report.findings).toMatchObject([{ blocking: true, renamedTo: 'payment_db_host_v2' }]);
  });

  test('is one finding for all its readers', async () => {
    const files = { ...PAYMENTS, 'jobs/sync.py': reads('PAYMENT_DB_HOST') };
    expect(await breaksOf(files, { 'infra/outputs.tf': null })).toEqual([`${BROKEN} jobs/sync.py:2`]);
  });

  test('is missed by a reader that moves in the same change', async () => {
    const edits = { ...RENAME, 'api/db.py': null, 'api/store/database.py': reads('PAYMENT_DB_HOST') };
    expect(await breaksOf(PAYMENTS, edits)).toEqual([
      'error env-provider-removed PAYMENT_DB_HOST api/store/database.py:2',
    ]);
  });

  test('is missed by a deployment with an open environment', async () => {
    const report = await checkChange({ ...PAYMENTS, ...deployed('env_file: absent.env') }, RENAME);
    expect(newFindings(report)).toEqual([`${BROKEN} in Compose service api (compose.yaml)`]);
    expect(report.findings[0].deployments).toHaveLength(1);
  });

  test('may be a ConfigMap key', async () => {
    const files = {
      'k8s/settings.yaml': configMap('PAYMENT_DB_HOST'),
      'api/db.py': reads('PAYMENT_DB_HOST'),
    };
    expect(await breaksOf(files, { 'k8s/settings.yaml': configMap('PAYMENTS_DB') })).toEqual([BROKEN]);
  });

  test('lets an optional read fall back', async () => {
    const files = {
      ...PAYMENTS,
      'api/db.py': 'import os\nhost = os.getenv("PAYMENT_DB_HOST", "localhost")\n',
    };
    expect(await breaksOf(files, RENAME)).toEqual([
      'warning env-default-fallback PAYMENT_DB_HOST api/db.py:2',
    ]);
  });

  test.each([
    ['main_payment_db_host', 'PAYMENT_DB_HOST'],
    ['db_host', 'DB_HOST'],
  ])('only warns where %s is weak evidence for %s', async (output, variable) => {
    const files = { 'infra/outputs.tf': outputs(output), 'api/db.py': reads(variable) };
    expect(await breaksOf(files, { 'infra/outputs.tf': null })).toEqual([
      `warning env-provider-removed ${variable} api/db.py:2`,
    ]);
  });
});

describe('nothing breaks', () => {
  const output = outputs('payment_db_host');

  test.each([
    ['the output moves to another file', { 'infra/outputs.tf': null, 'infra/db.tf': output }],
    ['the output moves to another folder', { 'infra/outputs.tf': null, 'stacks/db/main.tf': output }],
    ['its value changes', { 'infra/outputs.tf': ['value of', 'new value of'] }],
    ['it is respelled', { 'infra/outputs.tf': outputs('PaymentDbHost') }],
    ['both sides are renamed', { ...RENAME, 'api/db.py': reads('PAYMENT_DATABASE_ENDPOINT') }],
    ['the reader goes too', { ...RENAME, 'api/db.py': null }],
    ['a deployment takes over', { ...RENAME, ...deployed('environment: [PAYMENT_DB_HOST=db]') }],
    [
      'a deployment of unknown code takes over',
      {
        ...RENAME,
        'compose.yaml': 'services:\n  x:\n    image: acme/unknown\n    environment: [PAYMENT_DB_HOST=db]\n',
      },
    ],
  ])('where %s', async (_, edits) => {
    expect(await breaksOf(PAYMENTS, edits)).toEqual([]);
  });

  test('where another provider is as good', async () => {
    expect(await breaksOf({ ...PAYMENTS, 'infra/next/outputs.tf': output }, RENAME)).toEqual([]);
  });

  test("where the read's alternative has a provider", async () => {
    const code = 'const host = process.env.ORDERS_HOST || process.env.PAYMENT_DB_HOST;\nconnect(host);\n';
    const files = { 'infra/outputs.tf': output, 'api/db.js': code };
    expect(await breaksOf(files, { 'infra/outputs.tf': outputs('orders_host') })).toEqual([]);
  });

  test('where one project goes and an unrelated one reads the same name', async () => {
    const files = { 'shop/main.tf': output, 'shop/db.py': reads('PAYMENT_DB_HOST') };
    const edits = { 'shop/main.tf': null, 'shop/db.py': null, 'blog/db.py': reads('PAYMENT_DB_HOST') };
    expect(await breaksOf(files, edits)).toEqual([]);
  });

  test('where a guess between two roots loses its provider', async () => {
    const files = {
      'infra/a/main.tf': outputs('cluster_arn'),
      'infra/b/main.tf': 'variable "cluster_arn" {}\n',
    };
    expect(await breaksOf(files, { 'infra/a/main.tf': outputs('other') })).toEqual([]);
  });
});

describe('a link that a person spoke of', () => {
  const unalike = {
    'infra/outputs.tf': outputs('rds_endpoint', 'rds_replica'),
    'api/db.py': reads('PAYMENT_DB_HOST'),
  };
  const removal = { 'infra/outputs.tf': outputs('rds_replica') };
  const link = { from: 'infra:rds_endpoint', to: 'env:PAYMENT_DB_HOST' };

  test.each([
    ['declared', config({ links: [link] })],
    ['declared beside another', config({ links: [link, { ...link, from: 'infra:rds_replica' }] })],
    ['confirmed', verdicts({ source: link.from, target: link.to, verdict: 'confirmed' })],
  ])('is certain once %s', async (_, settings) => {
    const report = await checkChange({ ...unalike, ...settings }, removal);
    expect(newFindings(report)).toEqual([BROKEN]);
    expect(report.findings[0].confidence).toBe(1);
  });

  test('follows its provider where the change updates it', async () => {
    const edits = { ...removal, ...config({ links: [{ ...link, from: 'infra:rds_replica' }] }) };
    expect(await breaksOf({ ...unalike, ...config({ links: [link] }) }, edits)).toEqual([]);
  });

  test('may join things of any kind', async () => {
    const files = {
      ...unalike,
      'k8s/settings.yaml': configMap('DSN'),
      ...config({ links: [{ ...link, to: 'k8s:DSN' }] }),
    };
    expect(await breaksOf(files, removal)).toEqual([
      'error link-provider-removed rds_endpoint k8s/settings.yaml:6',
    ]);
    expect(await breaksOf(files, { ...removal, 'k8s/settings.yaml': null })).toEqual([]);
  });

  test('is counted as suppressed where a suppression silences its loss', async () => {
    const silenced = suppressions({ source_pattern: 'env:*_HOST', target_pattern: 'infra:*' });
    const report = await checkChange({ ...PAYMENTS, ...silenced }, RENAME);
    expect(report).toMatchObject({
      verdict: 'pass',
      findings: [],
      suppressed: [{ name: 'PAYMENT_DB_HOST' }],
    });
  });

  test('is gone once rejected, or suppressed under its stitching rule', async () => {
    const rejected = verdicts({ source: 'infra:payment_db_host', target: link.to, verdict: 'rejected' });
    const silenced = suppressions({
      source_pattern: 'env:*',
      target_pattern: 'infra:*',
      rule: 'EnvVarToInfraRule',
    });
    expect(await breaksOf({ ...PAYMENTS, ...rejected }, RENAME)).toEqual([]);
    expect(await breaksOf({ ...PAYMENTS, ...silenced }, RENAME)).toEqual([]);
  });
});
