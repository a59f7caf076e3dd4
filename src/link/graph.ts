import type { Linked } from '../model/analysis.js';
import type { Service } from '../model/binding.js';
import { groupBy, type NonEmpty } from '../model/collections.js';
import type { Supply } from '../model/deployment.js';
import {
  envId,
  fileId,
  wired,
  withoutScope,
  type Edge,
  type Graph,
  type GraphNode,
  type NodeId,
} from '../model/graph.js';
import { fileNameOf } from '../model/paths.js';
import type { Read } from '../model/read.js';
import { isReached, readsOf, satisfies, supplyFor } from './environment.js';

interface Part {
  nodes: GraphNode[];
  edges: Edge[];
}

/** Joins the sets, the services, the code and the given links into one graph. */
export function buildGraph(linked: Linked, links: Edge[]): Graph {
  const parts: Part[] = [
    ...linked.sets,
    ...linked.services.flatMap((service) => [supplyPart(service), ...readParts(service)]),
    ...linked.looseReads.map((read) => readPart(read, envId(read.name, fileId(read.site.path)), 1)),
    ...linked.imports.map(({ site, target }) => ({
      nodes: [fileNode(site.path), fileNode(target)],
      edges: [wired(fileId(target), fileId(site.path), 'ImportRule', site)],
    })),
  ];
  const nodes = new Map<NodeId, GraphNode>();
  for (const node of parts.flatMap((part) => part.nodes)) if (!nodes.has(node.id)) nodes.set(node.id, node);
  const edges = [...parts.flatMap((part) => part.edges), ...links].filter(
    ({ from, to }) => nodes.has(from) && nodes.has(to),
  );
  let byFrom: Map<NodeId, NonEmpty<Edge>> | undefined;
  let byTo: Map<NodeId, NonEmpty<Edge>> | undefined;
  return {
    nodes,
    edges,
    edgesFrom: (id) => (byFrom ??= groupBy(edges, ({ from }) => from)).get(id) ?? [],
    edgesTo: (id) => (byTo ??= groupBy(edges, ({ to }) => to)).get(id) ?? [],
  };
}

export function fileNode(path: string): GraphNode {
  return { id: fileId(path), type: 'file', name: fileNameOf(path), site: { path, line: 1 } };
}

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
    part.nodes.push({ id, type: 'env', name, site, digest: value?.digest ?? digest, parent: owner });
    part.edges.push(wired(id, owner, 'EnvToDeploymentRule', site));
    for (const source of sources) part.edges.push(wired(source.id, id, source.rule, site));
  }
  return part;
}

function readParts(service: Service): Part[] {
  return readsOf(service)
    .filter((read) => isReached(service, read) !== false)
    .map((read) => readPart(read, variableOf(service, read), service.binding.confidence));
}

function readPart({ name, site, confidence = 1 }: Read, id: NodeId, bindingConfidence: number): Part {
  const edge = wired(id, fileId(site.path), 'CodeToEnvRule', site);
  return {
    nodes: [{ id, type: 'env', name, site }, fileNode(site.path)],
    edges: [{ ...edge, confidence: Math.min(confidence, bindingConfidence) }],
  };
}
