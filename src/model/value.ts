import { addressesIn, type Address } from './address.js';
import { digest } from './digest.js';

/** What is kept of a variable's value: enough to compare two and to read a flag, never the text. */
export interface Value {
  digest: string;
  /** `off` is a value such as `false` or `0`, which turns a feature flag off although the variable is set. */
  state: 'empty' | 'off' | 'on';
  /** The digests of its items, where it is a list of words. */
  items?: string[];
  addresses?: Address[];
}

const OFF = new Set(['0', 'false', 'no', 'off']);
const LIST_OF_WORDS = /^[\w-]+(?:, ?[\w-]+)+$/;

export function valueOf(literal: string | number | boolean): Value {
  const text = String(literal).trim().toLowerCase();
  if (text === '') return { digest: digest(text), state: 'empty' };
  if (LIST_OF_WORDS.test(text)) {
    return { digest: digest(text), state: 'on', items: text.split(/, ?/).map(digest) };
  }
  const addresses = addressesIn(text);
  if (addresses.length > 0) return { digest: digest(text), state: 'on', addresses };
  return { digest: digest(text), state: OFF.has(text) ? 'off' : 'on' };
}
