// Each part of a plugin, registered from code.
import { describe, expect, test } from '@jest/globals';
import { explainLink, explainWhyNot } from '../../../src/commands/triage/commands.js';
import { inspect } from '../../../src/engine/run.js';
import { check, memoryStorage, scan, type Plugin } from '../../../src/index.js';
import { formatSarif } from '../../../src/report/sarif/sarif.js';
import { breaksOf, brief, checkChange } from '../../support/gate.js';
import { createRepository, type Files } from '../../support/repository.js';
import { CONFIG, configOf } from '../architecture/support.js';

const withPlugin = (parts: Partial<Plugin>) => ({ plugins: [{ name: 'mine', ...parts }] });
const on = (files: Files, parts: Partial<Plugin>) => ({
  repo: createRepository(files),
  head: 'main',
  cache: false,
  ...withPlugin(parts),
});

/** Each `.facts` file is, as JSON, what its parser returns. */
const parsers = [{ name: 'facts', files: ['**/*.facts'], parse: ({ text }) => JSON.parse(text) }];
const facts = (parsed: object) => JSON.stringify(parsed);

const SERVICE = {
  'compose.yaml': 'services:\n  api:\n    build: api\n    environment:\n      TOKEN: a\n',
  'api/Dockerfile': 'FROM python\nCOPY . .\n',
  'api/app.py': 'print(1)\n',
};
const NO_TOKEN = { 'compose.yaml': ['TOKEN', 'OTHER'] as [string, string] };

