import type { Edge, Graph, GraphNode, Score } from '../../api/index.js';
import type { Linked } from '../../model/analysis.js';
import type { StitchContext } from './context.js';

/** A possible link: `target` would depend on `source`. */
export interface Pair {
  source: GraphNode;
  target: GraphNode;
}

/** Links by name. It is offered the pairs of its types that are in one scope and share a token. */
export interface PairRule {
  /** Names its edges, and its threshold under `stitching.rules`. */
  name: string;
  sourceTypes: string[];
  targetTypes: string[];
  /** It is offered only exact and normalised matches. */
  wholeNames?: boolean;
  /** A quick filter, which gives the reason why the two cannot be linked. `explain-why-not` prints it. */
  refuse?(pair: Pair, context: StitchContext): string | undefined;
  /** The pair's score, given that of its names, which is also the default. */
  confidence?(pair: Pair, byName: Score, context: StitchContext): Score;
}

/** Links by any other means. Thresholds, feedback and suppressions apply to its links all the same. */
export interface GraphRule {
  name: string;
  /** A quick test, which spares the building of the graph where the rule has nothing to link. */
  appliesTo?(linked: Linked): boolean;
  links(graph: Graph, context: StitchContext): Omit<Edge, 'rule'>[];
  /** Has the last word on the links of every rule. */
  revise?(links: Edge[], context: StitchContext): Edge[];
  /** For `explain`: the confidence that it gives a pair, or why it refuses it. Undefined where it has no say. */
  judge?(pair: Pair, context: StitchContext): number | string | undefined;
}

export type StitchRule = PairRule | GraphRule;

export function isPairRule(rule: StitchRule): rule is PairRule {
  return !('links' in rule);
}
