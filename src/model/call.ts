// The calls that code makes, as plain data. Whoever asks says which calls it wants, and what they mean.
import type { Site } from '../api/index.js';
import type { Doubt } from './doubt.js';
import type { Condition } from './read.js';

/** The sources of regular expressions, so that a pattern can be the argument of a query. */
export interface CallPattern {
  /** Matches the text of each file that may make such a call, or the client that it is made on. */
  hint: string;
  /** Matches the path. What is written out counts as a call of `<text>`, `<list>`, `<record>` or `<index>`. */
  callee: string;
  /** A call with a keyed argument that matches this, in any case, is wanted whatever its path. */
  key?: string;
  /** Matches the keys whose texts are names, and are reported though the key suggests a secret. */
  naming?: string;
}

export interface Called {
  /** The callee's names, with imports expanded and `()` for each call on the way: `boto3.client().get_object`. */
  path: string;
  args: KnownEntry[];
  /** The calls on the way, in order: `client("s3")`. */
  chain: { name: string; args: KnownEntry[] }[];
}

export interface ApiCall extends Called {
  site: Site;
  /** It runs only in deployments that meet all of these. */
  onlyIf?: Condition[];
  doubts?: Doubt[];
  /** It lies in code that is loaded, but no way to it from where the program starts was found. */
  isUntraced?: boolean;
  /** It is made while the program loads, before any handler is called. */
  isOnLoad?: boolean;
}

/** An argument, or an entry of a record. One that is spread has no key. */
export interface KnownEntry {
  key?: string;
  value: Known;
  line: number;
}

export type Known =
  /** `line` is where a text starts, if it is written in the file of the call. */
  | { is: 'literal'; value: string | number | boolean | null; line?: number }
  | { is: 'template'; parts: Known[] }
  | { is: 'list'; items: Known[] }
  | { is: 'record'; entries: KnownEntry[] }
  | { is: 'variable'; name: string }
  | ({ is: 'result' } & Called)
  | { is: 'unknown' };

/** `%s`, `%(name)s`, `{name}`, `${name}` and `{{ name }}`, which are filled in later. */
export const PLACEHOLDER = /(%(?:\(\w+\))?[sd]\b|\{\{[^{}]*\}\}|\$?\{[\w.:]*\})/g;

/** A text, with `hole` for each part that is computed. */
export function textWith(hole: string, known: Known): string {
  if (known.is === 'template') return known.parts.map((part) => textWith(hole, part)).join('');
  const isText = known.is === 'literal' && typeof known.value === 'string';
  return isText ? String(known.value).replace(PLACEHOLDER, hole) : hole;
}
