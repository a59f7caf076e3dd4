// `blast-radius ID…`.
import type { Graph, Reached } from '../../api/index.js';
import { reachedOf } from '../../judge/blast-radius.js';
import { walk, type WalkOptions } from '../../model/traversal.js';
import { Selector } from './selection.js';

export interface Radius {
  origins: string[];
  direction: 'downstream' | 'upstream';
  /** By falling confidence, then by distance. */
  reached: Reached[];
  /** How many in the LOW band are left out of `reached`. */
  hidden: number;
}

export function radiusOf(graph: Graph, ids: string[], options: WalkOptions & { showLow?: boolean }): Radius {
  const selector = new Selector(graph);
  const selections = ids.map((id) => selector.selectAll(id));
  const starts = selections.flatMap(({ nodes }) => nodes.map(({ id }) => id));
  const all = walk(graph, starts, { ...options, usesOnly: true }).flatMap((visit) => {
    const node = graph.nodes.get(visit.id);
    return node ? [reachedOf(visit, node, selector.shorten)] : [];
  });
  const reached = all.filter(({ band }) => options.showLow === true || band !== 'low');
  return {
    origins: selections.map(({ id }) => id),
    direction: options.upstream ? 'upstream' : 'downstream',
    reached,
    hidden: all.length - reached.length,
  };
}
