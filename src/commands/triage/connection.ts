// How one thing depends on another, where it does.
import type { Band, Edge, Graph, NodeId, Step } from '../../api/index.js';
import { supplyFor } from '../../bind/environment.js';
import { CONFIRMED_RULE, DECLARED_RULE } from '../../judge/names/declared.js';
import { bandOf } from '../../model/band.js';
import { maxBy } from '../../model/collections.js';
import { withoutScope } from '../../model/graph.js';
import { stepAt } from '../../model/site.js';
import { walk } from '../../model/traversal.js';
import type { Selection } from './selection.js';
import type { Workbench } from './workbench.js';

/** What the least certain step of a connection rests on. `ruled` is by a rule that scores no names. */
export type Basis = 'wired' | 'declared' | 'confirmed' | 'inferred' | 'ruled';

export interface Connection {
  /** The provider and the consumer, whichever way round they were given. */
  source: string;
  target: string;
  basis: Basis;
  confidence: number;
  band: Band;
  /** From provider to consumer. */
  links: Omit<Edge, 'site'>[];
  chain: Step[];
}

const LEAST_CERTAIN_FIRST: Basis[] = ['inferred', 'ruled', 'confirmed', 'declared'];

const HOW_LINKED: Record<Basis, string> = {
  inferred: 'matches it by name',
  ruled: 'is linked to it by a rule',
  confirmed: 'was confirmed to depend on it',
  declared: 'depends on it, as `links` in the config says',
  wired: 'depends on it',
};

export function connectionBetween(a: Selection, b: Selection, bench: Workbench): Connection | undefined {
  const { graph, links: unwired } = bench.analysis;
  const { shorten } = bench.selector;
  const path = bestPath(graph, a, b) ?? bestPath(graph, b, a) ?? [];
  const [first, last] = [path[0], path.at(-1)];
  const origin = first && graph.nodes.get(first.from);
  if (!origin || !last) return undefined;
  const basisOf = (edge: Edge): Basis => {
    if (edge.rule === DECLARED_RULE) return 'declared';
    if (edge.rule === CONFIRMED_RULE) return 'confirmed';
    if (!unwired.includes(edge)) return 'wired';
    return edge.score ? 'inferred' : 'ruled';
  };
  const bases = path.map(basisOf);
  const confidence = Math.min(...path.map((edge) => edge.confidence));
  return {
    source: shorten(origin.id),
    target: shorten(last.to),
    basis: LEAST_CERTAIN_FIRST.find((basis) => bases.includes(basis)) ?? 'wired',
    confidence,
    band: bandOf(confidence),
    links: path.map(({ from, to, rule, confidence, score, metadata }) => ({
      from: shorten(from),
      to: shorten(to),
      rule,
      confidence,
      score,
      metadata,
    })),
    chain: [
      stepAt(origin.site, `\`${withoutScope(origin.id)}\` starts the chain`),
      ...path.flatMap((edge) => stepsAlong(edge, basisOf(edge), bench)),
    ],
  };
}

function bestPath(graph: Graph, from: Selection, to: Selection): Edge[] | undefined {
  const idsOf = ({ nodes }: Selection): NodeId[] => nodes.map(({ id }) => id);
  const visits = new Map(walk(graph, idsOf(from)).map((visit) => [visit.id, visit]));
  const ends = new Set(idsOf(to));
  const path: Edge[] = [];
  let visit = maxBy(
    [...visits.values()].filter(({ id }) => ends.has(id)),
    ({ confidence }) => confidence,
  );
  for (; visit; visit = visits.get(visit.edge.from)) path.unshift(visit.edge);
  return path.length > 0 ? path : undefined;
}

function stepsAlong(edge: Edge, basis: Basis, { analysis, variables }: Workbench): Step[] {
  const site = edge.site ?? analysis.graph.nodes.get(edge.to)?.site;
  if (!site) return [];
  const variable = variables.get(edge.from);
  if (!variable || edge.rule !== 'CodeToEnvRule') {
    return [stepAt(site, `\`${withoutScope(edge.to)}\` ${HOW_LINKED[basis]} (${edge.rule})`)];
  }
  const { service, reads } = variable;
  const read = reads.find((one) => one.site.path === site.path) ?? reads[0];
  return [
    ...((service && supplyFor(service, read)?.via) ?? []),
    ...(service?.binding.evidence ?? []),
    ...(read.via ?? []),
    stepAt(site, `reads \`${read.name}\` (${read.need})`),
  ];
}
