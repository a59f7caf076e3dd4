// What one deployment's environment holds, and how a read fares in it.
import { NEVER_CALLED, SIDE_SCRIPT } from '../code/doubts.js';
import { foldName } from '../conventions/words.js';
import type { Service } from '../model/binding.js';
import type { Config } from '../model/config.js';
import type { Opening, Supply } from '../model/deployment.js';
import { matchesAnyWildcard } from '../model/id-pattern.js';
import { rememberedBy } from '../model/lazy.js';
import type { CodeUsage, Condition, Read } from '../model/read.js';
import { isSetByPlatform } from '../platforms/variables.js';

type Wanted = Pick<Read, 'name' | 'alternatives' | 'spelling'>;

export function readsOf({ usage, binding }: Service): Read[] {
  return [...usage.reads, ...binding.reads];
}

/** The reads that this deployment's flags do not turn off. */
export function liveReadsOf(service: Service): Read[] {
  return readsOf(service).filter((read) => isReached(service, read) !== false);
}

/** Whether a deployment runs a read of that name in that file, whichever commit the read is from. */
export function runsRead(service: Service, { name, site }: Read): boolean {
  if (service.deployment.isHypothetical) return false;
  return readsOf(service).some(
    (other) =>
      other.name === name &&
      other.site.path === site.path &&
      !isDormant(other) &&
      isReached(service, other) !== false,
  );
}

/** It is shipped, and nothing is seen to run it. */
export function isDormant({ doubts = [] }: Read): boolean {
  return doubts.some(({ code }) => code === NEVER_CALLED.code || code === SIDE_SCRIPT.code);
}

function namesOf({ name, alternatives = [] }: Wanted): string[] {
  return [name, ...alternatives];
}

function fold(name: string, spelling: Read['spelling']): string {
  if (spelling === 'relaxed') return foldName(name);
  return spelling === 'caseless' ? name.toLowerCase() : name;
}

export function satisfies(supply: Supply, read: Wanted): boolean {
  return namesOf(read).some((name) => fold(name, read.spelling) === fold(supply.name, read.spelling));
}

/** The deployment's own value wins over the image's, and a later entry over an earlier one. */
export function supplyFor({ deployment, binding }: Service, read: Wanted): Supply | undefined {
  return lastFor(deployment.supplies, read) ?? lastFor(binding.supplies, read);
}

/** For each spelling, the last position of each folded name. */
const positionsIn = rememberedBy<Supply[], Map<Read['spelling'], Map<string, number>>>(() => new Map());

function lastFor(supplies: Supply[], read: Wanted): Supply | undefined {
  const { spelling } = read;
  const bySpelling = positionsIn(supplies);
  const positions =
    bySpelling.get(spelling) ?? new Map(supplies.map(({ name }, at) => [fold(name, spelling), at]));
  bySpelling.set(spelling, positions);
  return supplies[Math.max(...namesOf(read).map((name) => positions.get(fold(name, spelling)) ?? -1))];
}

/** Whether the variable arrives with no deployment file naming it. */
export function isTakenCareOf({ deployment, usage }: Service, read: Read, config: Config): boolean {
  return namesOf(read).some(
    (name) =>
      isSetByPlatform(deployment.platform, name, deployment.runs.bundle?.runtime) ||
      usage.assigned.some((assigned) => fold(assigned, read.spelling) === fold(name, read.spelling)) ||
      matchesAnyWildcard(config.providedExternally, name),
  );
}

/** The unknown sources that `name` could come from. */
export function openingsFor({ deployment, binding, usage }: Service, name: string): Opening[] {
  const all = [...deployment.openings, ...binding.openings, ...openingsInCode(usage)];
  return all.filter(({ prefix = '' }) => name.startsWith(prefix));
}

export function openingsInCode({ openings }: CodeUsage): Opening[] {
  return openings.map(({ note, prefix, isCommon, ...site }) => ({ site, reason: note, prefix, isCommon }));
}

/** Whether this deployment's flags let the read run. Undefined where that depends on an unknown value. */
export function isReached(service: Service, { onlyIf = [] }: Pick<Read, 'onlyIf'>): boolean | undefined {
  const outcomes = onlyIf.map((condition) => {
    const outcome = holds(service, condition);
    return condition.negated && outcome !== undefined ? !outcome : outcome;
  });
  if (outcomes.includes(false)) return false;
  return outcomes.includes(undefined) ? undefined : true;
}

function holds(service: Service, { name, is, among }: Condition): boolean | undefined {
  const supply = supplyFor(service, { name });
  if (!supply) {
    if (isSetByPlatform(service.deployment.platform, name)) return is === 'set' ? true : undefined;
    return openingsFor(service, name).length > 0 ? undefined : false;
  }
  if (!supply.value) return is === 'set' ? true : undefined;
  const { state, digest, items = [] } = supply.value;
  if (is === 'set') return state !== 'empty';
  if (is === 'on') return state === 'on';
  return digest === is.digest || (among === true && items.includes(is.digest));
}
