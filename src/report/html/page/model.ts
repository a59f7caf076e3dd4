// The page's data with its indexes resolved, and the part of it that the filters let through.
import type { PageData, PageEdge, PageFinding, PageNode } from '../data.js';

export interface Vertex extends PageNode {
  kind: 'node';
  links: Link[];
  findings: Finding[];
}

export interface Link extends Omit<PageEdge, 'from' | 'to'> {
  kind: 'link';
  from: Vertex;
  to: Vertex;
}

export interface Finding extends Omit<PageFinding, 'nodes'> {
  kind: 'finding';
  nodes: Vertex[];
}

export type Item = Vertex | Link | Finding;

export interface Subgraph {
  nodes: Vertex[];
  links: Link[];
}

export interface Model extends Subgraph {
  findings: Finding[];
}

export interface Filters {
  bands: Set<string>;
  domains: Set<string>;
}

export function modelOf(data: PageData): Model {
  const nodes = data.nodes.map((node): Vertex => ({ ...node, kind: 'node', links: [], findings: [] }));
  const links = data.edges.flatMap((edge): Link[] => {
    const [from, to] = [nodes[edge.from], nodes[edge.to]];
    return from && to ? [{ ...edge, kind: 'link', from, to }] : [];
  });
  const findings = data.findings.map((one): Finding => ({
    ...one,
    kind: 'finding',
    nodes: one.nodes.flatMap((index) => nodes[index] ?? []),
  }));
  for (const link of links) for (const end of [link.from, link.to]) end.links.push(link);
  for (const finding of findings) for (const node of finding.nodes) node.findings.push(finding);
  return { nodes, links, findings };
}

export function filtered(model: Model, { bands, domains }: Filters): Model {
  const inBands = ({ band }: Link | Finding): boolean => bands.has(band);
  const inDomains = ({ domain }: Vertex): boolean => domains.has(domain);
  // A node that is there only for links of a hidden band goes with them.
  const hasReason = ({ links, state }: Vertex): boolean =>
    !!state || links.length === 0 || links.some(inBands);
  return {
    nodes: model.nodes.filter((node) => inDomains(node) && hasReason(node)),
    links: model.links.filter((link) => inBands(link) && inDomains(link.from) && inDomains(link.to)),
    findings: model.findings.filter((finding) => inBands(finding) && finding.nodes.some(inDomains)),
  };
}

export function nodesOf(item: Item): Vertex[] {
  if (item.kind === 'finding') return item.nodes;
  return item.kind === 'link' ? [item.from, item.to] : [item];
}

/** Whether every word of the query is somewhere in its names or places. */
export function matches(item: Vertex | Finding, query: string): boolean {
  const fields = item.kind === 'node' ? [item.id, item.type] : [item.message, item.rule];
  const text = [...fields, item.place?.text].join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
