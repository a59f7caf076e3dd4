// Dangling references of every format. Linkers find them; this tells which ones the change made.
import type { GraphNode, Location } from '../../api/index.js';
import { isReached, readsOf, supplyFor } from '../../bind/environment.js';
import { MAY_HAVE_MOVED, MISSPELT } from '../../judge/doubts.js';
import { variableOf } from '../../judge/graph.js';
import { withLostTarget } from '../../judge/loss.js';
import type { Check, Comparison, Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../model/deployment.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { lazy, rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';

const ALL_BUT_THE_SAME = 0.88;

interface SetChange {
  former: DeploymentSet;
  set: DeploymentSet;
}

export const referencesCheck: Check = {
  rules: [],
  doubts: [MAY_HAVE_MOVED, MISSPELT],
  run(comparison) {
    const absent = comparison.base.sets.flatMap((set) => set.unresolved).filter(isAbsent);
    const brokenSites = new Set(absent.map(siteKey));
    return comparison.head.sets.flatMap((set) => judgeSet(set, brokenSites, comparison));
  },
};

function judgeSet(set: DeploymentSet, brokenSites: Set<string>, comparison: Comparison): Candidate[] {
  const former = comparison.formerSet(set);
  const change = former && former !== set ? { former, set } : undefined;
  const brokenTargets = new Set(former?.unresolved.filter(isAbsent).map(targetKey));
  const members = lazy(() => groupBy(set.nodes, ({ parent }) => parent));
  return set.unresolved.flatMap((written) => {
    const reference = starvesCode(written, set, comparison.head) ? { ...written, optional: false } : written;
    const lost = change && formerTarget(reference, change);
    if (lost) return [lossOf(reference, lost, change, comparison)];
    if (!isAbsent(reference)) return change ? misspelling(reference, change) : [];
    const isOld = brokenTargets.has(targetKey(reference)) || brokenSites.has(siteKey(reference));
    const siblings = reference.parent === undefined ? [] : (members().get(reference.parent) ?? []);
    const didYouMean = nearestSpelling(reference.name, namesOf(siblings));
    return [{ ...candidateOf(reference, isOld ? 'existing' : 'new'), didYouMean }];
  });
}

/** The reference itself may do without its target, but code needs a variable that is then empty. */
function starvesCode({ feeds = [] }: Unresolved, set: DeploymentSet, { services }: Linked): boolean {
  const isFed = (service: Service, read: Read): boolean => {
    const sources = supplyFor(service, read)?.sources ?? [];
    return [variableOf(service, read), ...sources.map(({ id }) => id)].some((id) => feeds.includes(id));
  };
  const needsOne = (service: Service): boolean =>
    readsOf(service).some(
      (read) => read.need !== 'optional' && isFed(service, read) && isReached(service, read),
    );
  return feeds.length > 0 && services.some((service) => service.setId === set.id && needsOne(service));
}

/** A new reference may be to something made elsewhere, but not when it is all but the name of something here. */
function misspelling(reference: Unresolved, { former, set }: SetChange): Candidate[] {
  if (reference.opening !== undefined || unresolvedTargets(former).has(targetKey(reference))) return [];
  const kind = withoutScope(reference.target).slice(0, -reference.name.length);
  const alike = set.nodes.filter(({ id, name }) => withoutScope(id) === kind + name);
  const didYouMean = nearestSpelling(reference.name, namesOf(alike), ALL_BUT_THE_SAME);
  const candidate = candidateOf(reference, 'new');
  return didYouMean ? [{ ...withDoubts(candidate, MISSPELT), didYouMean }] : [];
}

function namesOf(nodes: GraphNode[]): string[] {
  return nodes.map(({ name }) => name);
}

function isAbsent({ certainty }: Unresolved): boolean {
  return certainty === 'absent';
}

function targetKey({ rule, target }: Unresolved): string {
  return `${rule} ${withoutScope(target)}`;
}

function siteKey({ rule, name, site }: Unresolved): string {
  return `${rule} ${name} ${site.path}`;
}

const unresolvedTargets = rememberedBy(({ unresolved }: DeploymentSet) => new Set(unresolved.map(targetKey)));
const nodesByBareId = rememberedBy(({ nodes }: DeploymentSet) =>
  groupBy(nodes, ({ id }) => withoutScope(id)),
);

function formerTarget(
  { target, provider, opening }: Unresolved,
  { former, set }: SetChange,
): GraphNode | undefined {
  // Where the other side is still written somewhere, nothing was taken away.
  if (provider) return undefined;
  const namesakes = nodesByBareId(former).get(withoutScope(target));
  const lost = namesakes?.find(({ id }) => id === target || former.id !== set.id);
  return opening === undefined || lost?.attributes?.opening === opening ? lost : undefined;
}

function candidateOf(reference: Unresolved, state: Candidate['state']): Candidate {
  const { rule, name, message, remedy, site, provider, via = [] } = reference;
  const providers: Location[] = provider ? [{ role: 'provider', ...provider }] : [];
  return {
    rule,
    key: `${withoutScope(reference.target)} ${state === 'new' ? '' : site.path}`,
    level: reference.optional ? 'warning' : 'error',
    state,
    name,
    message,
    remedy,
    doubts: reference.doubts ?? [],
    locations: [{ role: 'consumer', ...site }, ...providers],
    chain: [...via, stepAt(site, provider ? `\`${name}\` is missing here` : `refers to \`${name}\``)],
    providers: [reference.target],
    consumers: [reference.source],
    deployments: [],
  };
}

function lossOf(
  reference: Unresolved,
  lost: GraphNode,
  { former, set }: SetChange,
  { base, head }: Comparison,
): Candidate {
  const candidate = candidateOf(reference, 'new');
  const formerIds = new Set(former.nodes.map(({ id }) => id));
  const newSiblings = set.nodes.filter(
    ({ id, type, parent }) => !formerIds.has(id) && type === lost.type && parent === lost.parent,
  );
  const isNewTwin = ({ id }: GraphNode): boolean =>
    withoutScope(id) === withoutScope(lost.id) && !base.graph.nodes.has(id);
  const moved = !isAbsent(reference) && head.sets.some(({ nodes }) => nodes.some(isNewTwin));
  return {
    ...withLostTarget(candidate, lost, newSiblings),
    doubts: [...candidate.doubts, ...doubtIf(moved, MAY_HAVE_MOVED)],
  };
}
