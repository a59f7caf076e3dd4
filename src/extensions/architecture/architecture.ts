// One commit's graph, seen through the layers.
import type { Edge, Graph, GraphNode, NodeId, Site } from '../../api/index.js';
import { uniqueBy } from '../../model/collections.js';
import { GO_BETWEENS, type CompiledLayer } from './collectors.js';

/** Nodes that only pass a value on. Unless a layer claims one, a dependency is followed through it. */
const CARRIERS = new Set([
  ...GO_BETWEENS,
  ...['config-key', 'secret-key', 'helm-value', 'local', 'variable', 'input', 'output', 'export'],
]);

export interface Membership {
  layer: string;
  isPrivate: boolean;
}

export interface Dependency {
  depender: GraphNode;
  dependency: GraphNode;
  /** Where the depender asks for it. */
  site: Site;
  /** From the dependency to the depender. */
  edges: Edge[];
}

export class Architecture {
  private readonly memberships = new Map<NodeId, Membership[]>();
  private found?: Dependency[];

  constructor(
    readonly graph: Graph,
    private readonly layers: CompiledLayer[],
  ) {}

  membershipsOf(node: GraphNode): Membership[] {
    const known = this.memberships.get(node.id) ?? this.collect(node);
    this.memberships.set(node.id, known);
    return known;
  }

  layersOf(node: GraphNode): string[] {
    return this.membershipsOf(node).map(({ layer }) => layer);
  }

  /** Whether it is in no layer and is more than a carrier. */
  isUnassigned(node: GraphNode): boolean {
    return !CARRIERS.has(node.type) && this.membershipsOf(node).length === 0;
  }

  /** What the members of the layers use. */
  get dependencies(): Dependency[] {
    return (this.found ??= [...this.graph.nodes.values()]
      .filter((node) => this.wholeOf(node) === node && this.membershipsOf(node).length > 0)
      .flatMap((node) => this.dependenciesOf(node)));
  }

  private dependenciesOf(depender: GraphNode): Dependency[] {
    const found: Dependency[] = [];
    const best = new Map([[depender.id, Infinity]]);
    const trails = this.graph.edgesTo(depender.id).map((edge) => ({ edge, later: [] as Edge[] }));
    for (const { edge, later } of trails) {
      const used = this.graph.nodes.get(edge.from);
      const dependency = used && this.wholeOf(used);
      const edges = [edge, ...later];
      const confidence = Math.min(...edges.map((one) => one.confidence));
      // A node is visited again only by a better trail, so cycles end.
      if (!dependency || confidence <= (best.get(dependency.id) ?? -1)) continue;
      best.set(dependency.id, confidence);
      if (CARRIERS.has(dependency.type) && this.membershipsOf(dependency).length === 0) {
        trails.push(...this.graph.edgesTo(edge.from).map((next) => ({ edge: next, later: edges })));
      } else {
        found.push({ depender, dependency, edges, site: edges.at(-1)?.site ?? depender.site });
      }
    }
    return uniqueBy(found.reverse(), ({ dependency }) => dependency.id).reverse();
  }

  /** A column counts as its table. */
  private wholeOf(node: GraphNode): GraphNode {
    return node.type === 'column' ? (this.graph.nodes.get(node.parent ?? '') ?? node) : node;
  }

  /** One public collector makes a member public. */
  private collect(node: GraphNode): Membership[] {
    const whole = this.wholeOf(node);
    return this.layers.flatMap(({ name, collectors }) => {
      const matching = collectors.filter(({ selects }) => selects(whole));
      return matching.length > 0 ? [{ layer: name, isPrivate: matching.every((one) => one.isPrivate) }] : [];
    });
  }
}
