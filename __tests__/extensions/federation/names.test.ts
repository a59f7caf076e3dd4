import { expect, test } from '@jest/globals';
import { breaksAmong, checkAmong, INFRA, newBreaks, PAYMENTS } from '../../support/organisation.js';
import type { Edits } from '../../support/repository.js';

const outputs = (name: string) => ({
  'db/main.tf': 'resource "aws_db_instance" "main" {\n  engine = "postgres"\n}\n',
  'db/outputs.tf': `output "${name}" {\n  value = aws_db_instance.main.address\n}\n`,
});
const reads = (name: string) => ({ 'db.py': `import os\n\nhost = os.environ["${name}"]\n` });

const DATA = outputs('payment_db_host');
const BILLING = reads('PAYMENT_DB_HOST');
const RENAME: Edits = { 'db/outputs.tf': ['payment_db_host', 'payment_database_host'] };
const REMOVE: Edits = { 'db/outputs.tf': null };
const LOSS = 'env-provider-removed PAYMENT_DB_HOST billing//db.py:3';

test('renaming an output is blocked for a read of its name in another repository', async () => {
  const report = await checkAmong({ billing: BILLING }, 'data', DATA, RENAME);
  expect(newBreaks(report)).toEqual([`error ${LOSS}`]);
  expect(report.findings[0]).toMatchObject({
    renamedTo: 'payment_database_host',
    score: { signals: [{ name: 'normalized_match' }], final: 0.9 },
    anchor: { path: 'db/outputs.tf', line: 1 },
  });
});

test('a finding with no line left here is still pinned to this repository', async () => {
  const { findings } = await checkAmong({ billing: BILLING }, 'data', DATA, REMOVE);
  expect(findings.map(({ anchor }) => anchor)).toEqual([{ path: 'db/outputs.tf', line: 1 }]);
});

test('a change behind an output reaches the other repository', async () => {
  const { blastRadius } = await checkAmong({ billing: BILLING }, 'data', DATA, {
    'db/main.tf': ['postgres', 'mysql'],
  });
  expect(blastRadius[0].downstream.at(-1)).toMatchObject({ repo: 'billing', path: 'db.py', confidence: 0.9 });
});

test('a common name only warns', async () => {
  expect(await breaksAmong({ billing: reads('DB_HOST') }, 'data', outputs('db_host'), REMOVE)).toEqual([
    'warning env-provider-removed DB_HOST billing//db.py:3',
  ]);
});

test('code that Compose runs only warns', async () => {
  const compose = 'services:\n  app:\n    build: .\n    environment: [PAYMENT_DB_HOST=db]\n';
  const billing = {
    ...BILLING,
    Dockerfile: 'FROM python\nCOPY . .\nCMD ["python", "db.py"]\n',
    'compose.yaml': compose,
  };
  expect(await breaksAmong({ billing }, 'data', DATA, REMOVE)).toEqual([`warning ${LOSS}`]);
});

test.each([
  ['the name matches only in part', { billing: reads('PAYMENT_DB_HOST_NAME') }, DATA, REMOVE],
  [
    'the output moves',
    { billing: BILLING },
    DATA,
    { ...REMOVE, 'rds/outputs.tf': 'output "payment_db_host" {\n  value = 1\n}\n' },
  ],
  ['a third repository has the output', { billing: BILLING, copy: DATA }, DATA, REMOVE],
  ['the reader has the output itself', { billing: { ...BILLING, ...DATA } }, DATA, REMOVE],
  ['a third repository wires the read', { payments: PAYMENTS, infra: INFRA }, outputs('ledger_url'), REMOVE],
])('nothing breaks where %s', async (_, others, files, edits) => {
  expect(await breaksAmong(others, 'data', files, edits)).toEqual([]);
});

test('renaming a read away from an output there warns', async () => {
  expect(await breaksAmong({ data: DATA }, 'billing', BILLING, reads('PAYMENTS_DB_HOST'))).toEqual([
    'warning env-read-unsupplied PAYMENTS_DB_HOST db.py:3',
  ]);
});

test('a new read that matches nothing is not called missing', async () => {
  expect(
    await breaksAmong({ data: DATA }, 'billing', BILLING, { 'queue.py': reads('QUEUE_ARN')['db.py'] }),
  ).toEqual([]);
});
