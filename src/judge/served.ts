// Who is served by what, under the contracts that say so. It widens the blast radius, and no layer rule sees it.
import type { Edge, Graph, GraphNode } from '../api/index.js';
import type { Analysis, Comparison } from '../model/analysis.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import type { Contract } from '../model/contract.js';
import type { DeploymentSet } from '../model/deployment.js';
import { digestOf } from '../model/document.js';
import { confidenceOf } from '../model/doubt.js';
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
      contracts.flatMap((contract) => edgesOf(contract, withItself(analysis, changedPaths))),
      ({ from, to }) => `${from} ${to}`,
    ).filter(({ from, to }) => from !== to && nodes.has(from) && nodes.has(to)),
  );
  const byFrom = lazy(() => groupBy(served(), ({ from }) => from));
  const byTo = lazy(() => groupBy(served(), ({ to }) => to));
  const graph: Graph = {
    nodes,
    get edges() {
      return [...own.edges, ...served()];
    },
    edgesFrom: (id) => [...own.edgesFrom(id), ...(byFrom().get(id) ?? [])],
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

function edgesOf(contract: Contract, comparison: Comparison): Edge[] {
  const { head: analysis } = comparison;
  const { edgeRule: rule, isShared } = contract;
  if (rule === undefined) return [];
  const elsewhere = isShared ? lazy(() => offersAround(contract, analysis)) : undefined;
  return contract.units(comparison).flatMap(({ now: unit }) => {
    const ledger = ledgerOf(contract, { unit, analysis, elsewhere });
    return ledger.demands().flatMap((demand) =>
      ledger.offersFor(demand).map(({ id, doubts = [] }) => ({
        from: id,
        to: demand.consumer,
        rule,
        confidence: confidenceOf([...doubts, ...(demand.doubts ?? [])]),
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
