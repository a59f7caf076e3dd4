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

/** Those that have every word of the query in their names or places, with whole words of a name first. */
export function search<One extends Vertex | Finding>(items: One[], query: string): One[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items
    .filter((item) => {
      const text = fieldsOf(item).join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .map((item) => ({ item, rank: rankOf(item.kind === 'node' ? item.caption[0] : item.name, words) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ item }) => item);
}

function fieldsOf(item: Vertex | Finding): (string | undefined)[] {
  if (item.kind === 'node') return [item.id, item.type, item.place?.text];
  const { id, name, message, rule, renamedTo, place, evidence } = item;
  return [id, name, message, rule, renamedTo, place.text, ...evidence.map((step) => step.place.text)];
}

/** Of two names that hold the words equally, the shorter is the nearer. */
function rankOf(name: string, words: string[]): number {
  const lower = name.toLowerCase();
  const parts = lower.split(/[:/.]/);
  const points = words.map((word) => 2 * Number(parts.includes(word)) + Number(lower.includes(word)));
  return points.reduce((sum, one) => sum + one, 1 / (1 + name.length));
}

/** All that depends on a node, however indirectly, nearest first. */
export function dependentsOf(start: Vertex, links: ReadonlySet<Link>): Vertex[] {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const link of node.links) if (link.from === node && links.has(link)) reached.add(link.to);
  }
  return [...reached].slice(1);
}
