// Who is served by what, under the contracts that say so. It widens the blast radius, and no layer rule sees it.
import type { Edge, Graph, GraphNode, NodeId } from '../api/index.js';
import type { Analysis, Comparison } from '../model/analysis.js';
import { groupBy, unique, uniqueBy } from '../model/collections.js';
import type { Contract } from '../model/contract.js';
import type { DeploymentSet } from '../model/deployment.js';
import { digestOf } from '../model/document.js';
import { confidenceOf, type Doubt } from '../model/doubt.js';
import { lazy, rememberedBy } from '../model/lazy.js';
import { ledgerOf } from './ledger.js';
import { offersAround } from './sharing.js';

/**
 * The same commit, whose graph also has every resource, and an edge from each offer to each demand that it meets.
 * A contract may leave out the edges that lie far from `changedPaths`.
 */
export function withServed(
  analysis: Analysis,
  contracts: Contract[],
  changedPaths: ReadonlySet<string>,
): Analysis {
  const { graph: own, sets } = analysis;
  const nodes = new Map(own.nodes);
  for (const node of sets.flatMap(resourceNodes)) if (!nodes.has(node.id)) nodes.set(node.id, node);
  const served = lazy(() =>
    uniqueBy(
      contracts
        .filter((contract) => !contract.servedBy)
        .flatMap((contract) =>
          edgesOf(
            contract,
            analysis,
            contract.units(withItself(analysis, changedPaths)).map(({ now }) => now),
          ),
        ),
      ({ from, to }) => `${from} ${to}`,
    ).filter(({ from, to }) => from !== to && nodes.has(from) && nodes.has(to)),
  );
  const byFrom = lazy(() => groupBy(served(), ({ from }) => from));
  const byTo = lazy(() => groupBy(served(), ({ to }) => to));
  const onRequest = new Map<NodeId, Edge[]>();
  const requested = (id: NodeId): Edge[] => {
    const edges =
      onRequest.get(id) ??
      contracts
        .flatMap((contract) => edgesOf(contract, analysis, contract.servedBy?.(id, analysis) ?? []))
        .filter(({ from, to }) => from === id && to !== id && nodes.has(to));
    onRequest.set(id, edges);
    return edges;
  };
  const graph: Graph = {
    nodes,
    get edges() {
      return [...own.edges, ...served()];
    },
    edgesFrom: (id) => [...own.edgesFrom(id), ...(byFrom().get(id) ?? []), ...requested(id)],
    edgesTo: (id) => [...own.edgesTo(id), ...(byTo().get(id) ?? [])],
  };
  return { ...analysis, graph };
}

export const resourceNodes = rememberedBy(({ resources = [] }: DeploymentSet) =>
  resources.map(({ id, name, site, settings }): GraphNode => ({
    id,
    type: 'resource',
    name,
    site,
    digest: digestOf(settings),
  })),
);

export function ratingOf(doubts: Doubt[]): Pick<Edge, 'confidence' | 'doubts'> {
  const messages = unique(doubts.map(({ message }) => message));
  return { confidence: confidenceOf(doubts), ...(messages.length > 0 && { doubts: messages }) };
}

function edgesOf(contract: Contract, analysis: Analysis, units: unknown[]): Edge[] {
  const { edgeRule: rule, isShared } = contract;
  if (rule === undefined) return [];
  const elsewhere = isShared ? lazy(() => offersAround(contract, analysis)) : undefined;
  return units.flatMap((unit) => {
    const ledger = ledgerOf(contract, { unit, analysis, elsewhere });
    return ledger.demands().flatMap((demand) =>
      ledger.offersFor(demand).map(({ id, doubts = [] }) => ({
        from: id,
        to: demand.consumer,
        rule,
        ...ratingOf([...doubts, ...(demand.doubts ?? [])]),
        site: demand.site,
      })),
    );
  });
}

function withItself(analysis: Analysis, changedPaths: ReadonlySet<string>): Comparison {
  return {
    base: analysis,
    head: analysis,
    config: analysis.config,
    changedPaths,
    versions: () => undefined,
    formerSet: (set) => set,
    formerService: (service) => service,
  };
}
