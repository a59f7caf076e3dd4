import type { Site } from '../../../../../api/index.js';
import type { Evaluate } from '../loop.js';
import type { Context } from '../scope.js';
import type { Value } from '../value.js';

export interface Call {
  context: Context;
  site: Site;
  evaluate: Evaluate;
}

/** Undefined where the result cannot be known. */
export type Implementation = (args: Value[], call: Call) => Value | undefined;

export type Functions = Record<string, Implementation>;
