import { groupBy } from '../../../model/collections.js';
import { entriesOf, field, textOf, type Doc } from '../../../model/document.js';
import { nameOf, namespaceOf } from '../parse/kinds.js';
import { withWildcards } from '../parse/payload.js';
import type { Manifest } from './bundle.js';

/** Ways to tell same-named objects of one set apart, the most stable first. */
const DISTINCTIONS: ((manifest: Manifest) => string)[] = [
  ({ doc }) => namespaceOf(doc) ?? '',
  ({ doc }) => nameOf(doc),
  ({ doc }) => doc.site.path,
];

/** Pairs each item with the scope of its id: the set's, extended only where a name repeats in the set. */
export function withScopes<Item extends { manifest: Manifest }>(
  items: Item[],
  keyOf: (item: Item) => string,
  scope: string,
): (Item & { scope: string })[] {
  return [...groupBy(items, keyOf).values()].flatMap((twins) => {
    if (twins.length === 1) return [{ ...twins[0], scope }];
    const distinguish = DISTINCTIONS.find(
      (distinction) => new Set(twins.map(({ manifest }) => distinction(manifest))).size === twins.length,
    );
    return twins.map((twin, index) => ({
      ...twin,
      scope: `${scope}#${withWildcards(distinguish?.(twin.manifest) ?? String(index + 1))}`,
    }));
  });
}

/** An object that names no namespace lands in whichever one it is applied to. */
export function mayShareNamespace(a: Doc, b: Doc): boolean {
  const [left, right] = [a, b].map((doc) => withWildcards(namespaceOf(doc) ?? '*'));
  return left === right || [left, right].some((namespace) => namespace?.includes('*'));
}

/** The namespace and labels that checks and layers select by. */
export function attributesOf(object: Doc, pod?: Doc): Record<string, string> {
  const labels = [pod, object].flatMap((doc) => entriesOf(field(doc, 'metadata', 'labels')));
  const entries = [
    ['namespace', namespaceOf(object)],
    ...labels.map(([key, label]) => [`label.${key}`, textOf(label)]),
  ];
  return Object.fromEntries(
    entries.flatMap(([key, text]) => (key && text ? [[key, withWildcards(text)]] : [])),
  );
}
