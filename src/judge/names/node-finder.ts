import type { GraphNode } from '../../api/index.js';
import { groupBy } from '../../model/collections.js';
import { matchesId, spellingsOf } from '../../model/id-pattern.js';

export type NodeFinder = (pattern: string) => GraphNode[];

/** Finds the nodes that an id, a short form of one, or a pattern with wildcards stands for. */
export function nodeFinder(nodes: Iterable<GraphNode>): NodeFinder {
  const all = [...nodes];
  const spelled = all.flatMap((node) => spellingsOf(node.id).map((spelling) => ({ spelling, node })));
  const bySpelling = groupBy(spelled, ({ spelling }) => spelling);
  return (pattern) =>
    bySpelling.get(pattern)?.map(({ node }) => node) ??
    (/[*?]/.test(pattern) ? all.filter(({ id }) => matchesId(pattern, id)) : []);
}
