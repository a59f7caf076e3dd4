// Repositories of one organisation upgrade one at a time, so each release must read its neighbours' snapshots.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { keysOf } from '../../src/extensions/federation/keys.js';
import { readSnapshot, writeEntry, writeSnapshot } from '../../src/extensions/federation/snapshot/format.js';
import { check, exportSnapshot, memorySharedStore, publishSnapshot } from '../../src/index.js';
import type { Publication } from '../../src/index.js';
import { CONFIG, DROP_LEDGER, INFRA, newBreaks, PAYMENTS } from '../support/organisation.js';
import { createRepository } from '../support/repository.js';
import { PROJECTS } from './fixtures/projects.mjs';
import * as released from './fixtures/snapshot-reader.js';

const LATER = { kind: 'hologram', name: 'payments' } as never;
const LOST = ['error env-provider-removed LEDGER_URL payments//main.py:3 in Deployment payments (k8s)'];
const SKIPPED = {
  kind: 'snapshot',
  message:
    'Skipped parts of `payments` whose kind this release does not know: `hologram`. Upgrade Stitchgate here to check them.',
};

async function publicationOf(files, name) {
  let publication!: Publication;
  const replace = async (given) => Boolean((publication = given));
  const options = { repo: createRepository(files), head: 'main', name, cache: false };
  await publishSnapshot({ ...options, sharedStore: { ...memorySharedStore(), replace } });
  return { publication, text: await exportSnapshot(options) };
}

function checkInfra(files, options = {}) {
  const repo = createRepository({ ...INFRA, ...files }, DROP_LEDGER);
  return check({ repo, base: 'main', head: 'change', cache: false, ...options });
}

const checkAgainst = (snapshot) =>
  checkInfra({
    [CONFIG]: 'repo_name: infra\nrepos: [{ name: payments, snapshot: payments.snapshot }]',
    'payments.snapshot': JSON.stringify(snapshot),
  });

describe('a repository on 0.1.0', () => {
  test('reads what this release exports and publishes, of every kind that it knows', async () => {
    const kinds = new Set();
    const { files, others } = PROJECTS['across repositories'];
    for (const [name, contents] of Object.entries({ ours: files, ...others })) {
      const { text, publication } = await publicationOf(contents, name);
      const { version, entries } = publication;
      const parts = released.readSnapshot(text);
      const reachable = entries.filter(({ keys }) => keys.some(released.mayAskFor));
      expect(reachable.map(({ body }) => released.readEntry({ version, body }))).toEqual(parts);
      for (const { kind } of parts) kinds.add(kind);
    }
    expect([...kinds].sort()).toEqual(['deployment', 'holder', 'image', 'output', 'read', 'reference']);
  });

  test('does not see a later kind in a file, though this release does', () => {
    const frozen = readFileSync(
      new URL('../extensions/federation/fixtures/v1.snapshot', import.meta.url),
      'utf8',
    );
    const { parts } = readSnapshot(frozen, 'v1');
    const text = writeSnapshot({ repo: 'payments', parts: [LATER, ...parts] });
    expect(released.readSnapshot(text)).toEqual(released.readSnapshot(frozen));
    expect(readSnapshot(text, 'v1')).toEqual({ parts, unknownKinds: ['hologram'] });
  });

  test('never asks the store for a later kind, whatever that is filed under', () => {
    const keys = ['builds payments', 'outputs dbhost'];
    expect(keys.filter(released.mayAskFor)).toEqual(keys);
    expect(writeEntry(LATER, keys).keys.map(released.mayAskFor)).toEqual([false, false]);
  });
});

describe('a kind of part that this release does not know', () => {
  test.each(['parts', 'moreParts'])('is skipped with a notice under `%s`', async (field) => {
    const snapshot = JSON.parse((await publicationOf(PAYMENTS, 'payments')).text);
    const report = await checkAgainst({ ...snapshot, [field]: [LATER, LATER, ...(snapshot[field] ?? [])] });
    expect(newBreaks(report)).toEqual(LOST);
    expect(report.notices).toEqual([SKIPPED]);
  });

  test('changes no verdict', async () => {
    const report = await checkAgainst({ format: 'stitchgate-snapshot', version: 1, parts: [LATER] });
    expect(report).toMatchObject({ verdict: 'pass', notices: [SKIPPED] });
  });

  test('is skipped with a notice in the store', async () => {
    const { publication } = await publicationOf(PAYMENTS, 'payments');
    const later = writeEntry(LATER, keysOf(JSON.parse(publication.entries[0].body)).filedUnder);
    const sharedStore = memorySharedStore();
    await sharedStore.replace({ ...publication, entries: [later, ...publication.entries] }, undefined);
    const report = await checkInfra({ [CONFIG]: 'repo_name: infra' }, { sharedStore });
    expect(newBreaks(report)).toEqual(LOST);
    expect(report.notices).toEqual([SKIPPED]);
  });

  test.each([
    [{ kind: 'output' }, 'moreParts.0.node'],
    [{ kind: 'not `a` word' }, 'moreParts.0.kind'],
    [{}, 'moreParts.0.kind'],
    [null, 'moreParts.0'],
  ])('is not what %j is taken for', (part, place) => {
    const text = JSON.stringify({ format: 'stitchgate-snapshot', version: 1, parts: [], moreParts: [part] });
    expect(() => readSnapshot(text, 'file')).toThrow(`file is damaged at \`${place}\`.`);
  });
});
