// Runs small before/after projects through the whole engine, in memory.
import { expect } from '@jest/globals';
import { checkSides, inspectSubject, scanSubject, type Inspection } from '../../src/engine/run.js';
import { check, memoryStorage } from '../../src/index.js';
import type { CheckOptions, Finding, Report } from '../../src/index.js';
import { formatSite } from '../../src/model/site.js';
import { changeInMemory, subjectInMemory } from './memory.js';
import { createRepository, type Edits, type Files } from './repository.js';

/** Checks a change cold and then warm, which must agree, so that every test also tests the cache. */
export function checkChange(files: Files, edits: Edits, options: CheckOptions = {}) {
  return coldAndWarm((all) => checkSides(changeInMemory(files, edits), all), options);
}

/** The same, for what only git can do: look up a commit, or a file in one. */
export function checkChangeInGit(files: Files, edits: Edits, options: CheckOptions = {}) {
  return coldAndWarm(check, {
    repo: createRepository(files, edits),
    base: 'main',
    head: 'change',
    ...options,
  });
}

async function coldAndWarm(run: (options: CheckOptions) => Promise<Report>, options: CheckOptions) {
  const all = { cache: memoryStorage(), ...options };
  const cold = await run(all);
  const warm = await run(all);
  expect({ ...warm, stats: null }).toEqual({ ...cold, stats: null });
  for (const { confidence, doubts } of [...cold.findings, ...cold.suppressed]) {
    expect(doubts.length > 0).toBe(confidence < 1);
  }
  return cold;
}

export function scanFiles(files: Files) {
  return scanSubject(subjectInMemory(files), { cache: false });
}

export function inspectFiles<Result>(files: Files, look: (inspection: Inspection) => Result) {
  return inspectSubject(subjectInMemory(files), { cache: false }, look);
}

/** `error env-provider-removed DB_HOST api/db.py:4 in Pod api (k8s)`, with each consumer and deployment. */
export function brief({ level, rule, name, locations, deployments }: Finding) {
  const consumers = locations.filter(({ role }) => role === 'consumer').map(formatSite);
  const where = deployments.length > 0 ? ['in', deployments.join(', ')] : [];
  return [level, rule, name, ...consumers, ...where].join(' ');
}

export function newFindings({ findings }: Report) {
  return findings.filter(({ state }) => state === 'new').map(brief);
}

/** All that a change newly breaks, in brief. */
export async function breaksOf(files: Files, edits: Edits, options?: CheckOptions) {
  return newFindings(await checkChange(files, edits, options));
}
