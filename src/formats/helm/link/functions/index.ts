// The Go, Sprig and Helm functions that charts commonly use. Any other yields an unknown.
import type { Method } from '../engine/value.js';
import { DICT_FUNCTIONS } from './dicts.js';
import { ENCODING_FUNCTIONS } from './encoding.js';
import { LIST_FUNCTIONS } from './lists.js';
import { LOGIC_FUNCTIONS } from './logic.js';
import { STRING_FUNCTIONS } from './strings.js';

export const FUNCTIONS: Record<string, Method> = withMustForms({
  ...LOGIC_FUNCTIONS,
  ...STRING_FUNCTIONS,
  ...LIST_FUNCTIONS,
  ...DICT_FUNCTIONS,
  ...ENCODING_FUNCTIONS,
});

/** These change their first argument. */
export const MUTATORS = new Set([
  'set',
  'unset',
  'merge',
  'mergeOverwrite',
  'mustMerge',
  'mustMergeOverwrite',
]);

/** `mustToJson` differs from `toJson` only in how it fails. */
function withMustForms(functions: Record<string, Method>): Record<string, Method> {
  const mustForms = Object.entries(functions).map(([name, implementation]): [string, Method] => [
    `must${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    implementation,
  ]);
  return { ...functions, ...Object.fromEntries(mustForms) };
}
