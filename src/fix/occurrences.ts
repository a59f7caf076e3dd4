// Where a name stands in a file, as edits that would rename it.
import type { Edit } from '../api/index.js';
import { languageByExtension } from '../code/languages/registry.js';

export interface Renaming {
  from: string;
  to: string;
}

const WORD_CHARACTER = /[\w-]/;
/** Part of a comment that has its line to itself. */
const COMMENT = /^\s*(?:#|\/\/|\/?\*)/;
/** `process.env.NAME`, and a placeholder in plain quotes: `"${NAME}"`. */
const AFTER_ENV = /(?:env\??\.|["']\$\{)$/i;
/** `const { NAME } = process.env` binds a variable too, which keeps its name. */
const IN_PATTERN = /^\s*(?:[,}=]|$)/;

export function occurrencesIn(path: string, text: string, renaming: Renaming): Edit[] {
  const isCode = languageByExtension(path) !== undefined && !/\.(?:sh|bash)$/.test(path);
  const destructures = /\.[cm]?[jt]sx?$/.test(path) ? linesOfPatterns(text) : new Set<number>();
  const { from, to } = renaming;
  return text.split('\n').flatMap((line, index) => {
    if (!line.includes(from) || COMMENT.test(line)) return [];
    return startsOf(from, line).flatMap((start) => {
      const edit = { path, line: index + 1, column: start + 1, length: from.length, text: to };
      const [before, after] = [line.slice(0, start), line.slice(start + from.length)];
      if (!isCode || isQuoted(before) || AFTER_ENV.test(before)) return [edit];
      // Any other identifier has uses that no check would see break.
      if (!destructures.has(index)) return [];
      if (after.startsWith(':')) return [edit];
      return IN_PATTERN.test(after) ? [{ ...edit, text: `${to}: ${from}` }] : [];
    });
  });
}

/** Whole words only. A hyphen joins words, except in `${NAME-default}` and `${A:-name}`. */
function startsOf(name: string, line: string): number[] {
  const starts: number[] = [];
  for (let at = line.indexOf(name); at !== -1; at = line.indexOf(name, at + name.length)) {
    const [before, after] = [line.slice(Math.max(at - 2, 0), at), line.charAt(at + name.length)];
    const isStart = before === ':-' || !WORD_CHARACTER.test(before.slice(-1));
    const isEnd = (before === '${' && after === '-') || !WORD_CHARACTER.test(after);
    if (isStart && isEnd) starts.push(at);
  }
  return starts;
}

function isQuoted(before: string): boolean {
  let open: string | undefined;
  for (const [quote] of before.matchAll(/["'`]/g)) {
    if (open === undefined) open = quote;
    else if (open === quote) open = undefined;
  }
  // What a template interpolates is code again.
  return (
    open !== undefined &&
    before.lastIndexOf('{') <= Math.max(before.lastIndexOf('}'), before.lastIndexOf(open))
  );
}

/** The indexes of the lines from each `{` to its `} = process.env`. */
function linesOfPatterns(text: string): Set<number> {
  const indexes = new Set<number>();
  let opened = 0;
  text.split('\n').forEach((line, index) => {
    if (line.includes('{')) opened = index;
    if (!/\} ?= ?(?:process|import\.meta)\.env\b(?![.[])/.test(line)) return;
    while (opened <= index) indexes.add(opened++);
  });
  return indexes;
}
