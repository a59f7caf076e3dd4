// Compares the resources that hold data at both commits, whichever format declares them.
import { isExample } from '../../conventions/samples.js';
import type { PlannedChange } from '../../formats/terraform/parse/plan.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import type { Comparison } from '../../model/analysis.js';
import { maxBy } from '../../model/collections.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { digest } from '../../model/digest.js';
import { textOf } from '../../model/document.js';
import type { Candidate } from '../../model/finding.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import { mayOverlap } from '../../model/phrase.js';
import { changedAttributes, type Lifecycle, type Resource } from '../../model/resource.js';
import { stepAt } from '../../model/site.js';
import { downstreamOf } from './downstream.js';
import { RECREATED, REMOVED, REPLACED, UNPROTECTED } from './rules.js';

type Stateful = Resource & { address: string; lifecycle: Lifecycle };
type Draft = Omit<Candidate, 'state' | 'doubts' | 'providers' | 'consumers' | 'deployments'> & {
  /** Tells this change of the resource from any later one. */
  occasion?: string;
};

export function judgeResources(
  set: DeploymentSet,
  comparison: Comparison,
  plan: PlannedChange[],
): Candidate[] {
  const former = comparison.formerSet(set);
  if (!former || former === set || former.id !== set.id) return [];
  const [base, head] = [statefulIn(former), statefulIn(set)];
  const newcomers = new Set([...head].filter(([key]) => !base.has(key)).map(([, resource]) => resource));
  const gone = [...base].filter(([key]) => !head.has(key)).map(([, resource]) => resource);
  // A plan has the last word on what it lists, and its replacements are findings of their own.
  const planned = new Set(plan.map(({ address }) => address.replaceAll('[0]', '')));
  // What could not be read may hold what seems to be gone.
  const isInView =
    set.skipped.length === 0 && !comparison.head.skipped.some(({ path }) => set.id.endsWith(`:${path}`));
  return [...base].flatMap(([key, before]) => {
    const now = head.get(key) ?? underNewName(before, newcomers);
    if (!now && !(isInView && before.lifecycle.cannotMove)) return [];
    const drafts = now
      ? [...(planned.has(now.address) ? [] : replacement(before, now)), ...lostGuards(before, now)]
      : departure(before, heirOf(before, gone, newcomers), set, former);
    return drafts.map((draft) => candidateOf(draft, before, comparison));
  });
}

/** What the same declaration now makes. Only its name counts, since it is new and may be set up in any way. */
function underNewName({ name, type, lifecycle }: Stateful, newcomers: Set<Stateful>): Stateful | undefined {
  if (!lifecycle.isKnownByName) return undefined;
  const now = [...newcomers].find((one) => one.name === name && one.type === type);
  const fixed = now?.lifecycle.fixed.filter(({ attribute }) => attribute === 'name') ?? [];
  return now && { ...now, lifecycle: { ...now.lifecycle, fixed, onReplace: 'retain' } };
}

function statefulIn({ resources = [] }: DeploymentSet): Map<string, Stateful> {
  const stateful = resources.filter((one): one is Stateful => Boolean(one.lifecycle && one.address));
  return new Map(
    stateful
      .filter(({ site }) => !isExample(folderOf(site.path)))
      .map((one) => [`${one.variant ?? ''} ${one.type} ${one.address}`, one]),
  );
}

/** Its provider is the occasion, so that a suppression of it accepts no other change. */
function candidateOf({ occasion, ...draft }: Draft, { id }: Stateful, { base }: Comparison): Candidate {
  const ends = downstreamOf(id, base.graph);
  const providers =
    occasion === undefined ? ends.providers : [`replacement:${digest(occasion).slice(0, 12)}`];
  return { ...draft, state: 'new', doubts: [], ...ends, providers };
}

function replacement(before: Stateful, now: Stateful): Draft[] {
  const { noun, onReplace, isRetentionUsual } = now.lifecycle;
  const changes = changedAttributes(before.lifecycle, now.lifecycle);
  const [first] = changes;
  if (!first) return [];
  const attributes = changes.map(({ attribute }) => `\`${attribute}\``).join(' and ');
  const name = textOf(before.settings, 'name');
  const called = name?.includes('*') === false && name !== now.name ? ` (\`${name}\`)` : '';
  // CloudFormation makes the new one first, and two cannot have one name.
  const isStuck = now.lifecycle.cannotMove && name !== undefined && name === textOf(now.settings, 'name');
  const fate = isStuck ? FATES.refuse : FATES[onReplace ?? 'destroy'];
  return [
    {
      rule: REPLACED.id,
      key: `${now.name} ${now.site.path}`,
      level: onReplace === 'retain' && !isStuck && !isRetentionUsual ? 'warning' : REPLACED.level,
      name: now.name,
      message: `The ${noun} \`${now.name}\`${called} cannot change ${attributes} in place, so ${fate}.`,
      remedy: `Keep ${attributes} as it was, or add a second ${noun}, copy the data to it, and then remove this one.`,
      locations: [
        { role: 'consumer', ...now.site },
        ...lossLocations(first.before?.site ?? before.site, first.now?.site),
      ],
      chain: changes.map((one) =>
        stepAt(one.now?.site ?? now.site, `changes \`${one.attribute}\`, which forces a replacement`),
      ),
      occasion: JSON.stringify([now.name, changes.map((one) => [one.before?.known, one.now?.known])]),
    },
  ];
}

