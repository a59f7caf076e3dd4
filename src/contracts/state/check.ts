// Changes that destroy a database, a bucket or anything else that holds data.
import type { GraphNode } from '../../api/index.js';
import { isExample } from '../../conventions/samples.js';
import { configurationFiles } from '../../formats/terraform/link/module.js';
import { folderOfSet } from '../../formats/terraform/link/roots.js';
import { formatAddress, withoutKeys } from '../../formats/terraform/link/state/address.js';
import { lossesBetween, moveFor } from '../../formats/terraform/link/state/changes.js';
import {
  inventoryOf,
  type Inventory,
  type RemoteCall,
  type Stateful,
} from '../../formats/terraform/link/state/inventory.js';
import {
  plannedLosses,
  unplacedPlanNotices,
  type PlannedLoss,
} from '../../formats/terraform/link/state/planned.js';
import type { PlannedChange } from '../../formats/terraform/parse/plan.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import type { Analysis, Check, Comparison } from '../../model/analysis.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { doubt, doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { folderOf } from '../../model/paths.js';
import { stepAt } from '../../model/site.js';
import { resourceType } from '../../platforms/registry.js';
import { downstreamOf } from './downstream.js';
import { judgeResources } from './resources.js';
import { RECREATED, REMOVED, REPLACED, UNPROTECTED } from './rules.js';

const ROOT_MOVED = doubt('root-moved', 0.6, 'the root moved, and may have another state');

export const statefulResourcesCheck = checkWith([]);

function checkWith(plan: PlannedChange[]): Check {
  return {
    rules: [RECREATED, REMOVED, REPLACED, UNPROTECTED],
    doubts: [ROOT_MOVED],
    run(comparison) {
      const written = comparison.head.sets.flatMap((set) => [
        ...judgeRoot(set, comparison),
        ...judgeResources(set, comparison, plan),
      ]);
      const explained = new Set(
        written.filter(({ rule }) => rule !== UNPROTECTED.id).map(({ consumers }) => consumers[0]),
      );
      const planned = plannedLosses(plan, comparison).filter(({ node }) => !explained.has(node.id));
      return [...written, ...planned.map((loss) => plannedCandidate(loss, comparison))];
    },
    notices: (comparison) => unplacedPlanNotices(plan, comparison),
    given: async ({ plan: file }) =>
      checkWith(file ? (await import('../../formats/terraform/parse/plan.js')).parsePlan(file) : []),
  };
}

/** A root that is deleted whole has no set at head, and rightly no finding: nothing applies its removal. */
function judgeRoot(set: DeploymentSet, comparison: Comparison): Candidate[] {
  const former = comparison.formerSet(set);
  const [folder, formerFolder] = [folderOfSet(set), former && folderOfSet(former)];
  if (!former || folder === undefined || formerFolder === undefined || isExample(folder)) return [];
  if (!mayLoseData(former, set, comparison)) return [];
  if (folder !== formerFolder && !hasMoved(formerFolder, folder, comparison)) return [];
  const base = comparison.base.project.ask(inventoryOf, formerFolder);
  const head = comparison.head.project.ask(inventoryOf, folder);
  if (!base || !head) return [];
  // Nothing can have moved into an unreadable file that the change leaves alone.
  const hiding = head.unread.filter(
    ({ path }) => comparison.changedPaths.has(path) || !base.unread.some((old) => old.path === path),
  );
  const opaque = [...head.opaque, ...hiding.map(({ call }) => call)];
  return lossesBetween(base, { ...head, opaque }).map(({ before, now, madeBy }) => ({
    ...(now ? recreation(before, now, head) : withinModule(removal(before), before, madeBy)),
    ...downstreamOf(before.id, comparison.base.graph),
    doubts: doubtIf(folder !== formerFolder, ROOT_MOVED),
  }));
}

/** A module that has lost its caller, or gained one, is much like that caller, but is not its state. */
function hasMoved(from: string, to: string, { base, head }: Comparison): boolean {
  const isEmpty = ({ project }: Analysis, folder: string): boolean =>
    configurationFiles(project.list(folder).files).length === 0;
  return isEmpty(head, from) && isEmpty(base, to);
}

/** Saves evaluating the roots that hold no data, or that the change leaves alone. */
function mayLoseData(former: DeploymentSet, set: DeploymentSet, { changedPaths }: Comparison): boolean {
  const holdsData = ({ type, attributes }: GraphNode): boolean =>
    type === 'module' || resourceType(attributes?.resourceType ?? '')?.holds !== undefined;
  return former !== set && changedPaths.size > 0 && former.nodes.some(holdsData);
}

type Draft = Omit<Candidate, 'doubts' | 'providers' | 'consumers' | 'deployments'>;

function recreation(before: Stateful, now: Stateful, head: Inventory): Draft {
  const move = moveFor(before, now, head);
  const [from, to] = [formatAddress(move.from), formatAddress(move.to)];
  const { site, formerSite } = move;
  return {
    rule: RECREATED.id,
    key: `${from} ${to} ${folderOf(site.path)}`,
    level: RECREATED.level,
    state: 'new',
    name: withoutKeys(move.from),
    message: `\`${from}\` is now \`${to}\` with no \`moved\` block, so Terraform will destroy the ${before.noun} and make it again, empty.`,
    remedy: `Add a \`moved\` block from \`${from}\` to \`${to}\` in ${site.path}.`,
    snippet: `moved {\n  from = ${from}\n  to   = ${to}\n}`,
    locations: [{ role: 'consumer', ...site }, ...lossLocations(formerSite)],
    chain: [
      formerStep(formerSite, `the state knows the ${before.noun} as \`${formatAddress(before.address)}\``),
      stepAt(site, `declares it as \`${formatAddress(now.address)}\``),
    ],
  };
}

function removal({ address, site, noun }: Stateful): Draft {
  const name = withoutKeys(address.slice(-1));
  return {
    rule: REMOVED.id,
    key: `${name} ${site.path}`,
    level: REMOVED.level,
    state: 'new',
    name,
    message: `\`${formatAddress(address)}\` is no longer in the configuration, so Terraform will destroy the ${noun} and its data.`,
    remedy: 'If the data is still needed, add a `removed` block that keeps it.',
    snippet: `removed {\n  from = ${withoutKeys(address)}\n\n  lifecycle {\n    destroy = false\n  }\n}`,
    locations: lossLocations(site),
    chain: [formerStep(site, `the ${noun} was declared here`)],
  };
}

/** The address inside a remote module cannot be seen, so the `moved` block is left for the reader to finish. */
function withinModule(
  removed: Draft,
  { address, noun, type }: Stateful,
  call: RemoteCall | undefined,
): Draft {
  if (!call) return removed;
  const [from, module] = [formatAddress(address), formatAddress(call.address)];
  return {
    ...removed,
    rule: RECREATED.id,
    level: RECREATED.level,
    message: `\`${module}\` now makes the ${noun} that was \`${from}\`, with no \`moved\` block, so Terraform will destroy it and make it again, empty.`,
    remedy: `Add a \`moved\` block from \`${from}\` to its address in \`${module}\`.`,
    snippet: `moved {\n  from = ${from}\n  to   = ${module}.${type}.NAME\n}`,
    locations: [{ role: 'consumer', ...call.site }, ...removed.locations],
  };
}

function plannedCandidate({ change, node, side }: PlannedLoss, { base, head }: Comparison): Candidate {
  const { address, type, action } = change;
  const noun = resourceType(type)?.holds ?? 'resource';
  const [rule, fate] =
    action === 'replace'
      ? [RECREATED, 'destroyed and made again, empty']
      : [REMOVED, 'destroyed with its data'];
  return {
    rule: rule.id,
    key: `plan ${address}`,
    level: rule.level,
    state: 'new',
    name: address,
    message: `The plan shows that the ${noun} \`${address}\` will be ${fate}.`,
    remedy: 'Undo the change that causes it, or move the data elsewhere first.',
    doubts: [],
    locations: [{ role: 'provider', ...node.site, side }],
    chain: [{ ...stepAt(node.site, `the plan has a ${action} for \`${address}\``), side }],
    ...downstreamOf(node.id, side === 'base' ? base.graph : head.graph),
  };
}
