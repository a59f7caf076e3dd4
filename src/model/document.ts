import type { Site } from '../api/index.js';
import type { Address } from './address.js';
import { lookup } from './collections.js';
import { digest } from './digest.js';

export type Scalar = string | number | boolean | null;

/**
 * A YAML or JSON value as plain data. Each one knows where it was written (a map's entry, at its key),
 * so that it can still be pointed at after merges and patches.
 */
export interface Doc {
  site: Site;
  value: Scalar | Doc[] | Fields;
  /** A local tag, such as `!Ref`. */
  tag?: string;
  /** What a text is made of, where some of it is computed. */
  parts?: Part[];
  /** Those that a scalar held before it was concealed. */
  addresses?: Address[];
  /** It is unquoted text, such as `no` or `1_000`, that YAML 1.1 reads as a boolean or a number. */
  isAmbiguous?: boolean;
  /** Its key stands earlier in the same map too. */
  isRepeated?: boolean;
}

export type Part = string | Hole;

export interface Hole {
  /** Stands for the expression behind it: where shapes are equal, so are the values. */
  shape: string;
  /** The address of the resource that it is an attribute of, in the same set. */
  resource?: string;
}

export interface Fields {
  [key: string]: Doc;
}

export function fieldsOf(doc: Doc | undefined): Fields | undefined {
  const value = doc?.value;
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;
}

/** Follows map keys down from `doc`. */
export function field(doc: Doc | undefined, ...keys: string[]): Doc | undefined {
  return keys.reduce((inner, key) => lookup(fieldsOf(inner) ?? {}, key), doc);
}

/** The entries of a map; none for anything else. */
export function entriesOf(doc: Doc | undefined): [string, Doc][] {
  return Object.entries(fieldsOf(doc) ?? {});
}

/** The items of a list; none for anything else. */
export function itemsOf(doc: Doc | undefined): Doc[] {
  return Array.isArray(doc?.value) ? doc.value : [];
}

/** The items of a list, or else the one value that stands for a list of one. */
export function oneOrMany(doc: Doc | undefined): Doc[] {
  return doc && !Array.isArray(doc.value) ? [doc] : itemsOf(doc);
}

/** The items of a list, or the values of a map. */
export function childrenOf(doc: Doc | undefined): Doc[] {
  return [...itemsOf(doc), ...Object.values(fieldsOf(doc) ?? {})];
}

/** A list or a map with each child changed. The key of a list's item is ''. A scalar stays as it is. */
export function mapChildren(doc: Doc, change: (child: Doc, key: string) => Doc): Doc {
  if (Array.isArray(doc.value)) return { ...doc, value: doc.value.map((item) => change(item, '')) };
  const entries = entriesOf(doc).map(([key, child]): [string, Doc] => [key, change(child, key)]);
  return fieldsOf(doc) ? { ...doc, value: Object.fromEntries(entries) } : doc;
}

/** The text of the scalar that `keys` lead to. Undefined for null, a list or a map. */
export function textOf(doc: Doc | undefined, ...keys: string[]): string | undefined {
  const value = field(doc, ...keys)?.value;
  return value === undefined || typeof value === 'object' ? undefined : String(value);
}

/** A digest of the contents, whatever their place and the order of their keys. */
export function digestOf(doc: Doc | undefined): string {
  return digest(JSON.stringify(canonical(doc)));
}

function canonical(doc: Doc | undefined): unknown {
  if (!doc) return null;
  if (Array.isArray(doc.value)) return [doc.tag, doc.value.map(canonical)];
  const fields = fieldsOf(doc);
  if (!fields) return [doc.tag, doc.value];
  return [
    doc.tag,
    {
      entries: Object.keys(fields)
        .sort()
        .map((key) => [key, canonical(fields[key])]),
    },
  ];
}
