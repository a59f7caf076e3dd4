import { describe, expect, test } from '@jest/globals';
import { breaksOf, brief, checkChange, newFindings, scanFiles } from '../support/gate.js';
import { apiProject, composeFile, configMap, pod, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';

const withCode = (...code: string[]) => ({ 'api/app.py': ['import os', ...code, ''].join('\n') });

describe('a provider that goes', () => {
  test('is an error that names both ends, the new name and the remedy', async () => {
    const report = await checkChange(REQUIRES_HOST, RENAME_HOST);
    expect(report.verdict).toBe('block');
    expect(report.findings).toMatchObject([
      {
        rule: 'env-provider-removed',
        name: 'DB_HOST',
        renamedTo: 'DATABASE_HOST',
        confidence: 1,
        band: 'high',
        anchor: { path: 'compose.yaml', line: 5 },
        remedy:
          'Read `DATABASE_HOST` in api/app.py, or keep `DB_HOST` in compose.yaml until nothing reads it.',
        locations: [
          { role: 'consumer', path: 'api/app.py', line: 2 },
          { role: 'provider', path: 'compose.yaml', line: 5, side: 'base' },
          { role: 'replacement', path: 'compose.yaml', line: 5 },
          { role: 'deployment', path: 'compose.yaml', line: 2 },
        ],
      },
    ]);
  });

  test.each([
    [
      'connect(os.getenv("DB_HOST"))',
      ['error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)'],
    ],
    [
      'connect(os.getenv("DB_HOST", "localhost"))',
      ['warning env-default-fallback DB_HOST api/app.py:2 in Compose service api (compose.yaml)'],
    ],
    ['connect(os.getenv("DB_HOST", "db"))', []],
    ['connect()', []],
  ])('read as %s', async (code, expected) => {
    expect(await breaksOf(apiProject(['DB_HOST: db'], code), RENAME_HOST)).toEqual(expected);
  });

  test('together with its read is nothing', async () => {
    expect(
      await breaksOf(REQUIRES_HOST, { ...RENAME_HOST, 'api/app.py': ['DB_HOST', 'DATABASE_HOST'] }),
    ).toEqual([]);
  });

  test('is one finding, however many deployments and lines need it', async () => {
    const files = {
      ...apiProject([], 'a = os.environ["DB_HOST"]', 'b = os.environ["DB_HOST"]'),
      'compose.yaml': composeFile({ web: ['DB_HOST: db'], worker: ['DB_HOST: db'] }),
    };
    const report = await checkChange(files, { 'compose.yaml': composeFile({ web: [], worker: [] }) });
    expect(newFindings(report)).toEqual([
      'error env-provider-removed DB_HOST api/app.py:2 api/app.py:3 in Compose service web (compose.yaml), Compose service worker (compose.yaml)',
    ]);
    expect(report.findings[0].deployments).toHaveLength(2);
  });

  test('only warns where the same change adds a source that cannot be seen', async () => {
    const edits = { 'compose.yaml': `${composeFile({ api: [] })}    env_file: untracked.env\n` };
    expect(await breaksOf(REQUIRES_HOST, { ...edits, '.gitignore': '*.env\n' })).toEqual([
      'warning env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });

  test('with the only unknown source that could have held a required variable blocks', async () => {
    const files = {
      ...REQUIRES_HOST,
      'compose.yaml': `${composeFile({ api: [] })}    env_file: untracked.env\n`,
    };
    expect(await breaksOf(files, { 'compose.yaml': composeFile({ api: [] }) })).toEqual([
      'error env-read-unsupplied DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });

  test('still blocks where that source was there before', async () => {
    const files = {
      ...REQUIRES_HOST,
      'compose.yaml': `${REQUIRES_HOST['compose.yaml']}    env_file: untracked.env\n`,
    };
    expect(await breaksOf(files, RENAME_HOST)).toEqual([
      'error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });

  test.each([
    ['db', []],
    [
      'localhost',
      ['warning env-default-fallback DB_HOST api/app.py:2 in Compose service api (compose.yaml)'],
    ],
  ])('and leaves the value %s in the image', async (value, expected) => {
    const files = {
      ...REQUIRES_HOST,
      'api/Dockerfile': `${REQUIRES_HOST['api/Dockerfile']}ENV DB_HOST=${value}\n`,
    };
    expect(await breaksOf(files, RENAME_HOST)).toEqual(expected);
  });
});

describe('a new read', () => {
  test.each([
    [
      'x = os.environ["TOKEN"]',
      ['error env-read-unsupplied TOKEN api/app.py:2 in Compose service api (compose.yaml)'],
    ],
    [
      'x = int(os.getenv("TOKEN"))',
      ['error env-read-unsupplied TOKEN api/app.py:2 in Compose service api (compose.yaml)'],
    ],
    [
      'use(os.getenv("TOKEN"))',
      ['warning env-read-unsupplied TOKEN api/app.py:2 in Compose service api (compose.yaml)'],
    ],
    ['use(os.getenv("TOKEN", "none"))', []],
    ['x = os.environ["PATH"]', []],
  ])('%s', async (code, expected) => {
    expect(await breaksOf(apiProject([]), withCode(code))).toEqual(expected);
  });

  test('that is nullable blocks where a sibling deployment was given the variable', async () => {
    const files = { ...apiProject([]), 'compose.yaml': composeFile({ web: [], worker: [] }) };
    const edits = {
      ...withCode('use(os.getenv("TOKEN"))'),
      'compose.yaml': composeFile({ web: ['TOKEN: t'], worker: [] }),
    };
    expect(await breaksOf(files, edits)).toEqual([
      'error env-read-unsupplied TOKEN api/app.py:2 in Compose service worker (compose.yaml)',
    ]);
  });

  test('that is nullable blocks where it replaces a variable that the deployment still sets', async () => {
    const files = apiProject(['PORT: 80'], 'listen(os.getenv("PORT"))');
    const { findings } = await checkChange(files, { 'api/app.py': ['PORT', 'API_PORT'] });
    expect(findings).toMatchObject([{ level: 'error', name: 'API_PORT', didYouMean: 'PORT' }]);
  });

  test('in an open deployment is a note', async () => {
    const files = {
      ...apiProject([]),
      'compose.yaml': `${composeFile({ api: [] })}    env_file: untracked.env\n`,
    };
    const report = await checkChange(files, withCode('x = os.environ["TOKEN"]'));
    expect([report.verdict, newFindings(report)]).toEqual([
      'pass',
      ['note env-read-unverified TOKEN api/app.py:2 in Compose service api (compose.yaml)'],
    ]);
  });

  test('that is misspelt gets a suggestion', async () => {
    const { findings } = await checkChange(
      apiProject(['DB_ADDRESS: db']),
      withCode('x = os.environ["DB_ADRESS"]'),
    );
    expect(findings).toMatchObject([{ name: 'DB_ADRESS', didYouMean: 'DB_ADDRESS' }]);
  });

  test('that loses its default is new', async () => {
    expect(
      await breaksOf(apiProject([], 'x = os.getenv("TOKEN", "t")'), withCode('x = os.environ["TOKEN"]')),
    ).toEqual(['error env-read-unsupplied TOKEN api/app.py:2 in Compose service api (compose.yaml)']);
  });

  test('with a default warns where the deployment still sets the name that it replaced', async () => {
    const files = apiProject(['WHITE_LIST: a'], 'x = os.getenv("WHITE_LIST", "")');
    expect(await breaksOf(files, { 'api/app.py': ['WHITE', 'ALLOW'] })).toEqual([
      'warning env-default-fallback ALLOW_LIST api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });

  test('is supplied by provided_externally', async () => {
    const files = { ...apiProject([]), '.stitchgate/config.yaml': 'provided_externally: ["DD_*"]\n' };
    expect(await breaksOf(files, withCode('x = os.environ["DD_ENV"]'))).toEqual([]);
  });

  test('is judged in a deployment that the config binds by hand', async () => {
    const files = {
      'k8s/pod.yaml': pod('registry.example.com/opaque'),
      'services/pay/main.py': 'import os\n',
      '.stitchgate/config.yaml': 'deployments:\n  - { match: "k8s:*/api*", code: ["services/pay/**"] }\n',
    };
    expect(await breaksOf(files, { 'services/pay/main.py': 'import os\nos.environ["TOKEN"]\n' })).toEqual([
      'error env-read-unsupplied TOKEN services/pay/main.py:2 in Pod api (k8s)',
    ]);
  });
});

describe('what was already broken', () => {
  const broken = apiProject(['OTHER: x'], 'x = os.environ["TOKEN"]');
  const moved = (from: string, to: string) =>
    Object.fromEntries(
      Object.entries(broken).flatMap(([path, text]) =>
        path.startsWith(from)
          ? [
              [path, null],
              [to + path.slice(from.length), text],
            ]
          : [],
      ),
    );

  test.each([
    ['lines shift', withCode('', '', 'x = os.environ["TOKEN"]')],
    ['the whole project moves', moved('', 'shop/')],
    ['the service is renamed', { 'compose.yaml': composeFile({ backend: ['OTHER: x'] }) }],
  ])('stays existing when %s', async (_, edits) => {
    const { verdict, findings } = await checkChange(broken, edits);
    expect([verdict, findings.map(({ state, name }) => `${state} ${name}`)]).toEqual([
      'pass',
      ['existing TOKEN'],
    ]);
  });

  test('only warns in a further deployment, since the first one does without it', async () => {
    const edits = { 'compose.yaml': composeFile({ api: ['OTHER: x'], worker: [] }) };
    expect(await breaksOf(broken, edits)).toEqual([
      'warning env-read-unsupplied TOKEN api/app.py:2 in Compose service worker (compose.yaml)',
    ]);
  });

  test('fails a scan', async () => {
    const { verdict, findings } = await scanFiles(broken);
    expect([verdict, findings.map(brief)]).toEqual([
      'block',
      ['error env-read-unsupplied TOKEN api/app.py:2 in Compose service api (compose.yaml)'],
    ]);
  });
});

describe('a ConfigMap that is loaded whole', () => {
  const files = {
    ...REQUIRES_HOST,
    'compose.yaml':
      'services:\n  api:\n    image: shop/api\n    build: ./api\n    environment: { DB_HOST: db }\n',
    'k8s/config.yaml': configMap('settings', 'DB_HOST: db'),
    'k8s/pod.yaml': pod('shop/api', 'envFrom:', '  - configMapRef: { name: settings }'),
  };

  test('and renamed is one finding, not one more for each key', async () => {
    const { findings } = await checkChange(files, { 'k8s/config.yaml': ['settings', 'shop-settings'] });
    expect(findings).toMatchObject([{ level: 'error', name: 'settings', renamedTo: 'shop-settings' }]);
  });

  test('and moved to another folder does not block', async () => {
    const report = await checkChange(files, {
      'k8s/config.yaml': null,
      'shared/config.yaml': files['k8s/config.yaml'],
    });
    expect(report.verdict).not.toBe('block');
  });

  test('and no longer parses is not taken as removed', async () => {
    const report = await checkChange(files, { 'k8s/config.yaml': ['DB_HOST: db', 'DB_HOST: ['] });
    expect(newFindings(report)).toEqual(['error file-unparsable k8s/config.yaml']);
    expect(report.skipped).toMatchObject([{ path: 'k8s/config.yaml', changed: true }]);
  });

  test('and changes a value has a blast radius although nothing breaks', async () => {
    const { verdict, blastRadius } = await checkChange(files, { 'k8s/config.yaml': [': db', ': replica'] });
    expect(verdict).toBe('pass');
    expect(
      blastRadius.map(({ id, change, downstream }) => [
        id,
        change,
        downstream.map(({ type, path }) => `${type} ${path}`),
      ]),
    ).toEqual([
      [
        'k8s:configmap/settings/DB_HOST',
        'changed',
        ['env k8s/config.yaml', 'file api/app.py', 'deployment k8s/pod.yaml'],
      ],
    ]);
  });
});

describe('a deployment that is not tied to its code', () => {
  const podWith = (image: string, ...names: string[]) =>
    pod(image, 'env:', ...names.map((name) => `  - { name: ${name}, value: x }`));
  const reading = (...names: string[]) =>
    `import os\n${names.map((name) => `os.environ["${name}"]\n`).join('')}`;

  test.each([
    [
      'a distinctive name',
      'acme/opaque',
      ['LEDGER_URL'],
      'src/app.py',
      ['error env-provider-removed LEDGER_URL src/app.py:2 in Pod api (k8s)'],
    ],
    [
      'a common name',
      'acme/opaque',
      ['DB_HOST'],
      'src/app.py',
      ['warning env-provider-removed DB_HOST src/app.py:2 in Pod api (k8s)'],
    ],
    [
      'a common name among others',
      'acme/opaque',
      ['DB_HOST', 'DB_USER'],
      'src/app.py',
      ['error env-provider-removed DB_HOST src/app.py:2 in Pod api (k8s)'],
    ],
    ['a name that only a tool reads', 'acme/opaque', ['LEDGER_URL'], 'scripts/ping.py', []],
    ["a name, in somebody else's image", 'postgres:17', ['LEDGER_URL'], 'src/app.py', []],
  ])('and loses %s', async (_, image, names, path, expected) => {
    const files = {
      'k8s/pod.yaml': podWith(image, ...names),
      [path]: reading(...names),
      'other/pod.yaml': pod('acme/another'),
    };
    expect(await breaksOf(files, { 'k8s/pod.yaml': [names[0], 'OTHER'] })).toEqual(expected);
  });
});

describe('a variable that a build may inline', () => {
  const web = (variables: string[], code: string) => ({
    'compose.yaml': composeFile({ api: variables }),
    'api/Dockerfile': 'FROM node\nCOPY . .\n',
    'api/app.ts': code,
  });
  const CODE = 'fetch(new URL(import.meta.env.VITE_API_URL));';

  test('is never called missing', async () => {
    expect((await checkChange(web([], ''), { 'api/app.ts': CODE })).verdict).toBe('pass');
  });

  test('can be lost', async () => {
    expect(
      await breaksOf(web(['VITE_API_URL: x'], CODE), { 'compose.yaml': composeFile({ api: [] }) }),
    ).toEqual(['error env-provider-removed VITE_API_URL api/app.ts:1 in Compose service api (compose.yaml)']);
  });
});

test.each([
  ['shop-setings', [{ level: 'warning', name: 'shop-setings', didYouMean: 'shop-settings' }]],
  ['made-elsewhere', []],
])('a new reference to the ConfigMap %s', async (name, expected) => {
  const files = { 'k8s/config.yaml': configMap('shop-settings', 'A: b'), 'k8s/pod.yaml': pod('nginx') };
  const { findings } = await checkChange(files, {
    'k8s/pod.yaml': pod('nginx', 'envFrom:', `  - configMapRef: { name: ${name} }`),
  });
  expect(findings).toMatchObject(expected);
});
