// References inside a deployment set, in every format. A linker resolves its own, and lists those that dangle.
import type { GraphNode, Location } from '../../api/index.js';
import { MAY_HAVE_MOVED, SPARE_NAMESAKE } from '../../judge/doubts.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { eachSet } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import { groupBy } from '../../model/collections.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import type { DeploymentSet, Unresolved } from '../../model/deployment.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { rememberedBy } from '../../model/lazy.js';
import { isSecretName } from '../../model/secrets.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling, similarity } from '../../model/spelling.js';
import { fedOnlyIdleFlags, feedsNeededVariable } from './feeds.js';
import { ALL_BUT_THE_SAME, strayTargetOf } from './stray.js';

const MISSPELT = doubt('misspelt', 0.7, 'the name looks like a slip, but may exist elsewhere');

/** Teams take credentials out of a committed `.env`, and set them in the shell that runs Compose. */
const SECRET_WITHDRAWN = doubt('secret-withdrawn', 0.6, 'a secret may have left the repository on purpose');

type Definition = Offer & GraphNode;

interface Reference extends Demand {
  written: Unresolved;
  setId: string;
}

export const references: Contract<DeploymentSet, Reference, Definition> = {
  kind: 'references',
  rules: [],
  doubts: [SECRET_WITHDRAWN, MISSPELT],
  units: eachSet,
  offers: rememberedBy(({ nodes }) => nodes.map((node) => ({ ...node, keys: [withoutScope(node.id)] }))),
  demands: (set, analysis) => set.unresolved.map((written) => referenceOf(written, set, analysis)),
  match({ written, setId }, namesakes, set) {
    // Where the other side is still written somewhere, nothing was taken away.
    if (written.provider || dangling(set).has(endsOf(written))) return [];
    const target = namesakes.find(({ id }) => id === written.target || set.id !== setId);
    const isSpelledOut = written.opening === undefined || target?.attributes?.opening === written.opening;
    return target && isSpelledOut ? [target] : [];
  },
  // A new overlay of a broken base brings no new fault.
  askedElsewhere: ({ demand, comparison }) => brokenLines(comparison.base).get(placeOf(demand)) ?? [],
  lost: (loss) => (isUnsetOnPurpose(loss) ? [] : [lostTarget(loss)]),
  missing: (lack) => [{ ...danglingFinding(lack), didYouMean: nearestSibling(lack) }],
  unverified: (lack) => missedTarget(lack) ?? misspelling(lack),
};

function referenceOf(written: Unresolved, set: DeploymentSet, analysis: Analysis): Reference {
  const { rule, name, target, source, site, doubts, via } = written;
  const isOptional = written.optional === true && !feedsNeededVariable(written, set, analysis);
  return {
    keys: [withoutScope(target)],
    identity: `${rule} ${withoutScope(target)}`,
    name,
    need: isOptional ? 'optional' : 'required',
    site,
    consumer: source,
    openings: written.certainty === 'absent' ? [] : [{ site, reason: 'it may be made elsewhere' }],
    doubts,
    via,
    written,
    setId: set.id,
  };
}

function endsOf({ target, source }: Unresolved): string {
  return `${target} ${source}`;
}

function placeOf({ written: { rule, name, site } }: Reference): string {
  return `${rule} ${name} ${site.path}`;
}

const dangling = rememberedBy(({ unresolved }: DeploymentSet) => new Set(unresolved.map(endsOf)));

const brokenLines = rememberedBy((analysis: Analysis) => {
  const all = analysis.sets.flatMap((set) => references.demands(set, analysis));
  return groupBy(
    all.filter(({ written }) => written.certainty === 'absent'),
    placeOf,
  );
});

function wordingOf({ rule, message, remedy }: Unresolved): Wording {
  return { rule: { id: rule, level: 'error' }, message, remedy };
}

function isUnsetOnPurpose(loss: Loss<DeploymentSet, Reference, Definition>): boolean {
  const { demand, before, comparison } = loss;
  return (
    demand.need === 'optional' &&
    loss.newcomers().length === 0 &&
    fedOnlyIdleFlags(demand.written, before, comparison.base)
  );
}

