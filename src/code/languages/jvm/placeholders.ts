import { valueOf, type Value } from '../../../model/value.js';

/** Spring's `${name}` and `${name:default}`. */
export interface Placeholder {
  name: string;
  /** From `${name:${other}}`. */
  alternatives: string[];
  hasDefault: boolean;
  fallback?: Value;
}

export function placeholdersIn(text: string): Placeholder[] {
  const placeholders: Placeholder[] = [];
  for (let start = text.indexOf('${'); start !== -1;) {
    const end = closingOf(text, start + 1);
    if (end === undefined) break;
    const placeholder = placeholderOf(text.slice(start + 2, end));
    if (placeholder) placeholders.push(placeholder);
    start = text.indexOf('${', end);
  }
  return placeholders;
}

function closingOf(text: string, opening: number): number | undefined {
  let depth = 0;
  for (let at = opening; at < text.length; at++) {
    if (text[at] === '{') depth++;
    if (text[at] === '}' && --depth === 0) return at;
  }
  return undefined;
}

function placeholderOf(body: string): Placeholder | undefined {
  const [, name, fallback] = /^\s*([A-Za-z_][\w.-]*)\s*(?::([^]*))?$/.exec(body) ?? [];
  // `${sm://secret}` is a look-up in a secret manager.
  if (name === undefined || fallback?.startsWith('//')) return undefined;
  if (fallback === undefined) return { name, alternatives: [], hasDefault: false };
  const [nested] = /^\$\{.*\}$/.test(fallback) ? placeholdersIn(fallback) : [];
  if (nested) return { ...nested, name, alternatives: [nested.name, ...nested.alternatives] };
  return { name, alternatives: [], hasDefault: true, fallback: valueOf(fallback) };
}
