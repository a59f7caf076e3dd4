// Parses SQL in which some of the text is not known.
import { unique } from '../../model/collections.js';
import { emptying, refilling, repaired, type Remedy } from './repair.js';
import { HOLE, type Query } from './syntax.js';
import { longestChain, withoutComments } from './tokens.js';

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
  /** In `select {{ columns() }} id, …` the parser takes `id` for the hole's alias. These are such names. */
  afterHoles: Set<string>;
}

/** How many of `DIALECTS` are tried after a known one has failed. */
const COMMON_DIALECTS = 3;
/** The parser recurses over a chain of operators, and does not recover once its stack has overflowed. */
const MAX_CHAIN = 400;
const HOLE_BEFORE_ITEM = new RegExp(`${HOLE}(?:\\([^()]*\\))?\\s+(\\w+)(?=\\s*(?:,|\\)|\\bfrom\\b))`, 'gi');

/** The query in the last statement. Tries `preferred`, and then the most common dialects. */
export function parseQuery(pieces: Piece[], preferred?: Dialect): Parsed | undefined {
  const texts = pieces.map(({ text }) => text);
  const sql = texts.join('');
  if (longestChain(sql) > MAX_CHAIN) return undefined;
  const likely = preferred ?? (sql.includes('`') ? 'bigquery' : 'snowflake');
  const dialects = unique([likely, ...DIALECTS.slice(0, preferred ? COMMON_DIALECTS : undefined)]);
  const holes = pieces.flatMap(({ isHole }, index) => (isHole ? [index] : []));
  const plans: [Dialect, Remedy[]][] = [
    ...dialects.map((dialect): [Dialect, Remedy[]] => [dialect, [refilling(holes)]]),
    [likely, [emptying, refilling(holes)]],
  ];
  for (const [dialect, remedies] of plans) {
    const { query, texts: filled } = repaired(texts, dialect, remedies);
    if (query) return { query, lines: linesOf(pieces), afterHoles: namesAfterHoles(filled.join('')) };
  }
  return undefined;
}

function namesAfterHoles(sql: string): Set<string> {
  const matches = withoutComments(sql).matchAll(HOLE_BEFORE_ITEM);
  return new Set([...matches].map(([, name = '']) => name.toLowerCase()));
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
