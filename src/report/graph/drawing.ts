// What the comment's diagram and the HTML page draw: a graph, with a report's changes and breaks marked on it.
import type { Finding, Impact, Score, Sided, Site } from '../../api/index.js';
import { fileId, isFileId, withoutScope } from '../../model/graph.js';
import { formatSite } from '../../model/site.js';
import type { Picture } from './picture.js';

export interface DrawnNode {
  id: string;
  /** Absent for what only a finding names. */
  type?: string;
  site?: Site & Sided;
  state?: Impact['change'] | 'missing';
  layers?: string[];
}

/** It points the way that a break travels: `to` depends on `from`. */
export interface DrawnEdge {
  from: DrawnNode;
  to: DrawnNode;
  confidence: number;
  rule?: string;
  site?: Site & Sided;
  score?: Score;
  doubts?: string[];
  /** Between layers: how many dependencies it stands for, and how many of them break the rules. */
  count?: number;
  violations?: number;
  /** The finding that reports it. */
  finding?: Finding;
}

export class Drawing {
  private readonly byId = new Map<string, DrawnNode>();
  /** By head, then by tail. */
  private readonly incoming = new Map<DrawnNode, Map<DrawnNode, DrawnEdge>>();

  get nodes(): DrawnNode[] {
    return [...this.byId.values()];
  }

  get edges(): DrawnEdge[] {
    return [...this.incoming.values()].flatMap((edges) => [...edges.values()]);
  }

  addPicture({ nodes, edges }: Picture): void {
    for (const { id, type, layers, path, line = 1, ...rest } of nodes) {
      this.add({ id, type, layers, site: path === undefined ? undefined : { ...rest, path, line } });
    }
    for (const { dependency, depender, confidence = 1, ...rest } of edges) {
      this.link({ from: this.add({ id: dependency }), to: this.add({ id: depender }), confidence, ...rest });
    }
  }

  addImpact(impact: Impact): void {
    const origin = this.add({ id: impact.id, type: impact.type });
    Object.assign(origin, { site: impact, state: impact.change });
    const reached = new Map(
      impact.downstream.map((one) => [one.id, this.add({ id: one.id, type: one.type, site: one })]),
    );
    for (const one of impact.downstream) {
      const { id, type, confidence, rule, score, doubts } = one;
      // A blast radius leaves out the nodes on the way that the change removed too.
      const from = reached.get(one.from) ?? origin;
      const site = type === 'file' ? one : undefined;
      this.link({ from, to: this.add({ id }), confidence, rule, score, doubts, site });
    }
  }

  /** Marks the links that a finding reports, draws those that are absent, and gives the nodes at their ends. */
  addFinding(finding: Finding): DrawnNode[] {
    const providers = finding.providers.flatMap((id) => this.find(id) ?? []);
    const first = providerOf(finding);
    const source = providers.find(({ state }) => state) ?? this.find(first.id) ?? this.add(first);
    const consumers = finding.consumers.map((id) => this.find(id) ?? this.add(consumerOf(id, finding)));
    // Each deployment has a variable of its own. With several files, the finding does not say which reads which.
    const twins = (finding.consumers.filter(isFileId).length === 1 ? finding.providers : [])
      .filter((id) => id.startsWith('env:') && withoutScope(id) === withoutScope(first.id))
      .map((id) => this.find(id) ?? this.add({ ...first, id }));
    const ends = new Set([source, ...providers, ...twins, ...consumers]);
    const { rule, confidence, score } = finding;
    for (const to of ends) {
      const isConsumer = consumers.includes(to);
      const site = isConsumer ? consumerOf(to.id, finding).site : undefined;
      // Between two providers, only what leaves the change is broken.
      const isBroken = ({ from }: DrawnEdge): boolean => ends.has(from) && (isConsumer || !!from.state);
      const drawn = [...(this.incoming.get(to)?.values() ?? [])].filter(isBroken);
      for (const edge of drawn.filter((one) => !one.finding)) {
        Object.assign(edge, { finding, site: site ?? edge.site });
      }
      if (!isConsumer) continue;
      const tails = [...(drawn.length === 0 ? [source] : []), ...(isFileId(to.id) ? twins : [])];
      for (const from of tails.filter((one) => !this.incoming.get(to)?.has(one))) {
        this.link({ from, to, rule, confidence, score, site, finding });
      }
    }
    return [...ends];
  }

  /** A finding's ids are whole, while a blast radius drops the scope where it can. */
  private find(id: string): DrawnNode | undefined {
    return this.byId.get(id) ?? this.byId.get(withoutScope(id));
  }

  private add(node: DrawnNode): DrawnNode {
    const known = this.byId.get(node.id) ?? node;
    this.byId.set(node.id, known);
    return known;
  }

  private link(edge: DrawnEdge): void {
    if (edge.from === edge.to) return;
    const edges = this.incoming.get(edge.to) ?? new Map<DrawnNode, DrawnEdge>();
    this.incoming.set(edge.to, edges);
    if (edge.confidence > (edges.get(edge.from)?.confidence ?? -1)) edges.set(edge.from, edge);
  }
}

function providerOf({ providers: [id], name, locations }: Finding): DrawnNode {
  const site = locations.find(({ role }) => role === 'provider');
  if (!site) return { id: id ?? name, state: 'missing' };
  return { id: id ?? name, site, state: site.side === 'base' ? 'removed' : undefined };
}

function consumerOf(id: string, { consumers, locations }: Finding): DrawnNode {
  const isOwn = ({ path }: Site): boolean => consumers.length === 1 || fileId(path) === id;
  return { id, site: locations.find((location) => location.role === 'consumer' && isOwn(location)) };
}

/** A node in two short lines: what it is called, and where it is. */
export function captionOf({ id, site }: DrawnNode): [name: string, place: string] {
  const path = id.startsWith(fileId('')) ? id.slice(fileId('').length) : undefined;
  if (path === undefined) return [withoutScope(id), site ? formatSite(site) : scopeOf(id)];
  const nameStart = path.lastIndexOf('/') + 1;
  return [path.slice(nameStart), path.slice(0, nameStart)];
}

export function scopeOf(id: string): string {
  return id.slice(withoutScope(id).length + 1);
}
