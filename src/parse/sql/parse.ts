// Parses SQL in which some of the text is not known.
import { sqlStatements } from '../../bundle/sql.js';
import { unique } from '../../model/collections.js';
import { messageOf } from '../../model/errors.js';
import { childrenOf, HOLE, isNode, isQuery, type Query } from './syntax.js';

export const DIALECTS = [
  'snowflake',
  'bigquery',
  'postgresql',
  'databricks',
  'duckdb',
  'redshift',
  'mssql',
] as const;

export type Dialect = (typeof DIALECTS)[number];

export interface Piece {
  text: string;
  /** Where it starts in the file. */
  line: number;
  /** `text` only stands for what will be there, and may give way to anything that lets the rest parse. */
  isHole?: boolean;
  /** All of its text counts as written on `line`. */
  isComputed?: boolean;
}

export interface Parsed {
  query: Query;
  /** The file's line for each line of the SQL, counted from 0. */
  lines: number[];
  /** A hole may hold more columns than the tree shows. */
  hidesColumns: boolean;
}

/** A hole may be a value or a table, items of a list, a whole query, a CTE, or a clause that adds no names. */
const FILLINGS = [HOLE, `${HOLE},`, `, ${HOLE}`, `select ${HOLE}`, `${HOLE} as (select ${HOLE})`, ' '];
/** How many of `DIALECTS` are tried after a known one has failed. */
const COMMON_DIALECTS = 3;
const MAX_ATTEMPTS = 200;
/** The parser recurses over a chain of operators, and does not recover once its stack has overflowed. */
const MAX_OPERATORS = 2000;
const OPERATOR = /\b(?:and|or|union|intersect|except|is|like|in)\b|\|\||::|(?<!-)-(?!-)|[+*/%=<>&^|[]/gi;
/** In `select {{ columns() }} id, …` the parser takes `id` for the hole's alias. */
const HOLE_BEFORE_ITEM = new RegExp(
  `${HOLE}(?:\\([^()]*\\))?\\s+(?!end\\b|desc\\b|asc\\b)\\w+\\s*(?:,|\\bfrom\\b)`,
  'i',
);

interface Attempt {
  texts: string[];
  query?: Query;
  /** The piece at which the parser gave up, and how far into it. */
  stop: [number, number];
}

/** The query in the last statement. Tries `preferred`, and then the most common dialects. */
export function parseQuery(pieces: Piece[], preferred?: Dialect): Parsed | undefined {
  const texts = pieces.map(({ text }) => text);
  const sql = texts.join('');
  if ((sql.match(OPERATOR)?.length ?? 0) > MAX_OPERATORS) return undefined;
  const likely = preferred ?? (sql.includes('`') ? 'bigquery' : 'snowflake');
  for (const dialect of unique([likely, ...DIALECTS.slice(0, preferred ? COMMON_DIALECTS : undefined)])) {
    const { query, texts: filled } = repaired(pieces, attempt(texts, dialect), dialect);
    if (query) return { query, lines: linesOf(pieces), hidesColumns: HOLE_BEFORE_ITEM.test(filled.join('')) };
  }
  return undefined;
}

/** Refills the hole nearest before each error with whatever takes the parser furthest. */
function repaired(pieces: Piece[], first: Attempt, dialect: Dialect): Attempt {
  let best = first;
  for (let attempts = 0; !best.query && attempts < MAX_ATTEMPTS; attempts += FILLINGS.length) {
    const stuck = best;
    const hole = pieces.findLastIndex(({ isHole }, index) => isHole && index <= stuck.stop[0]);
    if (hole === -1) break;
    for (const filling of FILLINGS) {
      const next = attempt(stuck.texts.with(hole, filling), dialect);
      if (next.query) return next;
      if (next.stop[0] > hole && isFurther(next, best)) best = next;
    }
    if (best === stuck) break;
  }
  return best;
}

function isFurther({ stop: [piece, offset] }: Attempt, { stop }: Attempt): boolean {
  return piece === stop[0] ? offset > stop[1] : piece > stop[0];
}

function attempt(texts: string[], dialect: Dialect): Attempt {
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

/** A line of SQL belongs to the line of the file that gives it its first word. */
function linesOf(pieces: Piece[]): number[] {
  const lines: number[] = [];
  let current = 0;
  for (const { text, line, isComputed } of pieces) {
    text.split('\n').forEach((part, index) => {
      if (index > 0) current++;
      if (part.trim() !== '') lines[current] ??= isComputed ? line : line + index;
    });
  }
  return lines;
}
