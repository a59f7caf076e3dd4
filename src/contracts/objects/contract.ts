// The objects that Kubernetes objects name: backends, scale targets, accounts, roles and claims.
import type { Rule } from '../../api/index.js';
import { LEFT_BEHIND, SPARE_NAMESAKE, USED_AT_HOME } from '../../judge/doubts.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { eachSet, isHypothetical, unreadPartsOf } from '../../judge/units.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { nodeId, withoutScope } from '../../model/graph.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Resource } from '../../model/resource.js';
import { nearestSpelling, similarity } from '../../model/spelling.js';
import { identityOf, mayBeSameNamespace, portsOfService } from '../../platforms/kubernetes.js';
import { kindOf, referencesOf } from './references.js';

const REFERENCE_MISSING: Rule = {
  id: 'k8s-reference-missing',
  level: 'error',
  summary: 'An object names a Service, port, workload, account, role or claim that does not exist.',
  help: 'Kubernetes accepts the object, and then requests fail, pods do not start, or nothing is scaled or granted. Update the reference, or keep the old name.',
};

const ALL_BUT_THE_SAME = 0.8;
const OFFERED = /^k8s\/(?:Service|Workload|ServiceAccount|Role|ClusterRole|PersistentVolumeClaim)$/;

export const objects: Contract<DeploymentSet> = {
  kind: 'objects',
  rules: [REFERENCE_MISSING],
  isShared: true,
  edgeRule: 'ObjectReferenceRule',
  units: eachSet,
  offers: rememberedBy((set) =>
    (set.resources ?? []).filter(({ type }) => OFFERED.test(type)).map((resource) => offerOf(resource, set)),
  ),
  demands: rememberedBy(({ resources = [] }) => resources.flatMap(demandsOf)),
  match: (demand, offers) => offers.filter((offer) => isNamed(demand, offer) && hasPort(demand, offer)),
  openings: (_demand, set) => unreadPartsOf(set),
  // A chart with a remote dependency is always open, and a slip is as plain there.
  unverified: (lack) => (isHypothetical(lack.now) ? [] : misspelt(lack)),
  lost,
  missing: (lack) => (isHypothetical(lack.now) ? [] : missing(lack)),
};

/** Terms keep what they say under `details`, which is how they reach other repositories. */
function detail({ details = [] }: Demand | Offer, name: string): string | undefined {
  return details.find(([key]) => key === name)?.[1];
}

function detailsOf(entries: Record<string, string | undefined>): [string, string][] {
  return Object.entries(entries).filter((entry): entry is [string, string] => entry[1] !== undefined);
}

function offerOf(resource: Resource, set: DeploymentSet): Offer {
  const { id, site, formerNames = [] } = resource;
  const [kind, { name, namespace }] = [kindOf(resource), identityOf(resource)];
  const ports = portsOfService(resource)?.join(' ');
  return {
    keys: [...formerNames, name].map((one) => `${kind} ${one.includes('*') ? '*' : one}`),
    id,
    name,
    site,
    details: detailsOf({ kind, namespace, ports, hypothetical: isHypothetical(set) ? 'true' : undefined }),
  };
}

function demandsOf(resource: Resource): Demand[] {
  return referencesOf(resource).map(({ kind, name, namespace, port, use, mayIdle, site }) => ({
    keys: [`${kind} ${name}`, `${kind} *`],
    identity: `${kind} ${name} ${port ?? ''}`,
    slot: `${withoutScope(resource.id)} ${kind}`,
    name,
    need: 'required',
    site,
    consumer: resource.id,
    details: detailsOf({
      kind,
      namespace,
      port,
      referrer: `${kindOf(resource)} \`${resource.name}\` ${use}`,
      idles: mayIdle ? 'true' : undefined,
    }),
  }));
}

function isInNamespace(demand: Demand, offer: Offer): boolean {
  return mayBeSameNamespace(detail(demand, 'namespace') ?? '*', detail(offer, 'namespace') ?? '*');
}

/** An unknown name, or a chart's option, is too little to tie an object to another set. */
function isNamed(demand: Demand, offer: Offer): boolean {
  const isUnknown = offer.name.includes('*');
  if (offer.isElsewhere && (isUnknown || detail(offer, 'hypothetical'))) return false;
  return (!isUnknown || matchesWildcard(offer.name, demand.name)) && isInNamespace(demand, offer);
}

function hasPort(demand: Demand, offer: Offer): boolean {
  const port = detail(demand, 'port');
  return port === undefined || (detail(offer, 'ports')?.split(' ').includes(port) ?? true);
}

function offersOfKind(demand: Demand, sets: DeploymentSet[], { head }: Lack<unknown>['comparison']): Offer[] {
  return sets
    .flatMap((set) => objects.offers(set, head))
    .filter((offer) => detail(offer, 'kind') === detail(demand, 'kind'));
}

