// A variable that was visibly supplied at base and is visibly gone at head.
import type { Rule } from '../../api/index.js';
import { openingsFor, readsOf, satisfies } from '../../bind/environment.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Loss } from '../../model/contract.js';
import type { Supply } from '../../model/deployment.js';
import type { Candidate } from '../../model/finding.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { identityOf } from '../../model/value.js';
import { draftFor, type Reading, type Supplied } from './evidence.js';
import { isInMountedSettings } from './mounted-settings.js';
import { needOf } from './needs.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED } from './rules.js';
import { replacementOf, type Change } from './service-change.js';

type LostVariable = Loss<Service, Reading, Supplied>;

export function lostVariable(loss: LostVariable): Candidate[] {
  const { demand, lost, standIns, now, comparison } = loss;
  const { label } = now.deployment;
  const [standIn] = standIns;
  if (standIn) {
    const message = `\`${demand.name}\` is no longer supplied to ${label}, so the different value in ${standIn.site.path} takes over.`;
    return [{ ...lossOf(DEFAULT_FALLBACK, demand.read, lost.supply, loss), message }];
  }
  if (losesWholeSource(loss) || sparesReleasedImage(loss) || isRetired(loss)) return [];
  if (isInMountedSettings(demand.read, now, comparison.head)) return [];

  const read = asSupplied(demand.read, lost.supply);
  const supply = asLost(lost.supply, now, comparison);
  const wasEmpty = supply.value?.state === 'empty';
  const defaultIsTheSame =
    read.fallback !== undefined && identityOf(read.fallback) === identityOf(supply.value);
  // A blank in a chart's values is there to be filled on installing, and the filled value now goes to another name.
  const isRewired = now.setId.startsWith('helm') && replacementOf(supply, loss) !== undefined;
  if (read.need === 'optional' && (wasEmpty ? !isRewired : defaultIsTheSame)) return [];
  if (read.need === 'optional' || (read.need === 'nullable' && wasEmpty)) {
    const message = `\`${read.name}\` is no longer supplied to ${label}, so ${read.site.path} silently falls back.`;
    return [{ ...lossOf(DEFAULT_FALLBACK, read, supply, loss), message }];
  }
  const message = `\`${read.name}\` is no longer supplied to ${label}, but ${read.site.path} still reads it.`;
  return [{ ...lossOf(PROVIDER_REMOVED, read, supply, loss), message }];
}

/**
 * The deployment's own value went, and a different one that is baked into the image takes over.
 *
 *     ENV MODE=debug       stays in the Dockerfile
 *     MODE: production     leaves compose.yaml
 */
export function imageValueTakesOver(standIn: Supply, lost: Supply, { before, now }: Change): boolean {
  if (!standIn.value || identityOf(standIn.value) === identityOf(lost.value)) return false;
  if (!before.deployment.supplies.includes(lost) || !now.binding.supplies.includes(standIn)) return false;
  // An image that changes its own value in the same pull request is taking the variable over.
  const formerDigest = before.binding.supplies.findLast(({ name }) => name === standIn.name)?.value?.digest;
  const mayBeTheSame = !lost.value && standIn.value.state !== 'empty';
  return formerDigest === standIn.value.digest && !mayBeTheSame;
}

/**
 * The change that drops the variable also rewrites how the program does without it, so the fallback is meant.
 *
 *     process.env.ORIGIN || '/'    gains its default as `ORIGIN` leaves compose.yaml
 */
function isRetired(loss: LostVariable): boolean {
  const { demand, lost, now, comparison } = loss;
  const reads = now.usage.reads.filter(({ name }) => name === demand.name);
  const isRewritten = ({ name, site }: Read): boolean => {
    const { base = '', head = '' } = comparison.versions(site.path) ?? {};
    return base.includes(name) && !base.includes(head.split('\n')[site.line - 1]?.trim() ?? '');
  };
  if (needOf(demand.read) === 'required' || reads.some(({ need }) => need !== 'optional')) return false;
  return reads.some(isRewritten) && replacementOf(lost.supply, loss) === undefined;
}

/** A dangling reference to a whole ConfigMap is one finding, not one more for each variable in it. */
function losesWholeSource({ demand, now, comparison }: LostVariable): boolean {
  return openingsFor(now, demand.name).some(
    ({ target }) => target && comparison.base.graph.nodes.has(target),
  );
}

/** A released image keeps its own ENV, and has none of the reads that the source has only just gained. */
function sparesReleasedImage({ demand, lost, before, now }: LostVariable): boolean {
  if (!now.binding.released) return false;
  return (
    before.binding.supplies.includes(lost.supply) || !readsOf(before).some(({ name }) => name === demand.name)
  );
}

/** Of the names that a read accepts, the finding uses the one that the deployment set. */
function asSupplied(read: Read, supply: Supply): Read {
  const isOtherName =
    read.alternatives?.includes(supply.name) === true ||
    (read.spelling === 'relaxed' && satisfies(supply, { ...read, alternatives: [] }));
  return isOtherName ? { ...read, name: supply.name } : read;
}

/** A name that is passed through needs two lines. Where the entry stays, it is the key behind it that went. */
function asLost(supply: Supply, now: Service, { base, head }: Comparison): Supply {
  const key = supply.sources
    ?.map(({ id }) => base.graph.nodes.get(id))
    .find((node) => node?.name === supply.name);
  const entryStays = now.deployment.openings.some(({ prefix }) => prefix === supply.name);
  if (!key || !entryStays || head.graph.nodes.has(key.id)) return supply;
  return {
    ...supply,
    site: key.site,
    via: [stepAt(supply.site, `\`${supply.name}\` is passed through here`)],
  };
}

function lossOf(rule: Rule, read: Read, lost: Supply, loss: LostVariable): Omit<Candidate, 'message'> {
  const draft = draftFor(rule, loss.now, read, true);
  const replacement = replacementOf(lost, loss);
  const route = [stepAt(lost.site, `\`${lost.name}\` was set here`), ...(lost.via ?? [])];
  return {
    ...draft,
    key: `${read.name} ${lost.site.path}`,
    remedy: replacement
      ? `Read \`${replacement.name}\` in ${read.site.path}, or keep \`${lost.name}\` in ${lost.site.path} until nothing reads it.`
      : `Supply \`${lost.name}\` again in ${lost.site.path}, or stop reading it in ${read.site.path}.`,
    doubts: [...draft.doubts, ...loss.doubts],
    locations: [...draft.locations, ...lossLocations(lost.site, replacement?.site)],
    chain: [...route.map((step) => formerStep(step, step.note)), ...draft.chain],
    providers: [...draft.providers, ...(lost.sources ?? []).map(({ id }) => id)],
    renamedTo: replacement?.name,
  };
}
