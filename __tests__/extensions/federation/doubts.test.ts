import { expect, test } from '@jest/globals';
import { check, exportSnapshot } from '../../../src/index.js';
import { checkAmong, CONFIG, DROP_LEDGER, INFRA, PAYMENTS } from '../../support/organisation.js';
import { createRepository } from '../../support/repository.js';

const GUARDED = {
  ...PAYMENTS,
  'main.py': 'import os\n\nif os.getenv("REGION_CODE") == "north":\n    ledger = os.environ["LEDGER_URL"]\n',
};
const snapshotOf = (files) =>
  exportSnapshot({ repo: createRepository(files), head: 'main', name: 'payments' });
const ratingOf = ({ findings: [{ confidence, doubts }] }) => [confidence, ...doubts.map(({ code }) => code)];

test('a doubt travels with a snapshot and through the store', async () => {
  const report = await checkAmong({ payments: GUARDED }, 'infra', INFRA, DROP_LEDGER);
  expect(ratingOf(report)).toEqual([0.6, 'may-not-run', 'same-name']);
});

test('a snapshot keeps the numbers, for a reader that knows no doubts', async () => {
  const image = JSON.parse(await snapshotOf(GUARDED)).parts.find(({ kind }) => kind === 'image');
  expect(image.confidence).toBe(1);
  expect(image.reads.find(({ name }) => name === 'LEDGER_URL').confidence).toBe(0.6);
});

test('a number with no doubts beside it becomes one general doubt', async () => {
  const data = JSON.parse(await snapshotOf(GUARDED), (key, value) => (key === 'doubts' ? undefined : value));
  const files = {
    ...INFRA,
    [CONFIG]: 'repos: [{ name: payments, snapshot: payments.json }]',
    'payments.json': JSON.stringify(data),
  };
  const report = await check({
    repo: createRepository(files, DROP_LEDGER),
    base: 'main',
    head: 'change',
    cache: false,
  });
  expect(ratingOf(report)).toEqual([0.6, 'from-snapshot', 'same-name']);
});
