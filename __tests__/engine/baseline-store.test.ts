import { expect, test } from '@jest/globals';
import { check, memoryStorage } from '../../src/index.js';
import { newFindings } from '../support/gate.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createRepository } from '../support/repository.js';

test('a slot that another run has filled with another tree is not taken for the base', async () => {
  const repo = createRepository(REQUIRES_HOST, RENAME_HOST);
  const [ours, theirs] = [memoryStorage(), memoryStorage()];
  await check({ repo, base: 'main', head: 'main', cache: ours });
  await check({ repo, base: 'change', head: 'change', cache: theirs });
  expect(ours.get('baseline:1')).toBeDefined();
  ours.set('baseline:1', theirs.get('baseline:1')!);

  expect(newFindings(await check({ repo, base: 'main', head: 'change', cache: ours }))).toEqual([
    'error env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
  ]);
});
