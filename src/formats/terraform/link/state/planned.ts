// Finds where the objects that a plan destroys are declared. A plan does not say which root it is for.
import type { GraphNode, Notice } from '../../../../api/index.js';
import type { Comparison } from '../../../../model/analysis.js';
import { maxBy } from '../../../../model/collections.js';
import type { DeploymentSet } from '../../../../model/deployment.js';
import { nodeId } from '../../../../model/graph.js';
import { resourceType } from '../../../../platforms/registry.js';
import type { PlannedChange } from '../../parse/plan.js';
import { folderOfSet } from '../roots.js';
import { scopeOf } from '../tree.js';

export interface PlannedLoss {
  change: PlannedChange;
  /** The resource, or else the call of the remote module that holds it. */
  node: GraphNode;
  side?: 'base';
}

export function plannedLosses(
  plan: PlannedChange[],
  { base, head, changedPaths }: Comparison,
): PlannedLoss[] {
  const isChanged = ({ nodes }: DeploymentSet): boolean =>
    nodes.some(({ site }) => changedPaths.has(site.path));
  return plan.filter(losesData).flatMap((change) => {
    const placesIn = (sets: DeploymentSet[], side?: 'base'): (PlannedLoss & { rank: number })[] =>
      sets.flatMap((set) => {
        const found = nearestNode(set, change.address);
        return found
          ? [{ change, node: found.node, side, rank: 2 * found.depth + Number(isChanged(set)) }]
          : [];
      });
    return maxBy([...placesIn(head.sets), ...placesIn(base.sets, 'base')], ({ rank }) => rank) ?? [];
  });
}

/** What a plan destroys outside every root has no line to show, so it can be no finding. */
export function unplacedPlanNotices(plan: PlannedChange[], comparison: Comparison): Notice[] {
  const placed = new Set(plannedLosses(plan, comparison).map(({ change }) => change));
  return plan
    .filter((change) => losesData(change) && !placed.has(change))
    .map(({ address, action }) => ({
      kind: 'plan',
      message: `The plan would ${action} \`${address}\`, which holds data, but no Terraform root here declares it, so it was not judged. Check that the plan is for this repository, and that its root is not excluded.`,
    }));
}

function losesData({ type, action }: PlannedChange): boolean {
  return action !== 'keep' && resourceType(type)?.holds !== undefined;
}

/** The node for the longest part of the address that the root declares. */
function nearestNode(set: DeploymentSet, address: string): { node: GraphNode; depth: number } | undefined {
  const folder = folderOfSet(set);
  if (folder === undefined) return undefined;
  const steps = address.replace(/\[("(\\.|[^"\\])*"|\d+)\]/g, '').match(/(?<![^.])[^.]+\.[^.]+/g) ?? [];
  const candidates = steps.map((step, depth) => {
    const id = nodeId('infra', step, scopeOf(folder, steps.slice(0, depth)));
    return { node: set.nodes.find((node) => node.id === id), depth };
  });
  const { node, depth = 0 } = candidates.findLast((candidate) => candidate.node) ?? {};
  return node && { node, depth };
}