function wordingOf(demand: Demand, lack: string): Wording {
  const { name, site } = demand;
  const kind = detail(demand, 'kind') ?? '';
  return {
    rule: REFERENCE_MISSING,
    message: `${detail(demand, 'referrer') ?? ''} ${kind} \`${name}\`, which ${lack}.`,
    remedy: `Update the reference in ${site.path}, or define ${kind} \`${name}\` to match it.`,
  };
}

function lacksPort(demand: Demand): string {
  return `has no port \`${detail(demand, 'port') ?? ''}\``;
}

function lost(loss: Loss<DeploymentSet>): Candidate[] {
  const { demand, lost: offer, now, isRepointed, standIns, comparison } = loss;
  const { base, head } = comparison;
  const present = offersOfKind(demand, offer.isElsewhere ? head.sets : [now], comparison);
  if (present.some((other) => other.name === demand.name && isInNamespace(demand, other))) {
    return [lossFinding(loss, wordingOf(demand, lacksPort(demand)))];
  }
  // A reference may well be pointed at something that is made elsewhere, but hardly under all but the same name.
  if (isRepointed) {
    const isSlip = similarity(demand.name, offer.name) >= ALL_BUT_THE_SAME && !isHypothetical(now);
    const finding = { ...lossFinding(loss, wordingOf(demand, 'is not defined')), didYouMean: offer.name };
    return isSlip ? [withDoubts(finding, SPARE_NAMESAKE)] : [];
  }
  const former = new Set(
    offersOfKind(demand, offer.isElsewhere ? base.sets : [loss.before], comparison).map(({ name }) => name),
  );
  const renamed = guessRename(
    offer,
    present.filter(({ name }) => !former.has(name)),
  );
  const hasMoved = present.some(({ name }) => name === demand.name);
  if (standIns.length > 0 && !renamed && !hasMoved && !isStillUsedHere(loss)) return [];
  const finding = lossFinding(
    loss,
    wordingOf(demand, hasMoved ? 'is now in another namespace' : 'is no longer defined'),
    renamed,
  );
  return [
    withDoubts(
      finding,
      ...doubtIf(detail(demand, 'idles') !== undefined && !renamed && !hasMoved, LEFT_BEHIND),
    ),
  ];
}

/** The set's own object went, and another set has one that its own objects use. */
function isStillUsedHere({ standIns }: Loss<DeploymentSet>): boolean {
  return standIns.every(({ doubts = [] }) => doubts.includes(USED_AT_HOME));
}

/** Any object may be made elsewhere, so it takes a sign that one of this repository's was meant. */
function missing(lack: Lack<DeploymentSet>): Candidate[] {
  const { demand, now, comparison } = lack;
  const isNamesake = ({ name }: Offer): boolean => name === demand.name;
  const own = offersOfKind(demand, [now], comparison).find(
    (offer) => isNamesake(offer) && isInNamespace(demand, offer),
  );
  if (own) return [withProvider(lackFinding(lack, wordingOf(demand, lacksPort(demand)), own.id), own)];
  const isBackend = detail(demand, 'kind') === 'Service';
  const all = isBackend ? offersOfKind(demand, comparison.head.sets, comparison).filter(isNamesake) : [];
  const [other] = all;
  if (!other || all.some((offer) => isInNamespace(demand, offer))) return misspelt(lack);
  const finding = lackFinding(lack, wordingOf(demand, 'is defined only in another namespace'), other.id);
  return [withDoubts(withProvider(finding, other), SPARE_NAMESAKE)];
}

/** The set has an object of nearly that name, which nothing in it refers to. */
function misspelt(lack: Lack<DeploymentSet>): Candidate[] {
  const { demand, now, comparison } = lack;
  const demands = objects.demands(now, comparison.head);
  const spare = offersOfKind(demand, [now], comparison).filter(
    ({ keys }) => !demands.some((other) => keys.includes(other.keys[0] ?? '')),
  );
  const didYouMean = nearestSpelling(
    demand.name,
    spare.map(({ name }) => name),
    ALL_BUT_THE_SAME,
  );
  const meant = spare.find(({ name }) => name === didYouMean);
  if (!meant) return [];
  const wanted = nodeId('k8s', `${detail(demand, 'kind') ?? ''}/${demand.name}`.toLowerCase(), '');
  const finding = { ...lackFinding(lack, wordingOf(demand, 'is not defined'), wanted), didYouMean };
  return [withDoubts(withProvider(finding, meant), SPARE_NAMESAKE)];
}

function withProvider(finding: Candidate, { site }: Offer): Candidate {
  return { ...finding, locations: [...finding.locations, { role: 'provider', ...site }] };
}
