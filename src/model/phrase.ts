// Texts of which some parts are computed, such as a name with a stage in it, or an ARN.
import type { Site } from '../api/index.js';
import { textOf, type Doc, type Hole, type Part } from './document.js';
import { matchesWildcard } from './id-pattern.js';

/** Its value has `*` for each hole. */
export function phrase(parts: Part[], site: Site): Doc {
  const value = patternOfParts(parts);
  return parts.some(isHole) ? { site, value, parts: joinTexts(parts) } : { site, value };
}

export function isHole(part: Part): part is Hole {
  return typeof part !== 'string';
}

/** None for null, a list or a map. */
export function partsOf(doc: Doc | undefined): Part[] {
  const text = textOf(doc);
  return doc?.parts ?? (text === undefined ? [] : [text]);
}

/** The address of the resource that a text starts with an attribute of. */
export function referenceIn(doc: Doc | undefined): string | undefined {
  const [first = ''] = partsOf(doc);
  return isHole(first) ? first.resource : undefined;
}

export function patternOfParts(parts: Part[]): string {
  return parts
    .map((part) => (isHole(part) ? '*' : part))
    .join('')
    .replace(/\*+/g, '*');
}

/** Whether some text fits both patterns. */
export function mayOverlap(a: string, b: string): boolean {
  if (!a.includes('*') || !b.includes('*')) return matchesWildcard(a, b) || matchesWildcard(b, a);
  const startOf = (text: string): string => text.slice(0, text.search(/[*?]/));
  const endOf = (text: string): string =>
    text.slice(Math.max(text.lastIndexOf('*'), text.lastIndexOf('?')) + 1);
  return (
    (startOf(a).startsWith(startOf(b)) || startOf(b).startsWith(startOf(a))) &&
    (endOf(a).endsWith(endOf(b)) || endOf(b).endsWith(endOf(a)))
  );
}

function joinTexts(parts: Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts.filter((one) => one !== '')) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}