describe('parsers', () => {
  test('a node of its own is renamed while a file depends on it', async () => {
    const flag = (name: string) => facts({ nodes: [{ id: `flag:${name}`, type: 'flag' }] });
    const files = {
      'flags.facts': flag('checkout'),
      'use.facts': facts({ edges: [{ from: 'flag:checkout' }] }),
    };
    const { findings } = await checkChange(
      files,
      { 'flags.facts': flag('checkout2') },
      withPlugin({ parsers }),
    );
    expect(findings.map(brief)).toEqual(['error plugin-reference-missing checkout use.facts:1']);
    expect(findings[0].renamedTo).toBe('checkout2');
  });

  test('an edge may lead from a built-in node, and from an unknown one unless it is required', async () => {
    const files = {
      'main.tf': 'output "host" { value = 1 }\n',
      'use.facts': facts({ edges: [{ from: 'infra:host' }, { from: 'flag:elsewhere' }] }),
    };
    const edits = { 'main.tf': '', 'new.facts': facts({ edges: [{ from: 'flag:typo', required: true }] }) };
    expect(await breaksOf(files, edits, withPlugin({ parsers }))).toEqual([
      'error plugin-reference-missing host use.facts:1',
      'error plugin-reference-missing typo new.facts:1',
    ]);
  });

  test('a file that a change breaks is not taken as emptied', async () => {
    const files = {
      'flags.facts': facts({ nodes: [{ id: 'flag:a', type: 'flag' }] }),
      'use.facts': facts({ edges: [{ from: 'flag:a' }] }),
    };
    const edits = { 'flags.facts': facts({ unparsable: { reason: 'cut short' } }) };
    expect(await breaksOf(files, edits, withPlugin({ parsers }))).toEqual([
      'warning file-unparsable flags.facts',
    ]);
  });

  test('its reads count in the deployment that ships the file', async () => {
    const reads = facts({ reads: [{ name: 'TOKEN', line: 3 }] });
    const files = { ...SERVICE, 'api/a.facts': reads, 'other/b.facts': reads };
    expect(await breaksOf(files, NO_TOKEN, withPlugin({ parsers }))).toEqual([
      'error env-provider-removed TOKEN api/a.facts:3 in Compose service api (compose.yaml)',
    ]);
  });

  test('it may bring a deployment and its variables', async () => {
    const job = (name: string) =>
      facts({ deployments: [{ id: 'nomad:api', code: ['api'] }], supplies: [{ name, to: 'nomad:api' }] });
    const files = { 'job.facts': job('TOKEN'), 'api/app.py': 'import os\nos.environ["TOKEN"]\n' };
    expect(await breaksOf(files, { 'job.facts': job('KEY') }, withPlugin({ parsers }))).toEqual([
      'error env-provider-removed TOKEN api/app.py:2 in `nomad:api`',
    ]);
  });

  test.each([
    [false, ['error env-provider-removed TOKEN api/app.py:2 in Compose service api (compose.yaml)']],
    [true, []],
  ])('with replaces: %s', async (replaces, expected) => {
    const files = { ...SERVICE, 'api/app.py': 'import os\nos.environ["TOKEN"]\n' };
    const silent = { name: 'silent', files: ['**/*.py'], replaces, parse: () => undefined };
    expect(await breaksOf(files, NO_TOKEN, withPlugin({ parsers: [silent] }))).toEqual(expected);
  });

  test('an extractor adds a query to a language', async () => {
    const extractor = {
      name: 'fields',
      language: 'python' as const,
      query: '(attribute object: (identifier) @of attribute: (identifier) @name (#eq? @of "vault"))',
      extract: ({ name }) => ({ reads: [{ name: name.text, line: name.line }] }),
    };
    const files = { ...SERVICE, 'api/app.py': 'other.TOKEN\nvault.TOKEN\n' };
    expect(await breaksOf(files, NO_TOKEN, withPlugin({ extractors: [extractor] }))).toEqual([
      'error env-provider-removed TOKEN api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });
});

describe('stitching rules', () => {
  const files = {
    'all.facts': facts({
      nodes: [
        { id: 'topic:orders', type: 'topic' },
        { id: 'job:orders', type: 'job' },
        { id: 'job:refunds', type: 'job' },
      ],
    }),
  };
  const simple = {
    name: 'TopicRule',
    sourceTypes: ['topic'],
    targetTypes: ['job'],
    filter: (topic, job) => topic.name === job.name,
    confidence: 0.7,
    metadata: () => ({ why: 'same name' }),
  };
  const whole = {
    name: 'TopicRule',
    links: () => [
      { from: 'topic:orders', to: 'job:orders', confidence: 0.7, metadata: { why: 'same name' } },
    ],
  };
  const strict = { ...files, [CONFIG]: 'stitching: { rules: { TopicRule: { min_confidence: 0.9 } } }' };

  test.each([simple, whole])('%# links, obeys its threshold, and is explained', async (rule) => {
    const parts = { parsers, rules: [rule] };
    const { lines } = await explainLink('topic:orders', 'job:orders', on(files, parts));
    expect(lines).toEqual(expect.arrayContaining(['Notes (TopicRule)', '  why  same name']));
    const { data } = await explainWhyNot('job:orders', 'topic:orders', on(strict, parts));
    expect(data).toMatchObject({ rule: 'TopicRule', obstacle: 'below-threshold', shortfall: 0.2 });
  });

  test('explain-why-not names the filter', async () => {
    const { data } = await explainWhyNot(
      'topic:orders',
      'job:refunds',
      on(files, { parsers, rules: [simple] }),
    );
    expect(data).toMatchObject({ verdict: 'Not linked: the filter of TopicRule turns the pair down.' });
  });
});

describe('checks and collectors', () => {
  test('a check of each dependency gates only what is new, and its rule reaches SARIF', async () => {
    const checks = [
      {
        name: 'no-legacy',
        description: 'Nothing new may use legacy code.',
        dependency: ({ dependency }) => (dependency.layers.includes('Old') ? 'Uses legacy code.' : undefined),
      },
    ];
    const collectors = [{ type: 'prefix', matches: (node, value) => node.name.startsWith(value) }];
    const files = {
      'old_a.py': '',
      'b.py': 'import old_a',
      ...configOf(
        { Old: [{ type: 'prefix', value: 'old_' }] },
        { gate: { rules: { 'no-legacy': { level: 'warning' } } } },
      ),
    };
    const report = await checkChange(files, { 'c.py': 'import old_a' }, withPlugin({ checks, collectors }));
    expect(report.findings.map((one) => `${one.state} ${brief(one)}`)).toEqual([
      'new warning no-legacy old_a.py c.py:1',
      'existing warning no-legacy old_a.py b.py:1',
    ]);
    expect(JSON.parse(formatSarif(report, {})).runs[0].tool.driver.rules).toMatchObject([
      { id: 'no-legacy', shortDescription: { text: 'Nothing new may use legacy code.' } },
    ]);
  });

  test('a check of the whole result', async () => {
    const result = ({ graph }) =>
      [...graph.nodes.values()]
        .filter(({ id, type }) => type === 'variable' && graph.edgesFrom(id).length === 0)
        .map(({ id }) => ({ node: id, message: 'Unused.' }));
    const checks = [{ name: 'unused-variable', description: 'Remove it.', result }];
    const edits = { 'b.tf': 'variable "b" {}\n' };
    expect(await breaksOf({ 'a.tf': 'variable "a" {}\n' }, edits, withPlugin({ checks }))).toEqual([
      'error unused-variable b b.tf:1',
    ]);
  });
});

test('hooks hear of a run once, even where it is repeated under the settings of the base', async () => {
  const heard: string[] = [];
  const hooks = {
    scanStart: async ({ mode }) => heard.push(mode),
    fileParsed: ({ path }) => heard.push(path),
    stitchComplete: ({ graph }) => heard.push(`${graph.nodes.size} nodes`),
    analysisComplete: async (report) => {
      heard.push(report.notices[0].kind);
      report.verdict = 'block';
    },
  };
  const repo = createRepository({ 'a.tf': 'variable "a" {}\n' }, { [CONFIG]: '' });
  const { verdict } = await check({
    repo,
    base: 'main',
    head: 'change',
    cache: false,
    ...withPlugin({ hooks }),
  });
  expect([...new Set(heard)].filter((one) => one !== CONFIG)).toEqual(['check', 'a.tf', '1 nodes', 'policy']);
  expect([verdict, heard.filter((one) => one === '1 nodes').length]).toEqual(['pass', 2]);
});

test('a storage takes the place of the cache, and a version says when to trust it', async () => {
  const store = memoryStorage();
  const repo = createRepository({ 'a.facts': '{}' });
  const parsedWith = async (version?: string) =>
    (await scan({ repo, head: 'main', ...withPlugin({ parsers, version, storage: () => store }) })).stats
      .parsed;
  const counts = [];
  for (const version of ['1', '1', '2', undefined, undefined]) counts.push(await parsedWith(version));
  expect(counts).toEqual([1, 0, 1, 1, 1]);
});

describe('a faulty plugin is named', () => {
  const fail = () => {
    throw new Error('oops');
  };
  const parsing = (parse) => ({ parsers: [{ name: 'p', files: ['*.py'], parse }] });
  const checking = (parts) => ({ checks: [{ name: 'c', description: 'd', ...parts }] });

  test.each([
    [{ parser: [] }, 'it has the unknown key `parser`'],
    [{ rules: [{ name: 'R' }] }, '`rules.0` needs either `links`'],
    [{ formatters: [{ name: 'json', format: fail }] }, 'there is already a formatter called `json`'],
    [parsing(fail), 'on a.py, the parser `p` failed: oops'],
    [parsing(async () => fail()), 'has to be synchronous'],
    [parsing(() => ({ nodes: [{ id: 'x', type: 't' }] })), '`nodes.0.id` has to be `domain:name`'],
    [parsing(() => ({ reads: [{ line: 1 }] })), '`reads.0.name` is missing'],
    [parsing(() => ({ deployments: [{ id: 'a:b', code: ['..'] }] })), 'leads out of the repository'],
    [{ extractors: [{ name: 'e', language: 'python', query: '(nope)', extract: fail }] }, 'grammar refuses'],
    [{ rules: [{ name: 'R', links: () => [{ from: 'a:b', to: 'c:d' }] }] }, 'linked `a:b`, which is not in'],
    [
      { rules: [{ name: 'R', sourceTypes: ['file'], targetTypes: ['file'], confidence: () => 7 }] },
      'has to be a number from 0 to 1',
    ],
    [checking({ dependency: () => true }), 'the check `c` gave a value that cannot be used'],
    [checking({ result: () => [{ node: 'a:b', message: 'm' }] }), 'named `a:b`, which is not in the graph'],
    [{ hooks: { analysisComplete: async () => fail() } }, 'the hook `analysisComplete` failed: oops'],
    [{ storage: () => ({}) }, 'the storage gave a value that cannot be used'],
  ])('%# %j', async (parts, cause) => {
    // An audit stitches only where something looks at the edges, as this hook does.
    const all = { hooks: { stitchComplete: ({ graph }) => graph.edges }, ...parts } as Partial<Plugin>;
    const options = { ...on({ 'a.py': 'import b', 'b.py': '' }, all), cache: true };
    const { message } = await scan(options).catch((error) => error);
    expect(message).toContain('In the plugin `mine`, ');
    expect(message).toContain(cause);
  });
});

describe('with config alone', () => {
  test('a convention links paths that share a name', async () => {
    const files = {
      [CONFIG]: 'conventions: [{ from: "modules/{name}/", to: "services/{name}_service.py" }]',
      'modules/user-data/main.tf': 'resource "aws_s3_bucket" "store" {}\n',
      'services/user_data_service.py': '',
      'services/other_service.py': '',
    };
    const links = await inspect(on(files, {}), ({ analysis }) => analysis.links);
    expect(links).toContainEqual(
      expect.objectContaining({ from: expect.stringContaining('aws_s3_bucket.store'), confidence: 0.9 }),
    );
    expect(new Set(links.map(({ to }) => to))).toEqual(new Set(['file://services/user_data_service.py']));
  });

  test('a convention without a shared placeholder is refused', async () => {
    const files = { [CONFIG]: 'conventions: [{ from: "a/{x}", to: "b/{y}" }]' };
    await expect(scan(on(files, {}))).rejects.toThrow('share no placeholder');
  });

  test.each([
    ['from house import secret\nsecret("app", "TOKEN")', 'error env-provider-removed'],
    ['from house import secret as s\ns("app", "TOKEN")', 'error env-provider-removed'],
    ['import house\nhouse.secret("app", "TOKEN", "none")', 'warning env-default-fallback'],
    ['import house\nhouse.top_secret("app", "TOKEN")', undefined],
  ])('a house function: %j', async (code, expected) => {
    const config = 'env_functions: [{ name: secret, argument: 2, default_argument: 3 }]';
    expect(await breaksOf({ ...SERVICE, [CONFIG]: config, 'api/app.py': code }, NO_TOKEN)).toEqual(
      expected ? [`${expected} TOKEN api/app.py:2 in Compose service api (compose.yaml)`] : [],
    );
  });
});