function lostTarget(loss: Loss<DeploymentSet, Reference, Definition>): Candidate {
  const { lost, demand, comparison } = loss;
  const { target, certainty } = demand.written;
  const siblings = loss
    .newcomers()
    .filter(({ type, parent }) => type === lost.type && parent === lost.parent);
  const isNewTwin = ({ id }: GraphNode): boolean =>
    withoutScope(id) === withoutScope(lost.id) && !comparison.base.graph.nodes.has(id);
  const hasMoved = certainty !== 'absent' && comparison.head.sets.some(({ nodes }) => nodes.some(isNewTwin));
  const finding = lossFinding(loss, wordingOf(demand.written), guessRename(lost, siblings));
  const isWithdrawn =
    target.startsWith('dotenv:') &&
    isSecretName(lost.name) &&
    finding.renamedTo === undefined &&
    comparison.head.project.kindOf(lost.site.path) === 'file';
  return {
    ...withDoubts(finding, ...doubtIf(hasMoved, MAY_HAVE_MOVED), ...doubtIf(isWithdrawn, SECRET_WITHDRAWN)),
    key: `${withoutScope(target)} `,
    providers: [target],
  };
}

function danglingFinding(lack: Lack<DeploymentSet, Reference>): Candidate {
  const { name, site, target, provider, via = [] } = lack.demand.written;
  const finding = lackFinding(lack, wordingOf(lack.demand.written), target);
  const key = `${withoutScope(target)} ${lack.state === 'new' ? '' : site.path}`;
  if (!provider) return { ...finding, key };
  const locations: Location[] = [...finding.locations, { role: 'provider', ...provider }];
  return { ...finding, key, locations, chain: [...via, stepAt(site, `\`${name}\` is missing here`)] };
}

const membersOf = rememberedBy(({ nodes }: DeploymentSet) => groupBy(nodes, ({ parent }) => parent));

function nearestSibling({ demand, now }: Lack<DeploymentSet, Reference>): string | undefined {
  const { parent } = demand.written;
  const siblings = parent === undefined ? [] : (membersOf(now).get(parent) ?? []);
  return nearestSpelling(demand.name, namesOf(siblings));
}

function missedTarget(lack: Lack<DeploymentSet, Reference>): Candidate[] | undefined {
  const { name, written } = lack.demand;
  const stray = strayTargetOf(written, lack.now, lack.comparison);
  if (!stray) return undefined;
  const isSlip = similarity(stray.name, name) >= ALL_BUT_THE_SAME;
  const finding = withDoubts(danglingFinding(lack), ...doubtIf(!isSlip, SPARE_NAMESAKE));
  const fault = stray.name === name ? 'is in another namespace' : `is called \`${stray.name}\``;
  const message = `A workload refers to \`${name}\`, but the one that this change adds ${fault}.`;
  const locations: Location[] = [...finding.locations, { role: 'provider', ...stray.site }];
  const didYouMean = stray.name === name ? undefined : stray.name;
  return [
    {
      ...finding,
      message,
      remedy: `Make the reference and ${stray.site.path} agree.`,
      locations,
      didYouMean,
    },
  ];
}

/**
 * A new reference may be to something made elsewhere, but hardly when it is all but the name of something here.
 *
 *     secretRef: { name: payment-keys }    beside the Secret `payments-keys`
 */
function misspelling(lack: Lack<DeploymentSet, Reference>): Candidate[] {
  const { name, target, opening } = lack.demand.written;
  if (opening !== undefined || !lack.before) return [];
  const kind = withoutScope(target).slice(0, -name.length);
  const alike = lack.now.nodes.filter((node) => withoutScope(node.id) === kind + node.name);
  const didYouMean = nearestSpelling(name, namesOf(alike), ALL_BUT_THE_SAME);
  return didYouMean ? [{ ...withDoubts(danglingFinding(lack), MISSPELT), didYouMean }] : [];
}

function namesOf(nodes: GraphNode[]): string[] {
  return nodes.map(({ name }) => name);
}
