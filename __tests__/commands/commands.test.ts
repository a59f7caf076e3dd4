import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { config, deployed, outputs, PAYMENTS, reads, RENAME, verdicts } from '../judge/names/projects.js';
import { stitchgate } from '../support/cli.js';
import { createCheckout, tempFolder, writeFiles } from '../support/repository.js';

const run = (repo, ...args) => stitchgate(tempFolder(), ...args, '--repo', repo, '--no-cache');
const json = (repo, ...args) => JSON.parse(run(repo, ...args, '--format', 'json').stdout);

const ENDS = ['env:PAYMENT_DB_HOST', 'infra:payment_db_host'];

describe('explain', () => {
  test('gives the score of an inferred link', () => {
    expect(run(createCheckout(PAYMENTS), 'explain', ...ENDS).stdout).toMatchInlineSnapshot(`
     "infra:output.payment_db_host → env:PAYMENT_DB_HOST: 0.90 HIGH
     Linked: their names match. That is enough to block on: the gate asks for 0.80.

     Score (EnvVarToInfraRule)
       signal   normalized_match  0.90
       base                       0.90
       penalty  none
       final                      0.90 HIGH

     Chain
       infra/outputs.tf:1  \`infra:output.payment_db_host\` starts the chain
       api/db.py:2         \`env:PAYMENT_DB_HOST\` matches it by name (EnvVarToInfraRule)
     "
    `);
  });

  test("gives a finding's chain, and why its deployment runs that code", () => {
    const files = { ...PAYMENTS, ...deployed('environment: [PAYMENT_DB_HOST=db]') };
    const repo = createCheckout(files, deployed());
    const [{ id }] = json(repo, 'check', '--base', 'main').findings;
    const { status, stdout } = run(repo, 'explain', id, '--base', 'main');
    expect(status).toBe(0);
    expect(stdout).toContain('It blocks: the change brought this error.');
    expect(stdout).toMatch(/compose\.yaml:4 \(before\) +`PAYMENT_DB_HOST` was set here/);
    expect(stdout).toMatch(/\nWhy .*api.* runs api.*\n +compose\.yaml:3/);
  });

  test("takes check's flags, and the start of an id", () => {
    const repo = createCheckout(PAYMENTS, RENAME);
    const [{ id }] = json(repo, 'check', '--base', 'main').findings;
    expect(json(repo, 'explain', id.slice(0, 6), '--base', 'main', '--min-confidence', '0.95')).toMatchObject(
      {
        finding: { id, score: { final: 0.9 } },
        verdict: 'It does not block, because of the doubt `name-match`, which makes this error a warning.',
        bindings: [],
      },
    );
    expect(run(repo, 'explain', 'PAYMENT_DB_HOST', '--base', 'main')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`The nearest are ${id} (env-provider-removed PAYMENT_DB_HOST)`),
    });
  });
});

describe('explain-why-not', () => {
  const files = { 'infra/outputs.tf': outputs('database_url'), 'api/db.py': reads('DB_CONNECTION_URL') };
  const ends = ['env:DB_CONNECTION_URL', 'infra:database_url'];

  test('gives tokens, score, shortfall and options', () => {
    expect(run(createCheckout(files), 'explain-why-not', ...ends).stdout).toMatchInlineSnapshot(`
     "infra:output.database_url → env:DB_CONNECTION_URL
     Not linked: the score is below the threshold.

     Tokens
       infra:output.database_url  db url
       env:DB_CONNECTION_URL      db connection url
       shared                     db url (Jaccard 0.667)

     Score (EnvVarToInfraRule)
       signal   token_overlap_medium  0.60
       base                           0.60
       penalty  common_token          × 0.70
       penalty  short_token           × 0.50
       final                          0.21 LOW
       It is 0.29 short of the threshold of 0.50.

     # Confirm this one link
       $ stitchgate feedback confirm infra:output.database_url env:DB_CONNECTION_URL

     # Declare it in the config
     links:
       - { from: "infra:output.database_url", to: "env:DB_CONNECTION_URL" }

     # Lower the threshold for this file
     overrides:
       - paths: ["api/db.py"]
         stitching: { min_confidence: 0.21 }

     # Lower it for the whole rule, which lets in other weak matches too
     stitching:
       rules:
         EnvVarToInfraRule: { min_confidence: 0.21 }
     "
    `);
  });

  test('offers config that makes the link when it is pasted', () => {
    const repo = createCheckout(files);
    const snippets = json(repo, 'explain-why-not', ...ends).options.flatMap((option) => option.config ?? []);
    const outcomes = snippets.map((snippet) => {
      writeFiles(repo, { '.stitchgate/config.yaml': snippet });
      return json(repo, 'explain-why-not', ...ends).basis;
    });
    expect(outcomes).toEqual(['declared', 'inferred', 'inferred']);
  });
});

