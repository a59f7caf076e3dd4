import { describe, expect, test } from '@jest/globals';
import { outcomeOf, workflow, type Case } from './support.js';

const DOCKERFILE = `FROM python AS test
COPY checks.ini .
FROM python AS app
WORKDIR /srv
COPY main.py store.py ./
COPY run.sh bin/run.sh
CMD ["bin/run.sh"]
`;
const FILES = {
  'compose.yaml':
    'services:\n  app:\n    build: { context: app, target: app }\n    volumes: [./app.ini:/srv/etc/app.ini]\n',
  'app.ini': '',
  'app/Dockerfile': DOCKERFILE,
  'app/checks.ini': '',
  'app/run.sh': '#!/bin/sh\nexec python main.py etc/app.ini\n',
  'app/main.py': 'import store\n',
  'app/store.py': '',
};

describe('builds', () => {
  test.each<Case>([
    [
      'the context is misspelt',
      { 'compose.yaml': ['context: app', 'context: apps/app'] },
      ['warning build-path-missing apps/app may-be-made'],
    ],
    [
      'the Dockerfile is renamed',
      { 'app/Dockerfile': null, 'app/app.Dockerfile': DOCKERFILE },
      ['error build-path-missing app/Dockerfile'],
    ],
    ['the stage is renamed', { 'app/Dockerfile': ['AS app', 'AS main'] }, ['error build-target-missing app']],
    [
      'the target follows',
      { 'app/Dockerfile': ['AS app', 'AS main'], 'compose.yaml': ['target: app', 'target: main'] },
      [],
    ],
    ['a source goes', { 'app/store.py': null, 'app/main.py': '' }, ['error build-path-missing app/store.py']],
    ['a source is generated from now on', { 'app/store.py': null, '.gitignore': 'store.py\n' }, []],
    ['a source is ignored', { 'app/.dockerignore': 'store.py\n' }, ['error build-path-missing app/store.py']],
    ['a source of a stage that is not built goes', { 'app/checks.ini': null }, []],
    [
      'a new source is written from the root',
      { 'app/Dockerfile': ['WORKDIR', 'COPY app.ini /\nWORKDIR'] },
      ['error build-path-missing app/app.ini'],
    ],
    [
      'a new source is the output of a build',
      { 'app/Dockerfile': ['WORKDIR', 'COPY dist/a.js none* /\nWORKDIR'] },
      [],
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('each combination of a matrix is built, unless it is excluded', async () => {
    const build = workflow(
      "{ uses: docker/build-push-action@v6, with: { file: '${{ matrix.name }}/Dockerfile' } }",
    );
    const withMatrix = (matrix: string) => ({
      '.github/workflows/a.yml': build.replace('    steps', `    strategy: { matrix: ${matrix} }\n    steps`),
    });
    const files = { 'a/Dockerfile': 'FROM base\n', 'b/notes.txt': '', ...withMatrix('{ name: [a] }') };
    expect(await outcomeOf(files, withMatrix('{ name: [a, b] }'))).toEqual([
      'error build-path-missing b/Dockerfile',
    ]);
    expect(await outcomeOf(files, withMatrix('{ name: [a, b], exclude: [{ name: b }] }'))).toEqual([]);
  });
});

describe('entry points, modules and mounts', () => {
  const imports = { 'app/main.py': 'import store\nimport limits\n', 'app/limits.py': '' };

  test.each<Case>([
    [
      'the script is copied elsewhere',
      { 'app/Dockerfile': ['run.sh bin/run.sh', 'run.sh .'] },
      ['error entry-point-missing bin/run.sh'],
    ],
    ['the command follows', { 'app/Dockerfile': DOCKERFILE.replaceAll('bin/run', 'sbin/run') }, []],
    ['a RUN moves it there', { 'app/Dockerfile': ['run.sh bin/run.sh', 'run.sh .\nRUN mv run.sh bin/'] }, []],
    [
      'the working folder leaves the mount',
      { 'app/Dockerfile': ['/srv', '/app'] },
      ['error entry-point-missing etc/app.ini'],
    ],
    [
      'the mounted file goes',
      { 'app.ini': null, 'app/run.sh': [' etc/app.ini', ''] },
      ['error mount-source-missing app.ini'],
    ],
    [
      'the mount goes with it',
      {
        'app.ini': null,
        'app/run.sh': [' etc/app.ini', ''],
        'compose.yaml': ['./app.ini:/srv/etc/app.ini', ''],
      },
      [],
    ],
    ['a new module is not copied', imports, ['error image-module-missing app/limits.py']],
    ['it is copied', { ...imports, 'app/Dockerfile': ['store.py', 'store.py limits.py'] }, []],
    [
      'it is optional',
      { ...imports, 'app/main.py': 'try:\n    import limits\nexcept ImportError:\n    pass\n' },
      [],
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test("a server's module is renamed", async () => {
    const files = {
      'compose.yaml': 'services:\n  app:\n    build: .\n',
      Dockerfile: 'FROM python\nWORKDIR /srv\nCOPY . .\nCMD ["uvicorn", "main:app"]\n',
      'main.py': 'app = 1\n',
    };
    const renamed = { 'main.py': null, 'api.py': 'app = 1\n' };
    expect(await outcomeOf(files, renamed)).toEqual(['error entry-point-missing main:app']);
    expect(await outcomeOf(files, { ...renamed, Dockerfile: ['main:', 'api:'] })).toEqual([]);
  });
});

test('a variable that a bundle inlines must be given to the build', async () => {
  const files = {
    'compose.yaml': 'services:\n  web:\n    build: .\n',
    Dockerfile:
      'FROM node AS build\nWORKDIR /a\nCOPY . .\nRUN npm run build\nFROM nginx\nCOPY --from=build /a/dist /www\n',
    'package.json': '{}',
    'main.js': '',
  };
  const edits = {
    'main.js': 'fetch(new URL("/a", import.meta.env.VITE_URL));\n',
    'compose.yaml': `${files['compose.yaml']}    environment: { VITE_URL: a }\n`,
  };
  expect(await outcomeOf(files, edits)).toEqual(['error build-variable-at-run-time VITE_URL']);
  expect(await outcomeOf(files, { ...edits, Dockerfile: ['RUN', 'ARG VITE_URL\nRUN'] })).toEqual([]);
});
