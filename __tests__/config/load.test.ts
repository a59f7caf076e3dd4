import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { loadConfig, type LoadOptions } from '../../src/config/load.js';
import { UsageError } from '../../src/model/errors.js';
import { settingsOnDisk } from '../../src/source/settings.js';
import { tempFolder, writeFiles, type Files } from '../support/repository.js';

const CONFIG = '.stitchgate/config.yaml';
const ruleIds = ['env-provider-removed', 'env-read-unsupplied'];

function loadFrom(root: string, options: Partial<LoadOptions> = {}) {
  return loadConfig(settingsOnDisk(root), { ruleIds, today: '2027-01-01', ...options });
}

function load(files: Files, options?: Partial<LoadOptions>) {
  const root = tempFolder();
  writeFiles(root, files);
  return loadFrom(root, options);
}

const loadFixture = (name: string) => loadFrom(fileURLToPath(new URL(`fixtures/${name}`, import.meta.url)));

async function failureOf(files: Files) {
  const error = await load(files).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return `${error.message} ${error.remedy}`;
}

describe('stored settings', () => {
  test('the files of the first release', async () => {
    const vault = {
      id: 'vault',
      sourcePattern: 'env:TOKEN',
      reason: 'Vault injects it',
      rule: 'env-provider-removed',
      expires: '2030-01-31',
    };
    const { config, notices } = await loadFixture('v0');
    expect(notices).toEqual([]);
    expect(config).toMatchObject({
      include: ['services/**', 'infra/**'],
      exclude: ['examples/**'],
      providedExternally: ['DD_*'],
      deployments: [{ match: 'k8s:*/payments*', code: ['services/pay/**'] }],
      links: [{ from: 'infra:output.rds_endpoint', to: 'env:DATABASE_HOST' }],
      gate: {
        minConfidence: 0.85,
        failOn: 'warning',
        rules: {
          'env-provider-removed': { level: 'error', minConfidence: 0.7 },
          'env-read-unsupplied': { level: 'off' },
        },
      },
      overrides: [
        { paths: ['services/legacy', 'services/legacy/**'], gateConfidence: 0.95, linkConfidence: 0.9 },
      ],
      stitching: {
        minConfidence: 0.6,
        minTokenOverlap: 2,
        minTokenLength: 3,
        stopWords: ['acme'],
        commonTokens: ['shop'],
        signalWeights: {
          exact_match: 1,
          normalized_match: 0.95,
          token_overlap_high: 0.75,
          suffix_match: 0.6,
          prefix_match: 0.5,
          contains: 0.35,
          single_token: 0.1,
        },
        penaltyMultipliers: { common_token: 0.6 },
        rules: { EnvVarToInfraRule: { minConfidence: 0.65 } },
      },
      suppressions: [
        {
          id: 'f403003a',
          sourcePattern: 'env:*_ID',
          targetPattern: 'infra:*',
          reason: 'Ids are not infrastructure',
        },
        { ...vault, targetPattern: 'api/a.py' },
        { ...vault, targetPattern: 'api/b.py' },
      ],
      feedback: [
        {
          source: 'infra:output.db_host@infra',
          target: 'env:DB_HOST',
          verdict: 'confirmed',
          rule: 'EnvVarToInfraRule',
          score: 0.63,
          signals: ['normalized_match'],
        },
        { source: 'infra:output.user_pool', target: 'env:USER_POOL_SIZE', verdict: 'rejected' },
      ],
    });
  });

  test("jnkn's files, with a notice for its other keys", async () => {
    const { config, notices } = await loadFixture('jnkn');
    expect(config.stitching).toMatchObject({ minConfidence: 0.6, stopWords: [] });
    expect(config.suppressions).toEqual([
      {
        id: '0c1d2e3f',
        sourcePattern: 'env:HOST',
        targetPattern: 'infra:*',
        reason: 'No reason given',
        expires: '2031-03-01',
      },
      { id: '2', sourcePattern: 'env:*_ARN', targetPattern: 'infra:*', reason: 'Too generic' },
    ]);
    expect(notices).toEqual([
      {
        kind: 'config',
        message:
          '.jnkn/config.yaml has keys that Stitchgate does not use: stitching.blocked_tokens, version, project_name, scan, telemetry.',
      },
      {
        kind: 'config',
        message: '.jnkn/config.yaml names a rule that Stitchgate does not have: HomeMadeRule.',
      },
    ]);
  });
});

describe('precedence', () => {
  test.each([
    ['', 0.5, 2],
    ['preset: conservative', 0.7, 3],
    ['preset: balanced', 0.5, 2],
    ['preset: exploratory', 0.3, 1],
    ['preset: exploratory\nconfidence: { min_threshold: 0.4 }', 0.4, 1],
    ['preset: conservative\nstitching: { min_confidence: 0 }', 0, 3],
  ])('%j', async (text, minConfidence, minTokenOverlap) => {
    const { config } = await load({ [CONFIG]: text });
    expect(config.stitching).toMatchObject({ minConfidence, minTokenOverlap });
  });

  test('flags win over the file', async () => {
    const text = 'gate: { min_confidence: 0.9, fail_on: warning }\nstitching: { min_confidence: 0.9 }';
    const overrides = { minConfidence: 0, linkConfidence: 0.2, failOn: 'never' } as const;
    const { config } = await load({ [CONFIG]: text }, { overrides });
    expect(config).toMatchObject({
      gate: { minConfidence: 0, failOn: 'never' },
      stitching: { minConfidence: 0.2 },
    });
  });

  test("a named file replaces the folder's config, and not its suppressions", async () => {
    const files = {
      [CONFIG]: 'not: valid',
      '.stitchgate/suppressions.yaml': 'suppressions: [{ source_pattern: a, target_pattern: b, reason: c }]',
    };
    const { config } = await load(files, { file: { path: 'ci.yaml', text: 'exclude: [a]' } });
    expect([config.exclude, config.suppressions.length]).toEqual([['a'], 1]);
  });

  test('a file left behind in .jnkn/ is named', async () => {
    const files = { [CONFIG]: '', '.jnkn/config.yaml': 'exclude: [a]', '.jnkn/suppressions.yaml': '' };
    const { config, notices } = await load(files);
    expect(config.exclude).toEqual([]);
    expect(notices.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^.jnkn\/suppressions.yaml is not read/),
    ]);
  });
});

