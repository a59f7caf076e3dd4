import type { Graph, GraphNode, NodeId } from '../../api/index.js';
import { satisfies } from '../../bind/environment.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import type { DeploymentSet, Supply } from '../../model/deployment.js';
import { isInsideModule, withoutScope } from '../../model/graph.js';
import { isWithin } from '../../model/paths.js';
import { buildGraph } from '../graph.js';
import { Scopes } from './scopes.js';
import { unwiredVariables, type Variable } from './variables.js';
import { Vocabulary } from './vocabulary.js';

interface Delivery {
  service: Service;
  supply: Supply;
}

/** One commit as stitching rules see it. Each index is built when a rule first needs it. */
export class StitchContext {
  /** What may be linked by name: what the sets define outside modules, and the variables that lack wiring. */
  readonly nodes: GraphNode[];
  readonly unwired: ReadonlyMap<NodeId, Variable>;
  readonly vocabulary: Vocabulary;
  readonly scopes: Scopes;
  private wiring?: Graph;
  private owners?: Map<NodeId, DeploymentSet>;
  private bareIds?: Set<string>;
  private deliveries?: Map<NodeId, Delivery[]>;
  private unboundDeliveries?: Map<string, Delivery[]>;

  constructor(
    readonly linked: Linked,
    readonly config: Config,
  ) {
    // Tables have rules of their own, and their many columns would skew which words count as common.
    const isMatchable = (node: GraphNode): boolean => !isInsideModule(node) && !/^(data|file):/.test(node.id);
    const defined = linked.sets.flatMap(({ nodes }) => nodes.filter(isMatchable));
    const variables = unwiredVariables(linked, config);
    this.unwired = new Map(variables.map((variable) => [variable.node.id, variable]));
    this.nodes = [...defined, ...variables.map(({ node }) => node)];
    this.vocabulary = new Vocabulary(config.stitching, () => this.nodes.map(({ name }) => name));
    this.scopes = new Scopes(linked.project, () => defined.map(({ site }) => site.path));
  }

  /** The whole graph, without any inferred link. */
  get graph(): Graph {
    return (this.wiring ??= buildGraph(this.linked, []));
  }

  setOf(id: NodeId): DeploymentSet | undefined {
    this.owners ??= new Map(
      this.linked.sets.flatMap((set) => set.nodes.map((node) => [node.id, set] as const)),
    );
    return this.owners.get(id);
  }

  /** Whether any set defines something with this id, its scope aside. */
  isDefinedAnywhere(id: NodeId): boolean {
    this.bareIds ??= new Set(
      this.linked.sets.flatMap(({ nodes }) => nodes.map((node) => withoutScope(node.id))),
    );
    return this.bareIds.has(withoutScope(id));
  }

  /** The deployments that get a variable's value from this node. */
  servicesFedBy(id: NodeId): Service[] {
    if (!this.deliveries) {
      const bySource = deliveriesOf(this.linked.services).flatMap((delivery) =>
        (delivery.supply.sources ?? []).map((source) => ({ ...delivery, source: source.id })),
      );
      this.deliveries = groupBy(bySource, ({ source }) => source);
    }
    return (this.deliveries.get(id) ?? []).map(({ service }) => service);
  }

  /** Deployments of unknown code that set a variable which code near them reads. One may well run that code. */
  likelySuppliesOf({ reads: [read], service }: Variable): Delivery[] {
    if (service) return [];
    this.unboundDeliveries ??= groupBy(
      deliveriesOf(this.linked.services.filter(({ binding }) => !binding.scope)),
      ({ supply }) => this.vocabulary.parse(supply.name).normalized,
    );
    return (this.unboundDeliveries.get(this.vocabulary.parse(read.name).normalized) ?? []).filter(
      ({ service: { deployment }, supply }) =>
        satisfies(supply, read) && isWithin(read.site.path, this.scopes.of(deployment.site.path).folder),
    );
  }
}

function deliveriesOf(services: Service[]): Delivery[] {
  return services.flatMap((service) => service.deployment.supplies.map((supply) => ({ service, supply })));
}
