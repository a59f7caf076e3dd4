import { describe, expect, test } from '@jest/globals';
import { isNewer } from '../../../src/extensions/federation/revision.js';
import { memorySharedStore, publishSnapshot, scan, StoreError } from '../../../src/index.js';
import type { PublishOptions } from '../../../src/index.js';
import { openRepository } from '../../../src/source/repository.js';
import { checkChange } from '../../support/gate.js';
import { CONFIG, DROP_LEDGER, INFRA, NEED_TOKEN, newBreaks, PAYMENTS } from '../../support/organisation.js';
import { applyEdits, createRepository, git, tempFolder } from '../../support/repository.js';

describe('publishing', () => {
  // All commits here have one date, so only history can order them.
  function history() {
    const origin = createRepository(PAYMENTS, NEED_TOKEN);
    const sharedStore = memorySharedStore();
    const [older, newer] = ['main', 'change'].map((branch) => git(origin, 'rev-parse', branch));
    const publish = async (branch: string, options: PublishOptions = {}) => {
      const repo = tempFolder();
      git(repo, 'clone', '--quiet', '--depth=1', `--branch=${branch}`, `file://${origin}`, '.');
      await publishSnapshot({ repo, name: 'payments', sharedStore, cache: false, ...options });
      return (await sharedStore.revisionOf('payments'))?.commit;
    };
    return { older, newer, publish };
  }

  test('goes forwards and never back, even from shallow clones', async () => {
    const { older, newer, publish } = history();
    expect([await publish('main'), await publish('change'), await publish('main')]).toEqual([
      older,
      newer,
      newer,
    ]);
  });

  test('follows a force push back, given --force or the word of the remote', async () => {
    const { older, newer, publish } = history();
    await publish('change');
    expect(await publish('main', { force: true })).toBe(older);
    expect(await publish('change', { currentTip: () => older })).toBe(older);
    expect(await publish('change')).toBe(newer);
    expect(await publish('main', { currentTip: () => older })).toBe(older);
  });

  test.each([
    [2, undefined, true],
    [1, undefined, false],
    [0, undefined, false],
    [2, 'c'.repeat(40), false],
    [0, 'a'.repeat(40), true],
  ])('with no history in common, a date of %d against 1 and the tip at %s', (committedAt, tip, expected) => {
    const ours = { commit: 'a'.repeat(40), committedAt, ancestors: [] };
    const stored = { commit: 'b'.repeat(40), committedAt: 1, ancestors: [] };
    expect(isNewer(ours, stored, { repository: openRepository(createRepository(PAYMENTS)), tip })).toBe(
      expected,
    );
  });
});

describe('a check with a store', () => {
  async function storeOf(repos: Record<string, typeof PAYMENTS>) {
    const store = memorySharedStore();
    for (const [name, files] of Object.entries(repos)) {
      await publishSnapshot({ repo: createRepository(files), name, sharedStore: store, cache: false });
    }
    return store;
  }
  const broken = {
    ...memorySharedStore(),
    find: () => Promise.reject(new StoreError('It is down.', 'Start it.')),
  };

  test('fetches only what bears on the change', async () => {
    const store = await storeOf({ payments: PAYMENTS, orders: PAYMENTS, mail: PAYMENTS });
    const fetched = new Set<string>();
    const find: typeof store.find = async (...args) => {
      const entries = await store.find(...args);
      for (const { repo } of entries) fetched.add(repo);
      return entries;
    };
    const orders = String(INFRA['k8s/payments.yaml']).replaceAll('payments', 'orders');
    const report = await checkChange({ ...INFRA, 'k8s/orders.yaml': orders }, DROP_LEDGER, {
      sharedStore: { ...store, find },
    });
    expect([newBreaks(report).length, [...fetched]]).toEqual([1, ['payments']]);
  });

  test('does not need the store where nothing bears on the change', async () => {
    const report = await checkChange(INFRA, { 'README.md': 'Hello.' }, { sharedStore: broken });
    expect([report.verdict, report.notices]).toEqual(['pass', []]);
  });

  test('warns where the store fails, or fails as configured', async () => {
    expect(await checkChange(INFRA, DROP_LEDGER, { sharedStore: broken })).toMatchObject({
      verdict: 'warn',
      notices: [
        { kind: 'store', message: 'The repositories in the store were NOT checked. It is down. Start it.' },
      ],
    });
    const strict = { ...INFRA, [CONFIG]: 'store: { on_unreachable: fail }' };
    await expect(checkChange(strict, DROP_LEDGER, { sharedStore: broken })).rejects.toThrow('It is down.');
  });

  test('says so where another repository published a newer format', async () => {
    const sharedStore = {
      ...broken,
      find: () => Promise.resolve([{ repo: 'payments', version: 2, body: '{}' }]),
    };
    const { notices } = await checkChange(INFRA, DROP_LEDGER, { sharedStore });
    expect(notices[0].message).toContain('What payments published is a snapshot of version 2');
  });

  test('an audit finds what is already broken between repositories', async () => {
    const repo = createRepository(applyEdits(INFRA, DROP_LEDGER));
    const { findings } = await scan({
      repo,
      head: 'main',
      cache: false,
      sharedStore: await storeOf({ payments: PAYMENTS }),
    });
    expect(findings).toMatchObject([
      { rule: 'env-read-unsupplied', state: 'existing', anchor: { path: 'k8s/payments.yaml' } },
    ]);
  });
});
