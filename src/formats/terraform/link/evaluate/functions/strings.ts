// Regular expressions are left unknown: the repository's could run for ever.
import type { Scalar } from '../../../../../model/document.js';
import { fileNameOf, folderOf } from '../../../../../model/paths.js';
import { concatenate, piecesOf } from '../text.js';
import { derived, known, listOf, possibleValues, textOf, type Value } from '../value.js';
import type { Functions, Implementation } from './call.js';

/** Far longer than any name or path. */
const LONGEST_TEXT = 10_000;

const unchanged: Implementation = ([value]) => value;

/** The result keeps the place of the first argument, since that is where a name was written. */
function onText(compute: (text: string, ...rest: string[]) => Scalar | undefined): Implementation {
  return ([subject, ...others], { site }) => {
    const rest = others.flatMap((other) => textOf(other) ?? []);
    if (!subject || rest.length < others.length) return undefined;
    const results = possibleValues(subject).flatMap(({ value, site, trail }) => {
      const texts = [String(value), ...rest] as const;
      const result = texts.join('').length > LONGEST_TEXT ? undefined : compute(...texts);
      return result === undefined ? [] : [{ ...known(result, site), trail }];
    });
    if (subject.kind === 'known') return results[0];
    return results.length > 0
      ? { ...derived('changed', [subject, ...others], site), guesses: results }
      : undefined;
  };
}

function trimmed(text: string, characters: string): string {
  const all = text.split('');
  const isKept = (character: string): boolean => !characters.includes(character);
  return text.slice(Math.max(all.findIndex(isKept), 0), all.findLastIndex(isKept) + 1);
}

export const STRING_FUNCTIONS: Functions = {
  tostring: ([value]) =>
    value?.kind === 'known' && value.value !== null ? { ...value, value: String(value.value) } : value,
  tomap: unchanged,
  tonumber: unchanged,
  tobool: unchanged,
  sensitive: unchanged,
  nonsensitive: unchanged,
  abspath: unchanged,
  pathexpand: unchanged,
  chomp: unchanged,
  upper: onText((text) => text.toUpperCase()),
  lower: onText((text) => text.toLowerCase()),
  trimspace: (args, call) => onText((text) => text.trim())(args, call) ?? args[0],
  trim: onText(trimmed),
  trimprefix: onText((text, prefix) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  trimsuffix: onText((text, suffix) =>
    suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text,
  ),
  startswith: onText((text, prefix) => text.startsWith(prefix)),
  endswith: onText((text, suffix) => text.endsWith(suffix)),
  strcontains: onText((text, part) => text.includes(part)),
  replace: onText((text, part, replacement) =>
    /^\/.+\/$/.test(part) ? undefined : text.split(part).join(replacement),
  ),
  basename: onText(fileNameOf),
  dirname: onText((path) => folderOf(path) || '.'),
  split([separator, subject], { site }) {
    const [at, text] = [textOf(separator), textOf(subject)];
    if (at === undefined || text === undefined) return undefined;
    return listOf(
      text.split(at).map((part) => known(part, subject?.site ?? site)),
      site,
    );
  },
  join([separator, list], { site }) {
    if (!separator || list?.kind !== 'list') return undefined;
    const parts = list.items.flatMap((item, position) => (position === 0 ? [item] : [separator, item]));
    const text = concatenate(parts, site);
    // Such a text holds all that it may hold, but is not known to be just that.
    return list.uncertain ? { ...derived('join', parts, site), pieces: piecesOf(text) } : text;
  },
  format([template, ...args], { site }) {
    const parts = textOf(template)?.split(/(%.)/);
    if (!parts || parts.some((part) => /^%[^sdv%]$/.test(part))) return undefined;
    const fill = (part: string): Value =>
      (/^%[sdv]$/.test(part) ? args.shift() : undefined) ?? known(part.replace('%%', '%'), site);
    return concatenate(parts.map(fill), site);
  },
};