describe('files as people save them', () => {
  test.each(['', '# nothing yet\n', '---\n', 'gate:\n  # fail_on: never\nexclude:\n'])(
    '%j gives the defaults',
    async (text) => {
      expect(await load({ [CONFIG]: text })).toEqual(await load({}));
    },
  );

  test.each([
    ['.yml', { '.stitchgate/config.yml': 'exclude: [a]' }],
    ['a byte-order mark and CRLF', { [CONFIG]: '\uFEFFexclude:\r\n  - a\r\n' }],
    ['UTF-16', { [CONFIG]: Buffer.from('\uFEFFexclude: [a]', 'utf16le') }],
    ['an alias', { [CONFIG]: 'provided_externally: &a [a]\nexclude: *a' }],
  ])('%s', async (_, files) => {
    expect((await load(files)).config.exclude).toEqual(['a']);
  });
});

describe('mistakes', () => {
  test.each([
    ['gate:\n  min_confidnce: 1', ':2: unknown key `gate.min_confidnce`. Did you mean `min_confidence`?'],
    ['\n\nexcludes: []', ':2: unknown key `excludes`. Did you mean `exclude`?'],
    ['__proto__: {}', ':1: unknown key `__proto__`.'],
    ['gate:\n  min_confidence: 80', ':2: `gate.min_confidence` cannot be 80. Write a number from 0 to 1'],
    ['gate:\n  fail_on: warn', ':2: `gate.fail_on` cannot be "warn". Did you mean `warning`?'],
    [
      'gate:\n  rules:\n    env-provider-remove: {}',
      ':3: unknown rule `env-provider-remove`. Did you mean `env-provider-removed`?',
    ],
    ['stitching:\n  rules:\n    EnvToInfraRule: {}', 'Did you mean `EnvVarToInfraRule`?'],
    ['stitching: { min_token_length: 1.5 }', 'cannot be 1.5. Write a whole number'],
    ['links:\n  - { from: a, to: b }\n  - from: a', ':3: `links.to` is missing.'],
    ['exclude: docs', ':1: `exclude` cannot be "docs". Write a list'],
    ['include: []', '`include` cannot be an empty list. List at least one.'],
    [
      'exclude:\n  - **/gen',
      ':2: YAML reads a value that starts with `*` as an alias. Put the pattern in quotes.',
    ],
    ['gate:\n\tfail_on: never', ':2: a tab is used to indent.'],
    ['exclude: [a]\nexclude: [b]', ':2: this key is written twice.'],
    ['exclude: [a]\n---\nexclude: [b]', ':2: a second YAML document starts here.'],
    ['exclude: [a', ':1: invalid YAML'],
    ['- a', ':1: the file cannot be this list.'],
    ['links: &a [*a]', ' cannot be expanded'],
  ])('%j', async (text, expected) => {
    const failure = await failureOf({ [CONFIG]: text });
    expect(failure).toContain(expected);
    expect(failure.startsWith(CONFIG)).toBe(true);
  });

  test.each([
    ['source: a, target_pattern: b, reason: c', 'Did you mean `source_pattern`?'],
    ['source_pattern: a, target_pattern: b', '`suppressions.reason` is missing.'],
    ['source_pattern: a, target_pattern: b, reason: c, expires: 2027-02-30', 'Write a date as YYYY-MM-DD.'],
    [
      'source_pattern: a, target_pattern: b, reason: c, rule: env-read',
      'Did you mean `env-read-unsupplied`?',
    ],
    ['source_pattern: a, target_pattern: b, reason: c, id: a;b', 'Use only letters'],
  ])('a suppression with %s', async (entry, expected) => {
    const failure = await failureOf({ '.stitchgate/suppressions.yaml': `suppressions:\n  - { ${entry} }` });
    expect(failure).toContain('.stitchgate/suppressions.yaml:2: ');
    expect(failure).toContain(expected);
  });

  test('a bad value is an error in .jnkn/ too', async () => {
    expect(await failureOf({ '.jnkn/config.yaml': 'stitching: { min_confidence: high }' })).toContain(
      'cannot be "high"',
    );
  });

  test('both spellings of the extension', async () => {
    expect(await failureOf({ [CONFIG]: '', '.stitchgate/config.yml': '' })).toContain('Both ');
  });

  test('a file that holds something else is not quoted', async () => {
    expect(await failureOf({ [CONFIG]: 'PASSWORD=hunter2' })).not.toContain('hunter2');
  });
});
