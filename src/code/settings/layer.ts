import type { Condition } from '../../model/read.js';
import type { Value } from '../../model/value.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import type { Effects } from '../evaluate/frame.js';

export type SetUp = Effects['setUp'];

/** A source beneath the environment has a value for the key. */
export function withFallback(read: FoundRead, fallback: Value | undefined): FoundRead {
  return { ...read, need: 'optional', usedAtOnce: undefined, fallback };
}

export function under(read: FoundRead, condition: Condition): FoundRead {
  return { ...read, onlyIf: [condition, ...(read.onlyIf ?? [])] };
}

export function whereUnset(read: FoundRead, name: string): FoundRead {
  return under(read, { name, is: 'set', negated: true });
}

/** Why a key is never missing, where the program loads a file of settings that its source does not show. */
export const FILE_MAY_HOLD_IT = 'a file of settings may hold it';
