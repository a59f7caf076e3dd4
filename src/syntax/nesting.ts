import { ParseError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';

/** Refuses a file before a parser that recurses over it runs out of stack. */
export function checkNesting(depth: number, line?: number): void {
  if (depth > LIMITS.nesting) throw new ParseError(`nested deeper than ${LIMITS.nesting} levels`, line);
}
