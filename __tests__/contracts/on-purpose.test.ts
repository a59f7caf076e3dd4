// Changes that look like breaks, and are most often meant.
import { expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { apiProject, composeFile } from '../support/projects.js';

test.each([
  ['STRIPE_SECRET', '', 'warn'],
  ['STRIPE_SECRET', 'STRIPE_SECRET_KEY=a\n', 'block'],
  ['STRIPE_REGION', '', 'block'],
])('%s leaves .env, which gains %j', async (name, gained, verdict) => {
  const files = {
    '.env': `OTHER=1\n${name}=a\n`,
    'compose.yaml': `services:\n  db: { image: postgres, environment: { A: "\${${name}}" } }\n`,
  };
  expect((await checkChange(files, { '.env': `OTHER=1\n${gained}` })).verdict).toBe(verdict);
});

test.each([
  [['web'], 'block'],
  [['web', 'cron', 'events'], 'warn'],
])('a new setting goes to one service, and not to %j', async (others, verdict) => {
  const compose = (...given: string[]) =>
    composeFile({ builder: given, ...Object.fromEntries(others.map((name) => [name, []])) });
  const edits = {
    'compose.yaml': compose('BUILD_CACHE: a'),
    'api/app.py': 'import os\nCACHE = os.environ.get("BUILD_CACHE")\n',
  };
  expect((await checkChange({ ...apiProject([]), 'compose.yaml': compose() }, edits)).verdict).toBe(verdict);
});

test("a repository's first Dockerfile is not held against an image that was there before", async () => {
  const files = { 'compose.yaml': 'services:\n  kiln: { image: "${NAME}-web" }\n' };
  const { 'api/Dockerfile': dockerfile } = apiProject([]);
  const edits = { 'tool/Dockerfile': dockerfile, 'tool/app.py': 'import os\nos.environ["MODE"]\n' };
  expect((await checkChange(files, edits)).verdict).toBe('pass');
  const built = { ...edits, 'compose.yaml': 'services:\n  kiln: { build: tool }\n' };
  expect((await checkChange(files, built)).verdict).toBe('block');
});
