import type { Edge, Graph, GraphNode, NodeId } from '../api/index.js';
import { liveReadsOf, readsOf, satisfies, supplyFor } from '../bind/environment.js';
import type { Linked } from '../model/analysis.js';
import type { Service } from '../model/binding.js';
import { groupBy } from '../model/collections.js';
import type { Supply } from '../model/deployment.js';
import type { Doubt } from '../model/doubt.js';
import { envId, fileId, fileNode, wired, withoutScope } from '../model/graph.js';
import { lazy, rememberedBy } from '../model/lazy.js';
import type { Import, Read } from '../model/read.js';
import { identityOf } from '../model/value.js';
import { ratingOf, resourceNodes } from './served.js';

interface Part {
  nodes: GraphNode[];
  edges: Edge[];
}

/**
 * Joins the sets, the services, the code and the given links into one graph. Edges are gathered, and a
 * function that gives the links is called, only once an edge is asked for.
 */
export function buildGraph(linked: Linked, links: Edge[] | (() => Edge[])): Graph {
  const parts = [
    ...linked.sets,
    ...linked.services.map(servicePart),
    ...linked.looseReads.map(looseReadPart),
  ];
  const nodes = new Map<NodeId, GraphNode>();
  const add = (node: GraphNode): void => {
    if (!nodes.has(node.id)) nodes.set(node.id, node);
  };
  for (const part of parts) part.nodes.forEach(add);
  for (const path of filesOf(linked.imports)) add(fileNode(path));
  const joinsNodes = ({ from, to }: Edge): boolean => nodes.has(from) && nodes.has(to);
  const edges = lazy(() => [
    ...parts.flatMap((part) => part.edges).filter(joinsNodes),
    ...linked.imports.map(({ site, target }) => wired(fileId(target), fileId(site.path), 'ImportRule', site)),
    ...(Array.isArray(links) ? links : links()).filter(joinsNodes),
  ]);
  const byFrom = lazy(() => groupBy(edges(), ({ from }) => from));
  const byTo = lazy(() => groupBy(edges(), ({ to }) => to));
  return {
    nodes,
    get edges() {
      return edges();
    },
    edgesFrom: (id) => byFrom().get(id) ?? [],
    edgesTo: (id) => byTo().get(id) ?? [],
  };
}

/**
 * Whether the sets and services of two commits define the same things in the same way. Most changes leave
 * them so, and then need no graph. What the commits share is not even looked at.
 */
export function definesTheSame(base: Linked, head: Linked): boolean {
  const definitionsOf = (side: Linked, other: Linked): string => {
    const nodes = [
      ...without(side.sets, other.sets).flatMap((set) => [...set.nodes, ...resourceNodes(set)]),
      ...without(side.services, other.services).flatMap((service) => servicePart(service).nodes),
    ];
    return nodes.map(({ id, digest = '-' }) => `${id} ${digest}`).join('\n');
  };
  return definitionsOf(base, head) === definitionsOf(head, base);
}

function without<Item>(items: Item[], others: Item[]): Item[] {
  const shared = new Set(others);
  return items.filter((item) => !shared.has(item));
}

function filesOf(imports: Import[]): Set<string> {
  const paths = new Set<string>();
  for (const { site, target } of imports) paths.add(site.path).add(target);
  return paths;
}

const servicePart = rememberedBy((service: Service): Part => {
  const parts = [supplyPart(service), ...readParts(service)];
  return { nodes: parts.flatMap(({ nodes }) => nodes), edges: parts.flatMap(({ edges }) => edges) };
});

const looseReadPart = rememberedBy((read: Read) =>
  readPart(read, envId(read.name, fileId(read.site.path)), []),
);

/** The node through which a read gets its value in this deployment. */
export function variableOf(service: Service, read: Read): NodeId {
  return envId(supplyFor(service, read)?.name ?? read.name, service.deployment.id);
}

function supplyPart(service: Service): Part {
  const { deployment, binding } = service;
  const matters = (supply: Supply): boolean =>
    !supply.implicit || readsOf(service).some((read) => satisfies(supply, read));
  const { id: owner, site, attributes } = deployment;
  const name = withoutScope(owner).replace(/^[^:]*:/, '');
  const part: Part = { nodes: [{ id: owner, type: 'deployment', name, site, attributes }], edges: [] };
  // Of two supplies with one name, the later one is in force.
  const supplies = new Map(
    [...binding.supplies, ...deployment.supplies].filter(matters).map((supply) => [supply.name, supply]),
  );
  for (const { name, site, value, digest = '', sources = [] } of supplies.values()) {
    const id = envId(name, owner);
    part.nodes.push({ id, type: 'env', name, site, digest: identityOf(value) ?? digest, parent: owner });
    part.edges.push(wired(id, owner, 'EnvToDeploymentRule', site));
    for (const source of sources) part.edges.push(wired(source.id, id, source.rule, site));
  }
  return part;
}

function readParts(service: Service): Part[] {
  return liveReadsOf(service).map((read) =>
    readPart(read, variableOf(service, read), service.binding.doubts),
  );
}

function readPart({ name, site, doubts = [] }: Read, id: NodeId, ofBinding: Doubt[]): Part {
  const edge = wired(id, fileId(site.path), 'CodeToEnvRule', site);
  return {
    nodes: [{ id, type: 'env', name, site }, fileNode(site.path)],
    edges: [{ ...edge, ...ratingOf([...doubts, ...ofBinding]) }],
  };
}
