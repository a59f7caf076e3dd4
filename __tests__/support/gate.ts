// Runs small before/after projects through the library's real entry points.
import { expect } from '@jest/globals';
import { inspect, type Inspection } from '../../src/engine/run.js';
import { check, memoryStorage, scan } from '../../src/index.js';
import type { CheckOptions, Finding, Report } from '../../src/index.js';
import { createRepository, type Edits, type Files } from './repository.js';

/** Checks a change cold and then warm, which must agree, so that every test also tests the cache. */
export async function checkChange(files: Files, edits: Edits, options: CheckOptions = {}) {
  const all = {
    repo: createRepository(files, edits),
    base: 'main',
    head: 'change',
    cache: memoryStorage(),
    ...options,
  };
  const cold = await check(all);
  const warm = await check(all);
  expect({ ...warm, stats: null }).toEqual({ ...cold, stats: null });
  return cold;
}

export function scanFiles(files: Files) {
  return scan({ repo: createRepository(files), head: 'main', cache: false });
}

export function inspectFiles<Result>(files: Files, look: (inspection: Inspection) => Result) {
  return inspect({ repo: createRepository(files), head: 'main', cache: false }, look);
}

/** `error env-provider-removed DB_HOST api/db.py:4`, with each consumer. */
export function brief({ level, rule, name, locations }: Finding) {
  const consumers = locations
    .filter(({ role }) => role === 'consumer')
    .map(({ path, line }) => `${path}:${line}`);
  return [level, rule, name, ...consumers].join(' ');
}

export function newFindings({ findings }: Report) {
  return findings.filter(({ state }) => state === 'new').map(brief);
}

/** All that a change newly breaks, in brief. */
export async function breaksOf(files: Files, edits: Edits, options?: CheckOptions) {
  return newFindings(await checkChange(files, edits, options));
}
