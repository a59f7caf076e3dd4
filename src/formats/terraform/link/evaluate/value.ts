// Values that are known, partly known or unknown. Each remembers where it was written.
import type { NodeId, Site, Step } from '../../../../api/index.js';
import { compareText, unique } from '../../../../model/collections.js';
import { digest } from '../../../../model/digest.js';
import type { Scalar } from '../../../../model/document.js';
import type { Value as SealedText } from '../../../../model/value.js';
import type { Resource } from './scope.js';

export type Value = Known | Unknown | List | MapValue;

interface Origin {
  site: Site;
  /** The nodes that it was last read from. */
  sources?: NodeId[];
  /** The declarations that it has passed through, latest first. */
  trail?: Trail;
  /** The resource that it is an attribute of. */
  owner?: Resource;
}

export interface Trail {
  step: Step;
  earlier?: Trail;
}

export interface Known extends Origin {
  kind: 'known';
  value: Scalar;
  /** Its line breaks are those of the file. */
  verbatim?: boolean;
  /** What a string was put together from, which decoding needs for their lines. */
  pieces?: Value[];
}

export interface Unknown extends Origin {
  kind: 'unknown';
  /** Why it cannot be known, free of values and line numbers. */
  reason: string;
  /** Stands for the expression behind it: where shapes are equal, so are the values. */
  shape: string;
  /** What it may well be: a default, or a side of a conditional. */
  guesses?: Value[];
  /** A string of which some pieces are known. */
  pieces?: Value[];
  /** The JSON or YAML text of this value. */
  encoded?: Value;
  /** The text of this file, which is read only where it is decoded. */
  file?: string;
  sealed?: SealedText;
  /** The input of the root that it is, unchanged. */
  input?: string;
  /** It is unknown only because a value that the repository gives may be overridden. */
  isSpare?: boolean;
  /** Terraform would raise an error here, which `try` catches. */
  failed?: boolean;
  /** Gives the attributes of a resource. */
  read?: (name: string) => Value;
}

/** An uncertain collection holds all that it may hold. It may hold less, or be null. */
interface Collection extends Origin {
  uncertain?: boolean;
}

export interface List extends Collection {
  kind: 'list';
  /** An unknown item of an uncertain list stands for any number of them. */
  items: Value[];
  isSet?: boolean;
}

export interface MapValue extends Collection {
  kind: 'map';
  entries: Map<string, Entry>;
  /** The entries whose keys are not known. */
  gaps: Entry[];
}

export interface Entry {
  key: Value;
  value: () => Value;
}

const LONGEST_SHAPE = 200;

export function known(value: Scalar, site: Site): Known {
  return { kind: 'known', value, site };
}

export function unknown(reason: string, shape: string, site: Site): Unknown {
  return { kind: 'unknown', reason, shape: shape.length > LONGEST_SHAPE ? digest(shape) : shape, site };
}

export function failure(site: Site): Unknown {
  return { ...unknown('an expression cannot be evaluated', 'error', site), failed: true };
}

/** The unknown result of doing `what` to some values. */
export function derived(what: string, from: Value[], site: Site): Unknown {
  const unknowns = from.filter((value) => value.kind === 'unknown');
  const reason = unknowns[0]?.reason ?? 'an expression cannot be evaluated';
  return {
    ...unknown(reason, `${what}(${from.map(shapeOf).join()})`, site),
    sources: sourcesOf(from),
    failed: unknowns.some(({ failed }) => failed),
    ...(unknowns.length > 0 && unknowns.every(({ isSpare }) => isSpare) && { isSpare: true }),
  };
}

export function sourcesOf(values: Value[]): NodeId[] {
  return unique(values.flatMap(({ sources = [] }) => sources));
}

export function shapeOf(value: Value): string {
  if (value.kind === 'unknown') return value.shape;
  if (value.kind === 'known') return JSON.stringify(value.value);
  if (value.kind === 'map') return `{${[...value.entries.keys()].sort().join()}}`;
  return `[${value.items.map((item) => (item.kind === 'list' ? '[]' : shapeOf(item))).join()}]`;
}

export function listOf(items: Value[], site: Site, uncertain = false): List {
  return { kind: 'list', items, site, uncertain };
}

/** Of two entries with one key the later wins. A key that is only guessed at is both an entry and a gap. */
export function mapOf(pairs: Entry[], site: Site, uncertain = false): MapValue {
  const map: MapValue = { kind: 'map', entries: new Map(), gaps: [], site, uncertain };
  for (const pair of pairs) {
    if (pair.key.kind !== 'known') map.gaps.push(pair);
    for (const key of possibleValues(pair.key)) {
      map.entries.set(String(key.value), { key, value: pair.value });
    }
  }
  map.uncertain ||= map.gaps.length > 0;
  return map;
}

/** The value where it is known, else the known guesses at it. */
export function possibleValues(value: Value): Known[] {
  if (value.kind === 'known') return value.value === null ? [] : [value];
  if (value.kind !== 'unknown') return [];
  return (value.guesses ?? []).flatMap(possibleValues).map((guess) => ({ ...guess, trail: value.trail }));
}

/** Known keys in Terraform's order, and then the gaps. */
export function pairsOf({ entries, gaps }: MapValue): Entry[] {
  return [...[...entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry), ...gaps];
}

export function withValues(
  map: MapValue,
  change: (value: Value) => Value,
  rekey = (key: Value) => key,
): MapValue {
  const changed = ({ key, value }: Entry): Entry => ({
    key: rekey(key),
    value: lazy(() => change(value()), key.site),
  });
  const entries = new Map([...map.entries].map(([name, entry]) => [name, changed(entry)]));
  return { ...map, entries, gaps: map.gaps.map(changed) };
}

/** Computes at most once. What depends on itself is unknown. */
export function lazy(compute: () => Value, site: Site): () => Value {
  let result: Value | undefined;
  return () => {
    if (!result) {
      result = unknown('a value depends on itself', 'cycle', site);
      result = compute();
    }
    return result;
  };
}

export function isNull(value: Value): boolean {
  return value.kind === 'known' && value.value === null;
}

export function textOf(value: Value | undefined): string | undefined {
  return value?.kind === 'known' && value.value !== null ? String(value.value) : undefined;
}

/** Undefined where it is not known. Terraform 0.11 wrote booleans as numbers and strings too. */
export function truthOf(value: Value): boolean | undefined {
  const text = textOf(value);
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}
