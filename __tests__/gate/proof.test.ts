import { expect, test } from '@jest/globals';
import type { Log } from 'sarif';
import type { Report } from '../../src/api/index.js';
import { uploadableSarif } from '../../src/github/code-scanning.js';
import { checkChange, scanFiles } from '../support/gate.js';
import { apiProject, pod } from '../support/projects.js';

const reading = (...names: string[]) =>
  `import os\n${names.map((name) => `connect(os.getenv("${name}"))\n`).join('')}`;
const guessed = (...names: string[]) => ({
  Dockerfile: 'FROM python:3.13\nCOPY . .\nCMD ["python", "app.py"]\n',
  'app.py': reading(...names),
  'k8s/api.yaml': pod('${IMAGE}', 'env:', ...names.map((name) => `  - { name: ${name}, value: a }`)),
});
const summary = ({ findings }: Report) =>
  findings.map(({ level, name, doubts }) => [level, name, ...doubts.map(({ code }) => code)].join(' '));

test('one guess may block, and two together only warn', async () => {
  const files = guessed('A', 'B', 'C');
  expect(summary(await checkChange(files, { 'app.py': `${files['app.py']}os.environ["D"]\n` }))).toEqual([
    'error D only-dockerfile',
  ]);
  const hinted = { 'app.py': `${files['app.py']}lib.must_getenv("DOCS_URL")\n` };
  expect(summary(await checkChange(files, hinted))).toEqual([
    'warning DOCS_URL two-guesses guessed-helper only-dockerfile',
  ]);
  const config = { '.stitchgate/config.yaml': 'gate:\n  doubts: { two-guesses: off }\n' };
  expect((await checkChange({ ...files, ...config }, hinted)).verdict).toBe('block');
});

test('a variable that was supplied bears out the guess about which code reads it', async () => {
  const files = {
    ...guessed('A'),
    'app.py': 'from lib import must_getenv\nmust_getenv("A_KEY")\n',
    'k8s/api.yaml': guessed('A_KEY')['k8s/api.yaml'],
  };
  expect(summary(await checkChange(files, { 'k8s/api.yaml': pod('${IMAGE}') }))).toEqual([
    'error A_KEY guessed-helper only-dockerfile',
  ]);
});

test("to restate a rule's level does not raise its weaker findings", async () => {
  const config = {
    '.stitchgate/config.yaml': 'gate:\n  rules:\n    env-read-unsupplied: { level: error }\n',
  };
  expect(
    summary(await checkChange({ ...apiProject([]), ...config }, { 'api/app.py': reading('A') })),
  ).toEqual(['warning A']);
});

test('an old finding is uploaded only where it is required and free of doubt, and a new one always', async () => {
  const uploaded = (report: Report) =>
    (JSON.parse(uploadableSarif(report, 'a')) as Log).runs[0]?.results?.map(
      ({ properties }) => properties?.name as string,
    );
  const lines = [
    'os.environ["SURE"]',
    'use(os.getenv("TAG"))',
    'if settings.mode:',
    '    os.environ["GUARDED"]',
  ];
  const report = await scanFiles(apiProject(['A: a'], ...lines.slice(0, 2)));
  expect(summary(report)).toEqual(['error SURE', 'warning TAG']);
  expect(uploaded(report)).toEqual(['SURE']);
  expect(uploaded(await scanFiles(apiProject(['A: a'], ...lines.slice(2))))).toEqual([]);
  expect(uploaded(await checkChange(apiProject(['A: a']), { 'api/app.py': reading('TAG') }))).toEqual([
    'TAG',
  ]);
});
