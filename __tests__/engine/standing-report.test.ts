import { describe, expect, test } from '@jest/globals';
import { checkSides } from '../../src/engine/run.js';
import { memoryStorage, type CheckOptions } from '../../src/index.js';
import { brief } from '../support/gate.js';
import { sidesInMemory } from '../support/memory.js';
import type { Files } from '../support/repository.js';

const FILES = {
  'compose.yaml': 'services:\n  api:\n    build: api\n    env_file: api/settings.txt\n',
  'api/Dockerfile': 'FROM python\nCOPY . .\nCMD ["python", "main.py"]\n',
  'api/main.py': 'import os\nos.environ["DB_HOST"]\nos.environ["API_TOKEN"]\n',
  'api/settings.txt': 'DB_HOST=db\n',
  'docs/guide.md': '# Guide\n',
};
const GUIDE = { 'docs/guide.md': '# A better guide\n' };
const SUPPRESSIONS = {
  '.stitchgate/suppressions.yaml':
    'suppressions:\n  - { source_pattern: "env:API_TOKEN", target_pattern: "*", reason: Later, expires: 2030-01-01 }\n',
};

/** Checks a change on a cache that has seen its base. The report must be that of a cold run. */
async function checkWarm(files: Files, edits: Files, options: CheckOptions = {}) {
  const sides = sidesInMemory(files, { ...files, ...edits });
  const cache = memoryStorage();
  await checkSides(sidesInMemory(files, files), { cache, today: '2029-01-01' });
  const change = { today: '2029-01-01', ...options };
  let analysed = false;
  const report = await checkSides(sides, { ...change, cache, onProgress: () => (analysed = true) });
  expect({ ...report, stats: null }).toEqual({
    ...(await checkSides(sides, { ...change, cache: false })),
    stats: null,
  });
  return { analysed, findings: report.findings.map(brief), stats: report.stats };
}

test('a change to files that nothing reads gets the existing findings, with no analysis', async () => {
  expect(await checkWarm(FILES, GUIDE)).toMatchObject({
    analysed: false,
    findings: ['error env-read-unsupplied API_TOKEN api/main.py:3 in Compose service api (compose.yaml)'],
    stats: { parsed: 0, deployments: 1 },
  });
});

describe('the stored report does not answer for', () => {
  test.each<[string, Files, Files, CheckOptions?]>([
    ['a parsed file', FILES, { 'api/main.py': 'import os\n' }],
    ['a file that is read only on demand', FILES, { 'api/settings.txt': 'OTHER=1\n' }],
    ['a new file', FILES, { 'api/other.py': 'import os\n' }],
    ['new settings', FILES, { '.stitchgate/config.yaml': 'provided_externally: [API_TOKEN]\n' }],
    [
      'edited settings',
      { ...FILES, ...SUPPRESSIONS },
      { '.stitchgate/suppressions.yaml': 'suppressions: []\n' },
    ],
    [
      'a day on which a suppression has expired',
      { ...FILES, ...SUPPRESSIONS },
      GUIDE,
      { today: '2031-01-01' },
    ],
    ['other thresholds', FILES, GUIDE, { overrides: { minConfidence: 1 } }],
    ['a run with a plugin', FILES, GUIDE, { plugins: [{ name: 'house', version: '1' }] }],
  ])('%s', async (_, ...[files, edits, options]) => {
    expect((await checkWarm(files, edits, options)).analysed).toBe(true);
  });
});
