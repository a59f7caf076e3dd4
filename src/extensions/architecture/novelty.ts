// Tells which complaints a change brought. Moving or renaming what a complaint is about makes nothing new.
import type { Graph, NodeId } from '../../api/index.js';
import { groupBy } from '../../model/collections.js';
import type { Candidate } from '../../model/finding.js';

export interface Complaint {
  /** What is wrong, in terms that a move leaves alone. */
  kind: string;
  /** The nodes that it is about, each with how it is named. */
  about: { id: NodeId; label: string }[];
}

export interface Side<Item> {
  graph: Graph;
  items: Item[];
}

/** Gives each item of the head its state. An item of the base that moved accounts for only one. */
export function withStates<Item>(
  base: Side<Item>,
  head: Side<Item>,
  complaintOf: (item: Item) => Complaint,
): { item: Item; state: Candidate['state'] }[] {
  const exactKey = (item: Item): string => keyOf(complaintOf(item), () => true);
  const [before, now] = [new Set(base.items.map(exactKey)), new Set(head.items.map(exactKey))];
  const vacated = groupBy(
    base.items.filter((item) => !now.has(exactKey(item))),
    (item) => keyOf(complaintOf(item), (id) => head.graph.nodes.has(id)),
  );
  return head.items.map((item) => {
    const stood =
      before.has(exactKey(item)) ||
      vacated.get(keyOf(complaintOf(item), (id) => base.graph.nodes.has(id)))?.pop() !== undefined;
    return { item, state: stood ? 'existing' : 'new' };
  });
}

/** A node that is on one side only is left blank, so that it pairs with one that is on the other only. */
function keyOf({ kind, about }: Complaint, isOnBothSides: (id: NodeId) => boolean): string {
  return JSON.stringify([kind, ...about.map(({ id, label }) => (isOnBothSides(id) ? label : ''))]);
}
