import { addressesIn, type Address } from './address.js';
import { digest } from './digest.js';

/** What is kept of a variable's value: enough to compare two and to read a flag, never the text. */
export interface Value {
  /** Ignores case, as code that tests a value often does. */
  digest: string;
  /** Heeds case, where the text has capitals and is no flag. */
  exact?: string;
  /** `off` is a value such as `false` or `0`, which turns a feature flag off although the variable is set. */
  state: 'empty' | 'off' | 'on';
  /** The digests of its items, where it is a list of words. */
  items?: string[];
  /** The digest of the name at its end, where it is an ARN or a queue's URL. */
  named?: string;
  addresses?: Address[];
}

const OFF = new Set(['0', 'false', 'no', 'off']);
const ON = new Set(['true', 'yes', 'on']);
const NAME_AT_END = /^(?:arn:.*[:/]|https:\/\/[\w.-]+\.amazonaws\.com\/\d+\/)([\w.-]+)$/;
const LIST_OF_WORDS = /^[\w-]+(?:, ?[\w-]+)+$/;

export function valueOf(literal: string | number | boolean): Value {
  const written = String(literal).trim();
  const text = written.toLowerCase();
  if (text === '') return { digest: digest(text), state: 'empty' };
  if (OFF.has(text)) return { digest: digest(text), state: 'off' };
  const isList = LIST_OF_WORDS.test(text);
  const addresses = isList ? [] : addressesIn(text);
  const name = NAME_AT_END.exec(text)?.[1];
  return {
    digest: digest(text),
    state: 'on',
    ...(name !== undefined && { named: digest(name) }),
    ...(written !== text && !ON.has(text) && { exact: digest(written) }),
    ...(isList && { items: text.split(/, ?/).map(digest) }),
    ...(addresses.length > 0 && { addresses }),
  };
}

/** Equal for two values exactly where they are the same: the buckets `Orders` and `orders` are not. */
export function identityOf(value: Value | undefined): string | undefined {
  return value?.exact ?? value?.digest;
}
