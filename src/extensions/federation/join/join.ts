// Wires this repository's parts, at base and at head, to the same parts of the others.
import type { Graph } from '../../../api/index.js';
import { buildGraph } from '../../../judge/graph.js';
import type { Analysis } from '../../../model/analysis.js';
import type { Config } from '../../../model/config.js';
import { deploymentSet, type DeploymentSet } from '../../../model/deployment.js';
import { involvesUs, type Part, type Sharing } from '../../../model/parts.js';
import { suppressionOfLink } from '../../../model/suppressions.js';
import { resolveReferences, withVanished, type Resolved } from './addresses.js';
import { joinNames, type NameLink } from './names.js';
import { setsOf } from './references.js';
import { joinServices, type JoinedService } from './services.js';

export interface Sides<Side> {
  base: Side;
  head: Side;
}

/** One commit of this repository among the others. */
export interface Joined {
  parts: Part[];
  services: JoinedService[];
  links: NameLink[];
  sets: DeploymentSet[];
}

export function joinSides(
  own: Sides<Part[]>,
  others: Part[],
  config: Config,
  formats: Sharing[],
): Sides<Joined> {
  const join = (parts: Part[], resolved: Resolved[]): Joined => {
    const services = joinServices(parts);
    const links = joinNames(
      parts,
      services.map(({ service }) => service),
      config,
    );
    return { parts, services, links, sets: setsOf(resolved, formats) };
  };
  const [base, head] = [
    [...own.base, ...others],
    [...own.head, ...others],
  ];
  const before = resolveReferences(base);
  return { base: join(base, before), head: join(head, withVanished(resolveReferences(head), before)) };
}

/** The repository's graph, with what lies beyond it. */
export function widenedGraph(analysis: Analysis, joined: Joined, config: Config): Graph {
  const links = joined.links.filter(
    ({ output, reader, edge }) => involvesUs(output, reader) && !suppressionOfLink(edge, config),
  );
  const outputs = deploymentSet('outputs', { nodes: links.map(({ output }) => output.node) });
  const beyond = buildGraph(
    {
      ...analysis,
      sets: [...joined.sets, outputs],
      services: joined.services.filter(({ isOurs }) => isOurs).map(({ service }) => service),
      looseReads: links.map(({ reader }) => reader.read),
      imports: [],
    },
    links.map(({ edge }) => edge),
  );
  const own = analysis.graph;
  return {
    nodes: new Map([...beyond.nodes, ...own.nodes]),
    edges: [...own.edges, ...beyond.edges],
    edgesFrom: (id) => [...own.edgesFrom(id), ...beyond.edgesFrom(id)],
    edgesTo: (id) => [...own.edgesTo(id), ...beyond.edgesTo(id)],
  };
}
