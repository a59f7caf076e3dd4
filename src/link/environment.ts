// What one deployment's environment holds, and how a read fares in it.
import type { Service } from '../model/binding.js';
import type { Config } from '../model/config.js';
import type { Opening, Supply } from '../model/deployment.js';
import { matchesWildcard } from '../model/id-pattern.js';
import type { Condition, Read } from '../model/read.js';
import { isSetByPlatform } from './platform-variables.js';

export function readsOf({ usage, binding }: Service): Read[] {
  return [...usage.reads, ...binding.reads];
}

function namesOf({ name, alternatives = [] }: Pick<Read, 'name' | 'alternatives'>): string[] {
  return [name, ...alternatives];
}

function fold(name: string, spelling: Read['spelling']): string {
  if (spelling === 'relaxed') return name.replace(/[^a-z0-9]/gi, '').toLowerCase();
  return spelling === 'caseless' ? name.toLowerCase() : name;
}

export function satisfies(supply: Supply, read: Pick<Read, 'name' | 'alternatives' | 'spelling'>): boolean {
  return namesOf(read).some((name) => fold(name, read.spelling) === fold(supply.name, read.spelling));
}

/** The deployment's own value wins over the image's, and a later entry over an earlier one. */
export function supplyFor(
  { deployment, binding }: Service,
  read: Pick<Read, 'name' | 'alternatives' | 'spelling'>,
): Supply | undefined {
  const matches = (supply: Supply): boolean => satisfies(supply, read);
  return deployment.supplies.findLast(matches) ?? binding.supplies.findLast(matches);
}

/** Whether the variable arrives with no deployment file naming it. */
export function isTakenCareOf({ deployment, usage }: Service, read: Read, config: Config): boolean {
  return namesOf(read).some(
    (name) =>
      isSetByPlatform(deployment.platform, name) ||
      usage.assigned.some((assigned) => fold(assigned, read.spelling) === fold(name, read.spelling)) ||
      config.providedExternally.some((pattern) => matchesWildcard(pattern, name)),
  );
}

/** The unknown sources that `name` could come from. */
export function openingsFor({ deployment, binding, usage }: Service, name: string): Opening[] {
  const inCode = usage.openings.map(({ note, prefix, isCommon, ...site }): Opening => ({
    site,
    reason: note,
    prefix,
    isCommon,
  }));
  return [...deployment.openings, ...binding.openings, ...inCode].filter(({ prefix = '' }) =>
    name.startsWith(prefix),
  );
}

/** Whether this deployment's flags let the read run. Undefined where that depends on an unknown value. */
export function isReached(service: Service, { onlyIf = [] }: Read): boolean | undefined {
  const outcomes = onlyIf.map((condition) => {
    const outcome = holds(service, condition);
    return condition.negated && outcome !== undefined ? !outcome : outcome;
  });
  if (outcomes.includes(false)) return false;
  return outcomes.includes(undefined) ? undefined : true;
}

function holds(service: Service, { name, is }: Condition): boolean | undefined {
  const supply = supplyFor(service, { name });
  if (!supply) {
    if (isSetByPlatform(service.deployment.platform, name)) return is === 'set' ? true : undefined;
    return openingsFor(service, name).length > 0 ? undefined : false;
  }
  if (!supply.value) return is === 'set' ? true : undefined;
  if (is === 'set') return supply.value.state !== 'empty';
  return is === 'on' ? supply.value.state === 'on' : supply.value.digest === is.digest;
}
