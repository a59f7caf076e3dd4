import { describe, expect, test } from '@jest/globals';
import { explainPair } from '../../src/commands/triage/explain-pair.js';
import { workbenchFor } from '../../src/commands/triage/workbench.js';
import {
  config,
  deployed,
  outputs,
  PAYMENTS,
  reads,
  suppressions,
  verdicts,
} from '../judge/names/projects.js';
import { inspectFiles } from '../support/gate.js';

const [VARIABLE, OUTPUT] = ['env:PAYMENT_DB_HOST', 'infra:payment_db_host'];

const explain = (files, a = VARIABLE, b = OUTPUT) =>
  inspectFiles(files, (inspection) => explainPair(a, b, workbenchFor(inspection)));

describe('a link', () => {
  test('that files wire is a chain of their lines', async () => {
    const files = {
      'main.tf': `
        variable "name" {}
        locals {
          label = var.name
        }
        output "label" {
          value = local.label
        }`,
    };
    const { basis, confidence, chain } = await explain(files, 'infra:output.label', 'infra:var.name');
    expect({ basis, confidence, lines: chain.map(({ line }) => line) }).toEqual({
      basis: 'wired',
      confidence: 1,
      lines: [1, 3, 6],
    });
  });

  test('through a deployment says why it runs that code', async () => {
    const files = { ...PAYMENTS, ...deployed('environment: [PAYMENT_DB_HOST=db]') };
    const { chain } = await explain(files, VARIABLE, 'api/db.py');
    expect(chain.map(({ path, line }) => `${path}:${line}`)).toEqual([
      'compose.yaml:4',
      'compose.yaml:3',
      'api/db.py:2',
    ]);
  });

  test('over several steps is as strong as the weakest', async () => {
    expect(await explain(PAYMENTS, OUTPUT, './api/db.py')).toMatchObject({
      basis: 'inferred',
      confidence: 0.9,
      links: [{ rule: 'EnvVarToInfraRule' }, { rule: 'CodeToEnvRule' }],
    });
  });
});

describe('the reason for no link', () => {
  const output = outputs('payment_db_host');
  const code = { 'api/db.py': PAYMENTS['api/db.py'] };

  test.each([
    [
      'other-scope',
      'serves what is under shop/',
      { ...code, 'shop/main.tf': output, 'shop/app.py': 'pass\n' },
    ],
    ['already-wired', 'already gets', { ...PAYMENTS, ...deployed('environment: [PAYMENT_DB_HOST=db]') }],
    ['already-wired', 'the whole environment', { ...PAYMENTS, ...deployed() }],
    ['other-scope', 'inside a module', { ...code, 'modules/db/main.tf': output }],
    [
      'rejected',
      'was rejected',
      { ...PAYMENTS, ...verdicts({ source: OUTPUT, target: VARIABLE, verdict: 'rejected' }) },
    ],
    [
      'suppressed',
      'Not related',
      { ...PAYMENTS, ...suppressions({ source_pattern: VARIABLE, target_pattern: OUTPUT }) },
    ],
    [
      'below-threshold',
      'below the threshold',
      { ...PAYMENTS, ...config({ stitching: { min_confidence: 0.95 } }) },
    ],
  ])('may be %s: %s', async (obstacle, words, files) => {
    expect(await explain(files)).toMatchObject({
      linked: false,
      obstacle,
      verdict: expect.stringContaining(words),
      score: { final: 0.9 },
    });
  });

  test("may be the rule's filter", async () => {
    const files = { ...code, 'infra/outputs.tf': outputs('payment_db_port') };
    expect(await explain(files, VARIABLE, 'infra:payment_db_port')).toMatchObject({ obstacle: 'filtered' });
  });

  test('may be a better match', async () => {
    const files = { ...PAYMENTS, 'infra/more.tf': outputs('old_payment_db_host') };
    expect(await explain(files, VARIABLE, 'infra:old_payment_db_host')).toMatchObject({
      obstacle: 'outranked',
      verdict: 'Not linked: `infra:output.payment_db_host` is a better or nearer match.',
    });
  });

  test('may be that no rule joins the two types', async () => {
    const files = { 'api/db.py': reads('ONE', 'TWO') };
    expect(await explain(files, 'env:ONE', 'env:TWO')).toMatchObject({ obstacle: 'no-rule', shortfall: 0.5 });
  });
});

describe('ids', () => {
  const twoRoots = { ...PAYMENTS, 'infra/next/outputs.tf': outputs('payment_db_host') };

  test('a variable that is read in several places is one thing', async () => {
    const files = { ...PAYMENTS, 'jobs/sync.py': reads('PAYMENT_DB_HOST') };
    expect(await explain(files)).toMatchObject({ linked: true });
  });

  test('a bare name will do', async () => {
    expect(await explain(PAYMENTS, 'PAYMENT_DB_HOST', 'payment_db_host')).toMatchObject({ linked: true });
  });

  test('an ambiguous one lists its candidates', async () => {
    await expect(explain(twoRoots)).rejects.toMatchObject({
      remedy: expect.stringMatching(/payment_db_host@infra \(.*payment_db_host@infra\/next \(/),
    });
  });

  test('a scope or a wildcard settles it', async () => {
    expect(await explain(twoRoots, VARIABLE, `${OUTPUT}@infra/next`)).toMatchObject({
      source: 'infra:output.payment_db_host@infra/next',
    });
    expect(await explain(twoRoots, VARIABLE, `${OUTPUT}@*`)).toMatchObject({ linked: true });
  });

  test('an empty repository says that nothing was found', async () => {
    await expect(explain({ 'README.md': 'Hello' })).rejects.toMatchObject({
      remedy: expect.stringContaining('No infrastructure'),
    });
  });
});
