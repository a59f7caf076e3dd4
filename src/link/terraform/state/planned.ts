// Finds where the objects that a plan destroys are declared. A plan does not say which root it is for.
import type { Comparison, PlannedChange } from '../../../model/analysis.js';
import { maxBy } from '../../../model/collections.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { nodeId, type GraphNode } from '../../../model/graph.js';
import { folderOfSet } from '../roots.js';
import { scopeOf } from '../tree.js';
import { statefulType } from './types.js';

export interface PlannedLoss {
  change: PlannedChange;
  /** The resource, or else the call of the remote module that holds it. */
  node: GraphNode;
  side?: 'base';
}

export function plannedLosses({ plan = [], base, head, changedPaths }: Comparison): PlannedLoss[] {
  const isChanged = ({ nodes }: DeploymentSet): boolean =>
    nodes.some(({ site }) => changedPaths.has(site.path));
  return plan
    .filter(({ type }) => statefulType(type))
    .flatMap((change) => {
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

/** The node for the longest part of the address that the root declares. */
function nearestNode(set: DeploymentSet, address: string): { node: GraphNode; depth: number } | undefined {
  const folder = folderOfSet(set);
  if (folder === undefined) return undefined;
  const steps = address.replace(/\[("(\\.|[^"\\])*"|\d+)\]/g, '').match(/[^.]+\.[^.]+/g) ?? [];
  const candidates = steps.map((step, depth) => {
    const id = nodeId('infra', step, scopeOf(folder, steps.slice(0, depth)));
    return { node: set.nodes.find((node) => node.id === id), depth };
  });
  const { node, depth = 0 } = candidates.findLast((candidate) => candidate.node) ?? {};
  return node && { node, depth };
}