describe('blast-radius', () => {
  const files = {
    'infra/outputs.tf': outputs('payment_db_host', 'db_port', 'database_url'),
    'api/db.py': reads('PAYMENT_DB_HOST', 'DB_PORT', 'DB_CONNECTION_URL'),
    'api/app.py': 'import db\n',
    ...config({ stitching: { min_confidence: 0.2 } }),
  };
  const repo = createCheckout(files);
  const reached = (...args) =>
    json(repo, 'blast-radius', ...args).reached.map(({ id, band }) => `${band} ${id}`);

  test('lists what is downstream of a file, by band', () => {
    expect(run(repo, 'blast-radius', 'infra/outputs.tf').stdout).toMatchInlineSnapshot(`
     "5 things downstream of file://infra/outputs.tf

     HIGH (3)
       0.90  env:PAYMENT_DB_HOST  api/db.py:2
       0.90  file://api/db.py     api/db.py:2   through env:PAYMENT_DB_HOST
       0.90  file://api/app.py    api/app.py:1  through file://api/db.py

     MEDIUM (1)
       0.63  env:DB_PORT  api/db.py:3

     1 with LOW confidence not shown: add --show-low.
     "
    `);
  });

  test('takes a depth, a direction and --show-low', () => {
    expect(reached('infra:db_port', 'infra:database_url', '--max-depth', '1', '--show-low')).toEqual([
      'medium env:DB_PORT',
      'low env:DB_CONNECTION_URL',
    ]);
    expect(reached('env:DB_PORT', '--upstream')).toEqual(['medium infra:output.db_port']);
  });

  test('refuses a bad depth and an unknown id', () => {
    expect(run(repo, 'blast-radius', 'env:DB_PORT', '--max-depth', '0').status).toBe(2);
    expect(run(repo, 'blast-radius', 'env:DB_PROT')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The nearest are env:DB_PORT,'),
    });
  });

  test('prints no control character of the repository', () => {
    const odd = createCheckout({
      'infra/outputs.tf': outputs('db_port'),
      'api/\u001b[2J.py': reads('DB_PORT'),
    });
    const { stdout } = run(odd, 'blast-radius', 'infra:db_port');
    expect(stdout).toContain('api/\\u001b[2J.py');
    expect(stdout + run(odd, 'blast-radius', 'api/[2J.py').stderr).not.toContain('\u001b');
  });
});

describe('feedback', () => {
  test('records a verdict with its score, and a later one replaces it', () => {
    const repo = createCheckout(PAYMENTS);
    expect(json(repo, 'feedback', 'confirm', ...ENDS)).toEqual({
      schemaVersion: 1,
      source: 'infra:output.payment_db_host',
      target: 'env:PAYMENT_DB_HOST',
      verdict: 'confirmed',
      rule: 'EnvVarToInfraRule',
      score: 0.9,
      signals: ['normalized_match'],
      path: '.stitchgate/feedback.yaml',
      replaced: false,
    });
    expect(json(repo, 'explain', ...ENDS)).toMatchObject({ basis: 'confirmed', confidence: 1 });

    expect(run(repo, 'feedback', 'reject', ...ENDS).stdout).toContain('in place of an earlier verdict');
    expect(json(repo, 'explain', ...ENDS)).toMatchObject({ linked: false, obstacle: 'rejected' });
    expect(readFileSync(join(repo, '.stitchgate/feedback.yaml'), 'utf8')).not.toContain('confirmed\n');
  });

  test('rejects, at the base, the link that a change breaks', () => {
    const repo = createCheckout(PAYMENTS, RENAME);
    expect(run(repo, 'feedback', 'reject', ...ENDS).stderr).toContain('add --head with its base');
    expect(run(repo, 'feedback', 'reject', ...ENDS, '--head', 'main').status).toBe(0);
    expect(json(repo, 'check', '--base', 'main').verdict).toBe('pass');
  });

  test('has no say in what files wire', () => {
    expect(
      run(createCheckout(PAYMENTS), 'feedback', 'reject', 'env:PAYMENT_DB_HOST', 'api/db.py'),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no guess to judge'),
    });
  });
});

describe('calibrate', () => {
  test('says so when there are too few labels', () => {
    expect(run(createCheckout(PAYMENTS), 'calibrate').stdout).toContain('Too few labels: a rule needs 20.');
  });

  test('recommends a threshold', () => {
    const labels = Array.from({ length: 14 }, (_, index) => ({
      source: `infra:o${index}`,
      target: `env:V${index}`,
      verdict: index < 11 ? 'confirmed' : 'rejected',
      rule: 'EnvVarToInfraRule',
      ...(index < 10
        ? { score: 0.9, signals: ['normalized_match'] }
        : { score: 0.72, signals: ['suffix_match'] }),
    }));
    const repo = createCheckout({ ...PAYMENTS, ...verdicts(...labels) });
    expect(run(repo, 'calibrate', '--target-precision', '0.9').stdout).toMatchInlineSnapshot(`
     "14 labels from feedback and 0 from suppressions.

     By rule
                          right  wrong  precision
       EnvVarToInfraRule  11     3      0.786

     By signal
                         right  wrong  precision
       normalized_match  10     0      1.00
       suffix_match      1      3      0.25

     For a precision of 0.90
       EnvVarToInfraRule: use 0.90 (now 0.50), which gives 1.00 and keeps 91% of the right links.

     # For the config
     stitching:
       rules:
         EnvVarToInfraRule: { min_confidence: 0.9 }
     "
    `);
  });
});