const FATES = {
  destroy: 'it will be destroyed and made again, empty',
  retain: 'an empty one will take its place, and the old one will be left behind',
  refuse: 'the deployment will be refused',
};

function lostGuards(before: Stateful, now: Stateful): Draft[] {
  const wasOn = before.lifecycle.guards.filter(({ isOn }) => isOn);
  return now.lifecycle.guards.flatMap(({ attribute, site, isOn }) => {
    const former = isOn ? undefined : wasOn.find((one) => one.attribute === attribute);
    if (!former) return [];
    return {
      rule: UNPROTECTED.id,
      key: `${now.name} ${attribute} ${now.site.path}`,
      level: UNPROTECTED.level,
      name: now.name,
      message: `\`${attribute}\` is turned off on the ${now.lifecycle.noun} \`${now.name}\`.`,
      remedy: `Turn \`${attribute}\` back on in ${site.path}, unless the ${now.lifecycle.noun} is being retired.`,
      locations: [{ role: 'consumer', ...site }, ...lossLocations(former.site)],
      chain: [formerStep(former.site, `\`${attribute}\` was on`)],
    };
  });
}

/** The newcomer that is the same thing under another address: it has the same name or keys, or it is the only one. */
function heirOf(before: Stateful, gone: Stateful[], newcomers: Set<Stateful>): Stateful | undefined {
  const isAlike = ({ type, variant }: Stateful): boolean =>
    type === before.type && variant === before.variant;
  const candidates = [...newcomers].filter(isAlike);
  const shared = ({ lifecycle }: Stateful): number =>
    lifecycle.fixed.filter(({ known }) => before.lifecycle.fixed.some((one) => one.known === known)).length;
  const best = maxBy(candidates, shared);
  const heir =
    best && (shared(best) > 0 || candidates.length >= gone.filter(isAlike).length) ? best : undefined;
  if (heir && shared(heir) > 0) newcomers.delete(heir);
  return heir;
}

/** An address may only have become less known. A stack that goes whole is not deleted, and may be another installation. */
function departure(
  before: Stateful,
  heir: Stateful | undefined,
  head: DeploymentSet,
  base: DeploymentSet,
): Draft[] {
  const { stack } = before.lifecycle;
  if (stack === undefined) return readdressing(before, heir);
  const addresses = (head.resources ?? [])
    .filter(({ isLookup }) => !isLookup)
    .flatMap(({ address }) => address ?? []);
  const isNew = (address: string): boolean => !base.resources?.some((one) => one.address === address);
  if (addresses.some((address) => mayBeSameAddress(address, before.address) && isNew(address))) return [];
  if (addresses.some((address) => address.startsWith(`${stack}/`))) return readdressing(before, heir);
  return heir ? readdressing(before, heir).map((draft) => ({ ...draft, level: 'warning' })) : [];
}

/** The stack and the id are compared apart, so that what is unknown of one does not cover the other. */
function mayBeSameAddress(a: string, b: string): boolean {
  return mayOverlap(folderOf(a), folderOf(b)) && mayOverlap(fileNameOf(a), fileNameOf(b));
}

function readdressing(before: Stateful, now: Stateful | undefined): Draft[] {
  const { name, site } = before;
  const { noun, onDelete, isRetentionUsual } = before.lifecycle;
  const common = {
    key: `${name} ${site.path}`,
    name,
    chain: [formerStep(site, `the ${noun} was declared here`)],
  };
  if (!now) {
    const message = `\`${name}\` is no longer declared, so the ${noun} will be destroyed with its data.`;
    const remedy = 'If the data is still needed, first deploy it with a policy that retains it.';
    return onDelete
      ? []
      : [
          {
            ...common,
            rule: REMOVED.id,
            level: REMOVED.level,
            message,
            remedy,
            locations: lossLocations(site),
          },
        ];
  }
  const fixedName = textOf(before.settings, 'name');
  const isStuck = fixedName !== undefined && fixedName === textOf(now.settings, 'name');
  const fate = isStuck ? FATES.refuse : FATES[onDelete ?? 'destroy'];
  return [
    {
      ...common,
      rule: RECREATED.id,
      level: onDelete && !isStuck && !isRetentionUsual ? 'warning' : RECREATED.level,
      message: `The ${noun} \`${name}\` is now \`${now.name}\`, and its stack takes that for another resource, so ${fate}.`,
      remedy: `Keep the id \`${name}\` in ${now.site.path}, or retain the ${noun} and import it under the new one.`,
      locations: [{ role: 'consumer', ...now.site }, ...lossLocations(site)],
      occasion: `${before.address} ${now.address}`,
    },
  ];
}
