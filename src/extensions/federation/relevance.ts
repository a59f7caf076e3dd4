// Which of the other repositories' parts bear on a change.
import type { NodeId } from '../../api/index.js';
import type { Analysis } from '../../model/analysis.js';
import { unique, uniqueBy } from '../../model/collections.js';
import type { Part } from '../../model/parts.js';
import { walk } from '../../model/traversal.js';
import type { Sides } from './join/join.js';
import { keysOf } from './keys.js';

export type Lookup = (keys: string[]) => Promise<Part[]>;

const CONSUMERS: ReadonlySet<Part['kind']> = new Set(['deployment', 'read', 'reference', 'demand']);

/** The parts that differ between the sides in more than their lines, and those downstream of a changed file. */
export function touchedParts(own: Sides<Part[]>, head: Analysis, changedPaths: ReadonlySet<string>): Part[] {
  const [before, now] = [byContents(own.base), byContents(own.head)];
  const differing = [...before, ...now].filter(([contents]) => !before.has(contents) || !now.has(contents));
  const providers = own.head.filter((part) => providedIds(part).length > 0);
  const reached = providers.length > 0 ? downstreamOf(head, changedPaths) : new Set();
  return [
    ...differing.map(([, part]) => part),
    ...providers.filter((part) => providedIds(part).some((id) => reached.has(id))),
  ];
}

function byContents(parts: Part[]): Map<string, Part> {
  const withoutLines = (key: string, value: unknown): unknown => (key === 'line' ? undefined : value);
  return new Map(parts.map((part) => [JSON.stringify(part, withoutLines), part]));
}

function providedIds(part: Part): NodeId[] {
  if (part.kind === 'deployment') return [part.id];
  if (part.kind === 'holder') return part.members.map(({ id }) => id);
  return part.kind === 'output' ? [part.node.id] : [];
}

function downstreamOf({ graph }: Analysis, changedPaths: ReadonlySet<string>): Set<NodeId> {
  const starts = [...graph.nodes.values()]
    .filter(({ site }) => changedPaths.has(site.path))
    .map(({ id }) => id);
  return new Set([
    ...starts.flatMap((id) => graph.edgesFrom(id).map(({ to }) => to)),
    ...walk(graph, starts).map(({ id }) => id),
  ]);
}

/** The counterparts of `parts`, and then whatever else might provide for the consumers among those. */
export async function counterpartsOf(parts: Part[], lookUp: Lookup): Promise<Part[]> {
  const keysFor = (seekers: Part[]): string[] => unique(seekers.flatMap((part) => keysOf(part).looksFor));
  const asked = new Set(keysFor(parts));
  const direct = await lookUp([...asked]);
  const further = keysFor(direct.filter(({ kind }) => CONSUMERS.has(kind))).filter((key) => !asked.has(key));
  return uniqueBy([...direct, ...(await lookUp(further))], (part) => JSON.stringify(part));
}
