// The values that a template computes with. What cannot be known is the one-character text `UNKNOWN`, so
// that it travels through string functions and into the output with no help.
import type { Site } from '../../../../api/index.js';
import { compareText } from '../../../../model/collections.js';
import { entriesOf, fieldsOf, textOf, type Doc } from '../../../../model/document.js';
import { LIMITS } from '../../../../model/limits.js';
import { legacyValueOf } from '../../../../syntax/document/legacy.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';

export type Data = null | boolean | number | string | Traced | Data[] | Dict | Method;

export type Method = (...args: Data[]) => Data;

/** A template cannot be rendered. The message is shown to users, so it must not quote a value. */
export class RenderError extends Error {}

/** A string that knows where each of its lines was written. */
export class Traced {
  constructor(
    readonly text: string,
    readonly sites: (Site | undefined)[],
  ) {}
}

export class Dict extends Map<string, Data> {
  /** Where each key was written. */
  readonly sites = new Map<string, Site>();
  /** Where it lies below the root chart's `.Values`, if it does. */
  path?: string[];
  /** It has further keys that cannot be seen, such as the defaults of a chart that is not vendored. */
  isOpen = false;

  static of(entries: Record<string, Data>): Dict {
    return new Dict(Object.entries(entries));
  }

  at(key: string): Data {
    return this.get(key) ?? (this.isOpen ? UNKNOWN : null);
  }

  put(key: string, value: Data, site: Site | undefined): this {
    if (site) this.sites.set(key, site);
    return this.set(key, value);
  }

  /** Go visits a map in the order of its keys. */
  sorted(): [Traced, Data][] {
    return [...this]
      .sort(([a], [b]) => compareText(a, b))
      .map(([key, value]) => [new Traced(key, [this.sites.get(key)]), value]);
  }
}

export function isText(data: Data | undefined): data is string | Traced {
  return typeof data === 'string' || data instanceof Traced;
}

export function isUnknown(data: Data | undefined): boolean {
  return isText(data) && asText(data) === UNKNOWN;
}

export function holdsUnknown(data: Data | undefined): boolean {
  return isText(data) && asText(data).includes(UNKNOWN);
}

/** As Helm prints it. */
export function asText(data: Data | undefined): string {
  if (data === null || data === undefined) return '';
  if (data instanceof Traced) return data.text;
  if (typeof data === 'function') return UNKNOWN;
  if (typeof data !== 'object') return String(data);
  assertFinite(data);
  if (Array.isArray(data)) return `[${data.map(asText).join(' ')}]`;
  const entries = data.sorted().map(([key, value]) => `${key.text}:${asText(value)}`);
  return `map[${entries.join(' ')}]`;
}

export function asNumber(data: Data | undefined): number {
  return (typeof data === 'boolean' ? Number(data) : Number(asText(data))) || 0;
}

export function asList(data: Data | undefined): Data[] {
  return Array.isArray(data) ? data : [];
}

export function asDict(data: Data | undefined): Dict {
  return data instanceof Dict ? data : new Dict();
}

/** Whether `if` takes its first branch. Undefined where that cannot be known. */
export function truthOf(data: Data | undefined): boolean | undefined {
  if (isUnknown(data)) return undefined;
  if (data instanceof Dict) return data.size > 0 || (data.isOpen ? undefined : false);
  if (Array.isArray(data)) return data.length > 0;
  return Boolean(data instanceof Traced ? data.text : data);
}

/** A template can put a map inside itself, or double a list again and again. This is checked before a walk. */
export function assertFinite(data: Data): void {
  let size = 0;
  const visit = (inner: Data, depth: number): void => {
    size += isText(inner) ? 1 + asText(inner).length / 100 : 1;
    if (depth > LIMITS.nesting || size > LIMITS.documentNodes) throw new RenderError('a value is too large');
    if (Array.isArray(inner) || inner instanceof Dict) {
      for (const item of inner.values()) visit(item, depth + 1);
    }
  };
  visit(data, 0);
}

/** `path` is given for a chart's values, and makes each map know its own. */
export function fromDoc(doc: Doc, path?: string[]): Data {
  if (Array.isArray(doc.value)) return doc.value.map((item) => fromDoc(item));
  const value = legacyValueOf(doc);
  if (typeof value === 'boolean' || typeof value === 'number' || value === null) return value;
  if (!fieldsOf(doc)) {
    const text = textOf(doc) ?? '';
    const lines = text.split('\n');
    // A block scalar starts on the line after its key.
    const sites = lines.map((_, index) => ({ ...doc.site, line: doc.site.line + index + 1 }));
    return new Traced(text, text.includes('\n') && path ? sites : [doc.site]);
  }
  const dict = new Dict();
  dict.path = path;
  for (const [key, entry] of entriesOf(doc)) {
    dict.put(key, fromDoc(entry, path && [...path, key]), entry.site);
  }
  return dict;
}
