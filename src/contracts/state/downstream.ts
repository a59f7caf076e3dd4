import type { Graph, NodeId } from '../../api/index.js';
import type { Candidate } from '../../model/finding.js';
import { walk } from '../../model/traversal.js';

/** The ends of a finding about a resource: itself, and the deployments that depend on it. */
export function downstreamOf(
  id: NodeId,
  graph: Graph,
): Pick<Candidate, 'providers' | 'consumers' | 'deployments'> {
  const reached = walk(graph, [id]).flatMap((visit) => graph.nodes.get(visit.id) ?? []);
  const deployments = reached.filter(({ type }) => type === 'deployment');
  return {
    providers: [id],
    consumers: [id, ...deployments.map((node) => node.id)],
    deployments: deployments.map(({ name }) => name),
  };
}
