// Changes a query's text, a little at a time, until the parser takes it.
import { sqlStatements } from '../../bundle/sql.js';
import { messageOf } from '../../model/errors.js';
import { childrenOf, HOLE, isNode, isQuery, type Query } from './syntax.js';
import { valueAround } from './tokens.js';

export interface Attempt {
  /** One for each piece of the query. */
  texts: string[];
  query?: Query;
  /** The piece at which the parser gave up, and how far into it. */
  stop: [number, number];
}

/** The other texts that are worth trying where the parser is stuck. */
export type Remedy = (stuck: Attempt) => string[][];

/** A hole may be a value or a table, items of a list, a call, a query, a CTE, or a clause that adds no names. */
const FILLINGS = [
  ...[HOLE, `${HOLE},`, `, ${HOLE}`, `(${HOLE})`, `${HOLE}()`],
  ...[`select ${HOLE}`, `${HOLE} as (select ${HOLE})`, ' '],
];
const MAX_REPAIRS = 35;

/** Refills the hole nearest before the error. `holes` are indexes of pieces. */
export function refilling(holes: number[]): Remedy {
  return ({ texts, stop: [piece] }) => {
    const hole = holes.findLast((index) => index <= piece);
    return hole === undefined ? [] : FILLINGS.map((filling) => texts.with(hole, filling));
  };
}

/**
 * Puts an empty call for the call or the `case` around the error. The query then needs less, and gives the same.
 * Warehouses differ most in the arguments of functions, and the parser misplaces a fault inside a `case`.
 */
export const emptying: Remedy = ({ texts, stop: [piece, offset] }) => {
  const sql = texts.join('');
  const value = valueAround(sql, texts.slice(0, piece).join('').length + offset);
  if (!value) return [];
  // The text keeps its length and its lines.
  const stub = ['f', '(', ')'];
  const blanked = sql.slice(value.start, value.end).replace(/[^\n]/g, () => stub.shift() ?? ' ');
  const emptied = sql.slice(0, value.start) + blanked + sql.slice(value.end);
  let end = 0;
  return [texts.map(({ length }) => emptied.slice(end, (end += length)))];
};

/** At each error, takes the first remedy that helps, in the way that gets the parser furthest. */
export function repaired(texts: string[], dialect: string, remedies: Remedy[]): Attempt {
  let best = attempt(texts, dialect);
  for (let repairs = 0; !best.query && repairs < MAX_REPAIRS; repairs++) {
    const stuck = best;
    for (const remedy of remedies) if (best === stuck) best = bestOf(remedy(stuck), stuck, dialect);
    if (best === stuck) break;
  }
  return best;
}

function bestOf(candidates: string[][], stuck: Attempt, dialect: string): Attempt {
  let best = stuck;
  for (const texts of candidates) {
    const next = attempt(texts, dialect);
    if (next.query) return next;
    if (isPastChange(next, stuck) && isFurther(next, best)) best = next;
  }
  return best;
}

/** A longer filling moves an error inside it along, which is no progress. */
function isPastChange({ texts, stop: [piece] }: Attempt, stuck: Attempt): boolean {
  return texts[piece]?.length === stuck.texts[piece]?.length;
}

function isFurther({ stop: [piece, offset] }: Attempt, { stop }: Attempt): boolean {
  return piece === stop[0] ? offset > stop[1] : piece > stop[0];
}

function attempt(texts: string[], dialect: string): Attempt {
  const sql = texts.join('');
  try {
    const statements = sqlStatements(dialect, sql) as unknown[];
    return { texts, query: queryIn(statements.at(-1)), stop: [-1, 0] };
  } catch (error) {
    let offset = offsetOf(messageOf(error), sql);
    for (const [index, text] of texts.entries()) {
      if (offset < text.length) return { texts, stop: [index, offset] };
      offset -= text.length;
    }
    return { texts, stop: [texts.length, 0] };
  }
}

function queryIn(node: unknown): Query | undefined {
  if (!isNode(node)) return undefined;
  return isQuery(node) ? node : childrenOf(node).map(queryIn).find(Boolean);
}

/** An error at the end of the text has no position. */
function offsetOf(message: string, sql: string): number {
  const [, line, column] = /Line: (\d+), Column: (\d+)\W*$/.exec(message) ?? [];
  if (line === undefined) return sql.length;
  const before = sql.split('\n', Number(line) - 1);
  return before.reduce((offset, text) => offset + text.length + 1, Number(column) - 1);
}
