// What is known of an expression before anything is deployed.
import type { Site } from '../../../../api/index.js';
import { digest } from '../../../../model/digest.js';
import { type Doc, entriesOf, fieldsOf, type Part, type Scalar } from '../../../../model/document.js';
import { isHole, patternOfParts, phrase } from '../../../../model/phrase.js';

export type Value = {
  /** Where it is written. For the entry of a map, that is its key. */
  site: Site;
  /** It rests on a parameter that whoever deploys may set otherwise, so it decides no condition. */
  isAssumed?: boolean;
} & (
  | { kind: 'scalar'; value: Exclude<Scalar, string> }
  | { kind: 'text'; parts: Part[] }
  | { kind: 'list'; items: Value[]; unseen: Unknown[] }
  | { kind: 'map'; entries: Map<string, Value>; unseen: Unknown[] }
  | { kind: 'function'; call(args: Value[]): Value }
  | {
      kind: 'unknown';
      /** Equal for two values that are surely the same. */
      shape: string;
      /** The node of the resource that it is an attribute of. */
      resource?: string;
      /** The parameter of the root that it comes from. */
      parameter?: string;
      /** It need hold nothing, as a parameter with a default does. */
      isSpare?: boolean;
      /** The members that are known, of a resource or a module. */
      member?: (name: string) => Value | undefined;
    }
);

export type Unknown = Extract<Value, { kind: 'unknown' }>;

/** Longer texts are unknown, so that a chain of variables cannot double one without end. */
const MAX_TEXT = 20_000;
const MAX_ITEMS = 5000;

export function known(value: Scalar, site: Site): Value {
  return typeof value === 'string' ? { kind: 'text', site, parts: [value] } : { kind: 'scalar', site, value };
}

export function list(items: Value[], site: Site, unseen: Unknown[] = []): Value {
  if (items.length + unseen.length > MAX_ITEMS) return unknown('too-long', [], site);
  return { kind: 'list', site, items, unseen };
}

export function map(entries: Iterable<[string, Value]>, site: Site, unseen: Unknown[] = []): Value {
  return { kind: 'map', site, entries: new Map(entries), unseen: [...new Set(unseen)] };
}

/** The result of an operation that cannot be worked out. */
export function unknown(operation: string, operands: Value[], site: Site): Unknown {
  const origin = operands.find((one) => one.kind === 'unknown');
  const shape = digest(`${operation}(${operands.map(shapeOf).join()})`);
  return { kind: 'unknown', site, shape, resource: origin?.resource, parameter: origin?.parameter };
}

export function resting(value: Value, ...on: Value[]): Value {
  return on.some(({ isAssumed }) => isAssumed) ? { ...value, isAssumed: true } : value;
}

const shapes = new WeakMap<Value, string>();

export function shapeOf(value: Value): string {
  const shape = shapes.get(value) ?? freshShapeOf(value);
  shapes.set(value, shape);
  return shape;
}

function freshShapeOf(value: Value): string {
  if (value.kind === 'list') return digest([...value.items, ...value.unseen].map(shapeOf).join());
  if (value.kind === 'map') {
    const entries = [...value.entries].map(([key, entry]) => `${key}:${shapeOf(entry)}`);
    return digest([...entries, ...value.unseen.map(shapeOf)].join());
  }
  if (value.kind === 'function') return value.kind;
  return partsOf(value)
    .map((part) => (isHole(part) ? `{${part.shape}}` : part))
    .join('');
}

export function partsOf(value: Value): Part[] {
  if (value.kind === 'text') return value.parts;
  if (value.kind === 'scalar') return [String(value.value ?? '')];
  return [
    value.kind === 'unknown' ? { shape: value.shape, resource: value.resource } : { shape: shapeOf(value) },
  ];
}

export function joined(values: Value[], site: Site): Value {
  const parts = values.flatMap(partsOf);
  const length = parts.reduce((sum, part) => sum + (isHole(part) ? part.shape : part).length + 1, 0);
  return length > MAX_TEXT
    ? unknown('join', values, site)
    : resting({ kind: 'text', site, parts }, ...values);
}

/** Undefined unless all of it is known. */
export function scalarOf(value: Value | undefined): Scalar | undefined {
  if (value?.kind === 'scalar') return value.value;
  return value?.kind === 'text' && !value.parts.some(isHole) ? shapeOf(value) : undefined;
}

