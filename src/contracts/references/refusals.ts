// What a set's own tool would refuse, in every format. A linker lists the faults, and the new ones are judged here.
import type { Location, Site } from '../../api/index.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import { eachSet } from '../../judge/units.js';
import type { Check, Comparison } from '../../model/analysis.js';
import { groupBy, unique } from '../../model/collections.js';
import type { Paired } from '../../model/contract.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { FILE_PREFIX, fileId, isFileId, withoutScope } from '../../model/graph.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Refusal } from '../../model/refusal.js';
import { stepAt } from '../../model/site.js';

const MAY_BE_GIVEN = doubt('may-be-given', 0.6, 'whoever deploys it may supply what is lacking');

/** A file that does not render has no consumer to make a demand, so this is a check and no contract. */
export const refusalsCheck: Check = {
  rules: [],
  doubts: [MAY_BE_GIVEN],
  run: (comparison) =>
    eachSet(comparison).flatMap((sets) =>
      (sets.now.refusals ?? []).flatMap((refusal) => judgeRefusal(refusal, sets, comparison)),
    ),
};

function judgeRefusal(refusal: Refusal, sets: Paired<DeploymentSet>, comparison: Comparison): Candidate[] {
  const { outside, replaces } = refusal;
  if (isOld(refusal, sets, comparison)) {
    return (outside ?? replaces) ? [] : [candidateOf(refusal, 'existing')];
  }
  if (replaces !== undefined && !isTakenOut(replaces, refusal.site, comparison)) return [];
  const lost = formerSiteOf(refusal, sets.before, comparison);
  const candidate = candidateOf(refusal, 'new', lost);
  if (!outside || lost) return [candidate];

  const wasAccepted = sets.before && !sourcesNeededBy(sets.before).has(outside.source);
  if (!wasAccepted) return outside.isAsked ? [] : [withDoubts(candidate, MAY_BE_GIVEN)];
  // To start asking for something is a decision. An old demand that is no longer met is an accident.
  const isDecision = outside.isAsked && isNewLine(refusal.site, comparison);
  return [withDoubts(candidate, ...doubtIf(isDecision, MAY_BE_GIVEN))];
}

/** A fault that moves to another file is the same one, and a new overlay of a broken base brings none of its own. */
function isOld(refusal: Refusal, { before, now }: Paired<DeploymentSet>, { base }: Comparison): boolean {
  if (before === now) return true;
  const isHere = (set: DeploymentSet): boolean => pathsOf(refusal, set).includes(refusal.site.path);
  if (!before) return base.sets.some(isHere);
  return isHere(before) || pathsOf(refusal, before).length >= pathsOf(refusal, now).length;
}

const byMessage = rememberedBy(({ refusals = [] }: DeploymentSet) =>
  groupBy(refusals, ({ message }) => message),
);

function pathsOf({ message }: Refusal, set: DeploymentSet): string[] {
  return unique((byMessage(set).get(message) ?? []).map(({ site }) => site.path));
}

const sourcesNeededBy = rememberedBy(
  ({ refusals = [] }: DeploymentSet) => new Set(refusals.map(({ outside }) => outside?.source)),
);

function formerSiteOf(
  { target }: Refusal,
  before: DeploymentSet | undefined,
  { base }: Comparison,
): Site | undefined {
  if (target === undefined) return undefined;
  if (!isFileId(target)) return before?.nodes.find(({ id }) => id === target)?.site;
  const path = target.slice(FILE_PREFIX.length);
  return base.project.kindOf(path) === 'file' ? { path, line: 1 } : undefined;
}

function isNewLine({ path, line }: Site, { versions }: Comparison): boolean {
  const texts = versions(path);
  return texts !== undefined && !texts.base.includes(texts.head.split('\n')[line - 1]?.trim() ?? '');
}

function isTakenOut(text: string, { path }: Site, { versions }: Comparison): boolean {
  const texts = versions(path);
  return texts !== undefined && texts.base.split(text).length > texts.head.split(text).length;
}

function candidateOf(refusal: Refusal, state: Candidate['state'], lost?: Site): Candidate {
  const { rule, name, site, message, remedy, target, related = [], doubts = [] } = refusal;
  return {
    rule,
    // Spelt as for a dangling reference, so that a fault which is also one makes a single finding.
    key: `${target === undefined ? message : withoutScope(target)} ${state === 'new' ? '' : site.path}`,
    level: 'error',
    state,
    name,
    message,
    remedy,
    doubts,
    locations: [
      { role: 'consumer', ...site },
      ...related.map((other): Location => ({ role: 'provider', ...other })),
      ...(lost ? lossLocations(lost) : []),
    ],
    chain: [
      ...(lost ? [formerStep(lost, `\`${name}\` was defined here`)] : []),
      stepAt(site, 'this is what is refused'),
    ],
    providers: [target ?? fileId(site.path)],
    consumers: [fileId(site.path)],
    deployments: [],
  };
}
