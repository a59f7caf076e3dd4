import { posix } from 'node:path';
import { LIMITS } from '../../../../model/limits.js';
import { compilePattern } from '../../../kubernetes/link/pattern.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { asNumber, asText, Dict, holdsUnknown, isText, isUnknown, RenderError } from '../engine/value.js';
import type { Data, Method } from '../engine/value.js';
import { unknownWhere } from './strict.js';

const VERB = /%[-+# 0]*(?:[1-9]\d*)?(?:\.\d+)?([a-zA-Z%])/g;

export const STRING_FUNCTIONS: Record<string, Method> = {
  toString: (value: Data) => (value === null ? '<nil>' : asText(value)),
  print,
  println: (...values) => `${values.map(asText).join(' ')}\n`,
  printf,
  cat: (...values) => present(values).join(' '),
  quote: (...values) => present(values).map(quoted).join(' '),
  squote: (...values) =>
    present(values)
      .map((text) => `'${text}'`)
      .join(' '),
  indent,
  nindent: (width, text) => `\n${indent(width, text)}`,
  repeat: (count, text) => repeat(asText(text), asNumber(count)),
  trunc: (length, text) =>
    asNumber(length) < 0 ? asText(text).slice(asNumber(length)) : asText(text).slice(0, asNumber(length)),
  substr: (start, end, text) =>
    asText(text).slice(asNumber(start), asNumber(end) < 0 ? undefined : asNumber(end)),
  upper: onTexts((text) => text.toUpperCase()),
  lower: onTexts((text) => text.toLowerCase()),
  title: onTexts((text) => text.replace(/\b\w/g, (letter) => letter.toUpperCase())),
  snakecase: onTexts((text) => wordsOf(text).join('_')),
  kebabcase: onTexts((text) => wordsOf(text).join('-')),
  nospace: onTexts((text) => text.replace(/\s/g, '')),
  trim: onTexts((text) => text.trim()),
  trimAll: onTexts(trimAll),
  trimPrefix: onTexts((prefix, text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  trimSuffix: onTexts((suffix, text) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  ),
  replace: onTexts((old, replacement, text) => join(text.split(old), replacement)),
  base: onTexts((path) => posix.basename(path)),
  dir: onTexts((path) => posix.dirname(path)),
  ext: onTexts((path) => posix.extname(path)),
  ...unknownWhere(isUnknown, {
    splitList: onTexts((separator, text) => text.split(separator)),
    split: onTexts((separator, text) => new Dict(text.split(separator).map((part, at) => [`_${at}`, part]))),
  }),
  ...unknownWhere(holdsUnknown, {
    contains: onTexts((part, text) => text.includes(part)),
    hasPrefix: onTexts((prefix, text) => text.startsWith(prefix)),
    hasSuffix: onTexts((suffix, text) => text.endsWith(suffix)),
    regexMatch: onPattern((pattern, text) => pattern.test(text)),
    regexFind: onPattern((pattern, text) => pattern.exec(text)?.[0] ?? ''),
    regexSplit: onPattern((pattern, text) => text.split(pattern)),
    regexReplaceAll: onPattern((pattern, text, replacement) =>
      text.replace(pattern, replacement.replace(/\$\{(\d+)\}/g, '$$$1')),
    ),
    regexReplaceAllLiteral: onPattern((pattern, text, replacement) =>
      text.replace(pattern, () => replacement),
    ),
  }),
};

function onTexts(implementation: (a: string, b: string, c: string) => Data): Method {
  return (a, b, c) => implementation(asText(a), asText(b), asText(c));
}

function onPattern(implementation: (pattern: RegExp, text: string, extra: string) => Data): Method {
  return onTexts((source, text, extra) => {
    const pattern = compilePattern(source, text, 'g');
    return pattern ? implementation(pattern, text, extra) : UNKNOWN;
  });
}

function present(values: Data[]): string[] {
  return values.filter((value) => value !== null).map(asText);
}

function quoted(text: string): string {
  return JSON.stringify(text);
}

function assertFits(length: number): void {
  if (length > LIMITS.fileBytes) throw new RenderError('a value is too large');
}

function repeat(text: string, count: number): string {
  assertFits(Math.max(text.length, 1) * count);
  return text.repeat(Math.max(count, 0));
}

export function join(parts: string[], separator: string): string {
  assertFits(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function indent(width: Data, text: Data): string {
  const margin = repeat(' ', asNumber(width));
  return margin + join(asText(text).split('\n'), `\n${margin}`);
}

/** Go puts a space between two values only where neither is a string. */
function print(...values: Data[]): string {
  const isSpaced = (at: number): boolean => at > 0 && !isText(values[at]) && !isText(values[at - 1]);
  return values.map((value, at) => (isSpaced(at) ? ' ' : '') + asText(value)).join('');
}

function printf(format: Data, ...values: Data[]): string {
  let next = 0;
  return asText(format).replace(VERB, (_, verb: string) => {
    if (verb === '%') return '%';
    const text = asText(values[next++]);
    return verb === 'q' ? quoted(text) : text;
  });
}

function trimAll(characters: string, text: string): string {
  const isKept = (character: string): boolean => !characters.includes(character);
  const units = text.split('');
  return text.slice(Math.max(units.findIndex(isKept), 0), units.findLastIndex(isKept) + 1);
}

function wordsOf(text: string): string[] {
  return text
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$3 $2')
    .toLowerCase()
    .split(/[\s_-]+/);
}
