import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import type { Data, Method } from '../engine/value.js';

/** Makes each function yield an unknown where one of its arguments passes `isUnknown`. */
export function unknownWhere(
  isUnknown: (arg: Data) => boolean,
  functions: Record<string, Method>,
): Record<string, Method> {
  const guarded = Object.entries(functions).map(([name, implementation]): [string, Method] => [
    name,
    (...args) => (args.some(isUnknown) ? UNKNOWN : implementation(...args)),
  ]);
  return Object.fromEntries(guarded);
}