export function textOf(value: Value | undefined): string | undefined {
  const scalar = scalarOf(value);
  return typeof scalar === 'string' ? scalar : undefined;
}

/** With `*` for what is unknown. */
export function patternOf(value: Value | undefined): string | undefined {
  return value && !isNull(value) ? patternOfParts(partsOf(value)) : undefined;
}

export function isNull(value: Value): boolean {
  return value.kind === 'scalar' && value.value === null;
}

/** Undefined where either may hold. */
export function truthOf(value: Value): boolean | undefined {
  const scalar = scalarOf(value);
  return typeof scalar === 'boolean' && !value.isAssumed ? scalar : undefined;
}

export function itemsOf(value: Value | undefined): Value[] {
  return value?.kind === 'list' ? value.items : [];
}

export function entriesIn(value: Value | undefined): [string, Value][] {
  return value?.kind === 'map' ? [...value.entries] : [];
}

/** What may add to a list or a map. */
export function unseenIn(value: Value | undefined): Unknown[] {
  if (value?.kind === 'unknown') return [value];
  return value?.kind === 'list' || value?.kind === 'map' ? value.unseen : [];
}

/** Follows keys down, in any case, as Azure does. Undefined where one is surely absent or null. */
export function at(value: Value | undefined, ...keys: string[]): Value | undefined {
  const found = keys.reduce((outer, key) => outer && entryOf(outer, key), value);
  return found && isNull(found) && !found.isAssumed ? undefined : found;
}

function knownEntryOf(value: Value, key: string): Value | undefined {
  if (value.kind !== 'map') return value.kind === 'unknown' ? value.member?.(key) : undefined;
  return (
    value.entries.get(key) ?? entriesIn(value).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1]
  );
}

function entryOf(value: Value, key: string): Value | undefined {
  const entry = knownEntryOf(value, key);
  if (entry) return resting(entry, value);
  const unseen = unseenIn(value);
  if (unseen.length === 0) return undefined;
  return {
    ...unknown(`.${key}`, unseen, unseen[0]?.site ?? value.site),
    isSpare: unseen.every(({ isSpare }) => isSpare),
  };
}

/** One of two values. Of lists and maps it holds what either does, since a setting that may be given is not missing. */
export function either(condition: Value, a: Value, b: Value): Value {
  const { site } = a;
  const kinds = [a, b].filter((one) => !isNull(one)).map(({ kind }) => kind);
  const unseen = [a, b].flatMap(unseenIn);
  if (kinds.includes('list')) return { ...list([a, b].flatMap(itemsOf), site, unseen), isAssumed: true };
  if (kinds.includes('map')) {
    const entries = new Map(entriesIn(b));
    for (const [key, entry] of entriesIn(a)) {
      const other = entries.get(key);
      entries.set(key, other && shapeOf(other) !== shapeOf(entry) ? either(condition, entry, other) : entry);
    }
    return { ...map(entries, site, unseen), isAssumed: true };
  }
  const usual = scalarOf(condition);
  if (typeof usual === 'boolean') return { ...(usual ? a : b), isAssumed: true };
  return shapeOf(a) === shapeOf(b) ? a : unknown('?', [condition, a, b], site);
}

export function valueOfDoc(doc: Doc, scalar: (value: Scalar, site: Site) => Value = known): Value {
  const { site, value } = doc;
  if (Array.isArray(value)) {
    return list(
      value.map((item) => valueOfDoc(item, scalar)),
      site,
    );
  }
  if (fieldsOf(doc)) {
    return map(
      entriesOf(doc).map(([key, entry]) => [key, valueOfDoc(entry, scalar)]),
      site,
    );
  }
  return scalar(value as Scalar, site);
}

export function docOf(value: Value): Doc {
  const { site } = value;
  if (unseenIn(value).length > 0) return phrase(partsOf(value), site);
  if (value.kind === 'list') return { site, value: value.items.map(docOf) };
  if (value.kind !== 'map') return phrase(partsOf(value), site);
  return { site, value: Object.fromEntries(entriesIn(value).map(([key, entry]) => [key, docOf(entry)])) };
}
