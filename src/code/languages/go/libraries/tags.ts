// What Go's struct tags say of a field, and how each library names the field's variable.
import { splitWords } from '../../../../conventions/words.js';
import type { Slot } from '../../../lower/program.js';
import type { Leaf } from '../../../settings/fields.js';
import { notesOf } from '../../../settings/library.js';

const TAG = /(?<![\w-])([\w-]+):"([^"]*)"/g;

/** Where each library says a thing: the tag, and a pattern for its value. The first group is the answer. */
type Spellings = [tag: string, pattern: RegExp][];

const WHOLE = /^(.*)$/;
const NAME: Spellings = [
  ['env', /^(\w+)\s*(?:,|$)/],
  ['envconfig', /^(\w+)/],
  ['conf', /\benv:(\w+)/],
  ['arg', /\benv:(\w+)/],
];
const PREFIX: Spellings = [
  ['envPrefix', WHOLE],
  ['envprefix', WHOLE],
  ['env-prefix', WHOLE],
  ['env', /\bprefix=(\w+)/],
];
const DEFAULT: Spellings = [
  ['envDefault', WHOLE],
  ['env-default', WHOLE],
  ['default', WHOLE],
  ['env', /\bdefault=(.*)/],
  ['conf', /\bdefault:([^,]*)/],
];
const REQUIRED: Spellings = [
  ['env', /,\s*(required|notEmpty)(?!=false)/],
  ['env-required', /^(true|)$/],
  ['required', /^(true|yes|)$/],
  ['conf', /(?:^|,)(required)/],
  ['arg', /(?:^|,)(required)/],
  ['validate', /^(required)(?:,|$)/],
];
const IGNORED: Spellings = [
  ['ignored', /^(true)$/],
  ['conf', /^(-)$/],
  ['mapstructure', /^(-)$/],
];

export function tagOf(field: Slot, tag: string): string | undefined {
  return [...notesOf(field).join(' ').matchAll(TAG)].find(([, key]) => key === tag)?.[2];
}

function said(field: Slot, spellings: Spellings): string | undefined {
  return spellings
    .map(([tag, pattern]) => {
      const value = tagOf(field, tag);
      return value === undefined ? undefined : pattern.exec(value)?.[1];
    })
    .find((answer) => answer !== undefined);
}

export const prefixOf = (field: Slot): string | undefined => said(field, PREFIX);
export const defaultOf = (field: Slot): string | undefined => said(field, DEFAULT);
export const isRequired = (field: Slot): boolean => said(field, REQUIRED) !== undefined;

/** Libraries fill only what is exported. */
export function isIgnored(field: Slot): boolean {
  return /^[a-z_]/.test(field.name) || said(field, IGNORED) !== undefined;
}

/** The key of a field in a file of settings, by one of these tags or else by its name. */
export function keyOf({ parents, field }: Leaf, ...tags: string[]): string {
  const segmentOf = (slot: Slot): string => {
    const tagged = tags.map((tag) => tagOf(slot, tag)).find((value) => value !== undefined) ?? '';
    return /,(squash|inline)/.test(tagged) ? '' : tagged.replace(/,.*/, '') || slot.name;
  };
  return joined([...parents, field].map(segmentOf), '.');
}

function joined(parts: string[], separator = '_'): string {
  return parts.filter((part) => part !== '').join(separator);
}

/** The variable of a field, followed by any that serve as well. None for a field that is not read. */
export type Naming = (leaf: Leaf, prefix: string) => string[];

/** Only tagged fields are read, and each prefix is spelled out. */
export const asTagged: Naming = ({ parents, field }, prefix) => {
  const name = said(field, NAME);
  return name === undefined ? [] : [prefix + parents.map((parent) => prefixOf(parent) ?? '').join('') + name];
};

/** kelseyhightower/envconfig reads every field. A tag also serves without the prefixes. */
export const asEnvconfig: Naming = ({ parents, field }, prefix) => {
  const wordsOf = (slot: Slot): string =>
    said(slot, NAME) ?? (tagOf(slot, 'split_words') === 'true' ? splitWords(slot.name) : slot.name);
  const full = joined([prefix, ...[...parents, field].map(wordsOf)]).toUpperCase();
  const bare = said(field, NAME)?.toUpperCase() ?? full;
  return bare === full ? [full] : [full, bare];
};

/** ardanlabs/conf reads every field. A tag replaces all of the name but its prefix. */
export const asConf: Naming = ({ parents, field }, prefix) => {
  const own = said(field, NAME) ?? joined([...parents, field].map(({ name }) => splitWords(name)));
  return [joined([prefix, own]).toUpperCase()];
};
