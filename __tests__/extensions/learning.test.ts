import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { learnLinks } from '../../src/commands/learn.js';
import { explainLink } from '../../src/commands/triage/commands.js';
import { changedTogether } from '../../src/extensions/learning/evidence.js';
import { fit, tally } from '../../src/extensions/learning/fit.js';
import { DEFAULT_WEIGHTS } from '../../src/extensions/learning/signals.js';
import { checkChange, inspectFiles } from '../support/gate.js';
import { createCheckout, type Edits, type Files } from '../support/repository.js';

const FILE = '.stitchgate/learned.yaml';
const CONFIG = '.stitchgate/config.yaml';
const WIRED = ['orders', 'refunds', 'parcels'];
const SHOP: Files = {
  'infra/outputs.tf': [...WIRED, 'invoices']
    .map((name) => `output "${name}_stream_endpoint" { value = "a" }\n`)
    .join(''),
  'app/main.py': `import os\n${[...WIRED, 'invoices'].map((name) => `os.environ["${name.toUpperCase()}_FEED"]\n`).join('')}`,
  '.stitchgate/feedback.yaml': JSON.stringify({
    feedback: WIRED.map((name) => ({
      source: `infra:${name}_stream_endpoint`,
      target: `env:${name.toUpperCase()}_FEED`,
      verdict: 'confirmed',
      date: '2020-01-01',
    })),
  }),
};
const PATTERN =
  'version: 1\npatterns:\n  - { provider: "{}_stream_endpoint", variable: "{}_feed", examples: 3 }\n';
const LEARNED = { ...SHOP, [FILE]: PATTERN };
const RENAME: Edits = { 'infra/outputs.tf': ['invoices_', 'bills_'] };

const said = async (files: Files, options = {}) =>
  (await checkChange(files, RENAME, options)).findings.map(({ level, name }) => `${level} ${name}`);
const linkTo = (files: Files, name: string) =>
  inspectFiles(files, ({ analysis }) => analysis.links.find(({ to }) => to.startsWith(`env:${name}`)));

test('learn writes the pattern of the confirmed links, which explain then shows', async () => {
  const repo = createCheckout(SHOP);
  const { lines } = await learnLinks({ repo, cache: false });
  expect(lines).toContain('The default weights stand: it takes 30 examples to fit them.');
  expect(readFileSync(join(repo, FILE), 'utf8')).toContain(PATTERN);
  const explained = await explainLink('infra:invoices_stream_endpoint', 'env:INVOICES_FEED', {
    repo,
    cache: false,
  });
  expect(explained.lines.join('\n')).toContain('3 known pairs are named {}_stream_endpoint and {}_feed');
});

describe('a learned link', () => {
  test('needs the file', async () => {
    expect(await said(SHOP)).toEqual([]);
  });

  test('warns, whatever the threshold', async () => {
    expect(await said(LEARNED, { overrides: { minConfidence: 0.1 } })).toEqual(['warning INVOICES_FEED']);
  });

  test('goes with the weight of its signal', async () => {
    expect(await said({ ...LEARNED, [CONFIG]: 'learning: { weights: { pattern: 0 } }' })).toEqual([]);
  });

  test("may rest on a plugin's signal", async () => {
    const likeness = (provider: string, variable: string) =>
      Number(provider.slice(0, 4) === variable.slice(0, 4).toLowerCase());
    const plugins = [{ name: 'start', signals: [{ name: 'start', likeness }] }];
    expect(await said({ ...SHOP, [FILE]: 'version: 1' }, { plugins })).toEqual(['warning INVOICES_FEED']);
  });

  test('may rest on a document', async () => {
    const repo = createCheckout({
      ...SHOP,
      'README.md': 'Set `INVOICES_FEED` from `refunds_stream_endpoint`.\n\nORDERS_FEED\n',
    });
    const { data } = await learnLinks({ repo, cache: false, dryRun: true });
    expect(data.learned.documents).toEqual([
      { provider: 'refunds_stream_endpoint', variable: 'INVOICES_FEED', path: 'README.md' },
    ]);
  });
});

test('a link that leads away from its neighbours gets a doubt', async () => {
  const files = {
    'infra/outputs.tf': 'output "invoices_feed" { value = "a" }\n',
    'app/main.py': 'import os\nos.environ["INVOICES_FEED"]\n',
  };
  const doubtsWhere = async (provider: string) => {
    const learned = `version: 1\nneighbours: [{ provider: ${provider}, variable: app, examples: 9 }]`;
    return (await checkChange({ ...files, [FILE]: learned }, RENAME)).findings[0].doubts.map(
      ({ code }) => code,
    );
  };
  expect(await doubtsWhere('other')).toContain('unusual-link');
  expect(await doubtsWhere('infra')).not.toContain('unusual-link');
});

test('a confirmation decays only where that is asked for, and it has a date', async () => {
  const decaying = { ...LEARNED, [CONFIG]: 'learning: { decay: true }' };
  const undated = {
    ...decaying,
    '.stitchgate/feedback.yaml': String(SHOP['.stitchgate/feedback.yaml']).replaceAll(
      ',"date":"2020-01-01"',
      '',
    ),
  };
  expect((await linkTo(LEARNED, 'ORDERS'))!.confidence).toBe(1);
  expect((await linkTo(undated, 'ORDERS'))!.confidence).toBe(1);
  const confidenceOn = async (today: string) =>
    (await checkChange(decaying, { 'infra/outputs.tf': ['orders_', 'sales_'] }, { today })).findings[0]
      .confidence;
  expect([await confidenceOn('2020-01-20'), await confidenceOn('2021-01-01')]).toEqual([1, 0.886]);
});

test.each([
  ['version: 2\nother: 1', /learned\.yaml:1: a newer Stitchgate/],
  ['version: 1\npatterns:\n  - { provider: a }', /learned\.yaml:3: /],
  ['version: 1\n\tpatterns: []', /learned\.yaml:2: /],
])('the file %j is refused', async (text, message) => {
  await expect(said({ ...SHOP, [FILE]: text })).rejects.toThrow(message);
});

test('files that change together, outside sweeps', () => {
  const at = (path: string) => [{ site: { path } }];
  const sweep = ['a.tf', 'b.py', ...Array.from({ length: 40 }, String)];
  const together = (commits: string[][]) =>
    changedTogether(commits, { providers: at('a.tf'), variables: at('b.py') });
  expect(together(Array(3).fill(['a.tf', 'b.py']))).toEqual([
    { provider: 'a.tf', variable: 'b.py', commits: 3 },
  ]);
  expect(together(Array(3).fill(sweep))).toEqual([]);
});

test('fitting finds the signal that tells right from wrong', () => {
  const candidate = (signal: string, isRight: boolean) => ({
    signals: { [signal]: { strength: 1, evidence: '' } },
    isRight,
  });
  const trials = Array(40).fill([candidate('pattern', false), candidate('history', true)]);
  expect(tally(trials, DEFAULT_WEIGHTS).right).toBe(0);
  expect(tally(trials, fit(trials, DEFAULT_WEIGHTS)).right).toBe(40);
});

test('fitted weights can take a match of names away', async () => {
  const files = {
    'infra/outputs.tf': 'output "invoices_feed" { value = "a" }\n',
    'app/main.py': 'import os\nos.environ["INVOICES_FEED"]\n',
  };
  expect(await said({ ...files, [FILE]: 'version: 1' })).toEqual(['error INVOICES_FEED']);
  expect(await said({ ...files, [FILE]: 'version: 1\nweights: { name: 2 }' })).toEqual([]);
});
