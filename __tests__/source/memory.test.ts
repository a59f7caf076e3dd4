import { expect, test } from '@jest/globals';
import { check } from '../../src/index.js';
import { LIMITS } from '../../src/model/limits.js';
import { checkChange } from '../support/gate.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createRepository } from '../support/repository.js';

test('a change in memory gets the report that it gets in git', async () => {
  const files = { ...REQUIRES_HOST, 'api/old.py': 'import os\n', 'api-docs/a.py': Buffer.from([0, 0, 0, 1]) };
  const edits = { 'api/old.py': null, 'api/large.py': '#'.repeat(LIMITS.fileBytes + 1), ...RENAME_HOST };
  const inGit = await check({
    repo: createRepository(files, edits),
    base: 'main',
    head: 'change',
    cache: false,
  });
  expect([inGit.verdict, inGit.skipped.map(({ path }) => path)]).toEqual([
    'block',
    ['api-docs/a.py', 'api/large.py'],
  ]);
  expect({ ...(await checkChange(files, edits)), commits: null }).toEqual({ ...inGit, commits: null });
});
