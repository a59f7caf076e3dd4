// Documents are shared between sets and commits, so every edit makes a copy.
import type { Site } from '../../../api/index.js';
import { entriesOf, field, itemsOf, type Doc } from '../../../model/document.js';
import { isOpaque } from '../../kubernetes/parse/outline.js';

export function mapDoc(entries: [string, Doc][], site: Site): Doc {
  return { site, value: Object.fromEntries(entries) };
}

/** Follows keys and list indexes down from `doc`. */
export function docAt(doc: Doc | undefined, path: string[]): Doc | undefined {
  return path.reduce(
    (inner, key) => (Array.isArray(inner?.value) ? inner.value[Number(key)] : field(inner, key)),
    doc,
  );
}

/**
 * Puts what `change` returns in the place of what `path` leads to: nothing deletes it, and in a list several
 * items may take its place. Maps on the way are made as needed, and `-` is the end of a list.
 */
export function editAt(doc: Doc, [key, ...rest]: string[], change: (old: Doc | undefined) => Doc[]): Doc {
  // What cannot be seen stays so, or its other keys would seem to be gone.
  if (key === undefined || isOpaque(doc)) return doc;
  const changed = (old: Doc | undefined): Doc[] => {
    if (rest.length === 0) return change(old);
    if (!old && change(undefined).length === 0) return [];
    return [editAt(old ?? { site: doc.site, value: null }, rest, change)];
  };
  if (Array.isArray(doc.value) || key === '-') {
    const items = itemsOf(doc);
    const index = key === '-' ? items.length : Number(key);
    if (!Number.isInteger(index)) return doc;
    return { ...doc, value: items.toSpliced(index, 1, ...changed(items[index])) };
  }
  const entries = new Map(entriesOf(doc));
  const [entry] = changed(entries.get(key));
  if (entry) entries.set(key, entry);
  else entries.delete(key);
  return mapDoc([...entries], doc.site);
}

/** Sets a scalar, which keeps the position of the one that it replaces. */
export function withText(doc: Doc, path: string[], value: string): Doc {
  return editAt(doc, path, (old) => [{ site: (old ?? doc).site, value }]);
}
