// Changes that destroy a database, a bucket or anything else that holds data.
import type { NodeId, GraphNode } from '../../api/index.js';
import { isExample } from '../../conventions/samples.js';
import { configurationFiles } from '../../formats/terraform/link/module.js';
import { folderOfSet } from '../../formats/terraform/link/roots.js';
import { lossesBetween } from '../../formats/terraform/link/state/changes.js';
import { inventoryOf, type Stateful } from '../../formats/terraform/link/state/inventory.js';
import {
  plannedLosses,
  unplacedPlanNotices,
  type PlannedLoss,
} from '../../formats/terraform/link/state/planned.js';
import type { PlannedChange } from '../../formats/terraform/parse/plan.js';
import type { Analysis, Check, Comparison } from '../../model/analysis.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { doubt, doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { stepAt } from '../../model/site.js';
import { resourceType } from '../../platforms/registry.js';
import { recreation, removal, supplanted, withinModule } from './addresses.js';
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
  const usersOf = (id: NodeId, { graph }: Analysis): NodeId[] => graph.edgesFrom(id).map(({ to }) => to);
  const successorOf = ({ id, type }: Stateful): Stateful | undefined => {
    const newcomers = head.resources.filter(
      (one) => one.type === type && !base.resources.some((old) => old.id === one.id),
    );
    return newcomers.find((one) =>
      usersOf(one.id, comparison.head).some((user) => usersOf(id, comparison.base).includes(user)),
    );
  };
  return lossesBetween(base, { ...head, opaque }).map(({ before, now, madeBy }) => ({
    ...(now
      ? recreation(before, now, head)
      : withinModule(supplanted(removal(before, set), before, successorOf(before)), before, madeBy)),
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
