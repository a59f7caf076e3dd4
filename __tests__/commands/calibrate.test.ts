import { expect, test } from '@jest/globals';
import { calibrate } from '../../src/commands/triage/calibrate.js';
import { PAYMENTS, reads, suppressions, verdicts } from '../judge/names/projects.js';
import { inspectFiles } from '../support/gate.js';

const calibrationOf = (files, target = 0.9) =>
  inspectFiles({ ...PAYMENTS, ...files }, ({ analysis, config }) => calibrate(analysis, config, target));

const labels = (count, verdict, score) =>
  Array.from({ length: count }, (_, index) => ({
    source: `infra:${verdict}${score}`,
    target: `env:V${index}`,
    rule: 'EnvVarToInfraRule',
    verdict,
    score,
  }));

test('a suppressed pair of names is one wrong link', async () => {
  const files = {
    'jobs/sync.py': reads('PAYMENT_DB_HOST'),
    ...suppressions({ source_pattern: 'env:*', target_pattern: 'infra:*' }),
  };
  expect(await calibrationOf(files)).toMatchObject({
    labels: { feedback: 0, suppressions: 1 },
    rules: [{ name: 'EnvVarToInfraRule', right: 0, wrong: 1, outcome: 'too-few-labels' }],
    signals: [{ name: 'normalized_match', precision: 0 }],
  });
});

test('a verdict with no score takes that of its link, or is left out', async () => {
  const files = verdicts(
    { source: 'infra:payment_db_host', target: 'env:PAYMENT_DB_HOST', verdict: 'confirmed' },
    { source: 'infra:gone', target: 'env:GONE', verdict: 'rejected' },
  );
  expect(await calibrationOf(files)).toMatchObject({
    labels: { feedback: 1, unscored: 1 },
    signals: [{ name: 'normalized_match', precision: 1 }],
  });
});

test('the lowest threshold that reaches the target is recommended', async () => {
  const files = verdicts(
    ...labels(9, 'confirmed', 0.9),
    ...labels(9, 'confirmed', 0.7),
    ...labels(2, 'rejected', 0.7),
    ...labels(2, 'confirmed', 0.5),
    ...labels(4, 'rejected', 0.5),
  );
  const { rules } = await calibrationOf(files);
  expect(rules[0].recommendation).toEqual({ threshold: 0.7, precision: 0.9, recall: 0.9 });
});

test.each([
  ['out-of-reach', labels(10, 'rejected', 0.9)],
  ['too-few-labels', [...labels(2, 'confirmed', 0.9), ...labels(10, 'rejected', 0.6)]],
])('no threshold is recommended where the outcome is %s', async (outcome, entries) => {
  const { rules } = await calibrationOf(verdicts(...entries));
  expect(rules.map((rule) => [rule.outcome, rule.recommendation])).toEqual([[outcome, undefined]]);
});
