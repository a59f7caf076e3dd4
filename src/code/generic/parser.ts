// A reader for languages without a grammar here. It sees one statement at a time, and its doubts say so.
import type { Site } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { extensionOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import type { Read } from '../../model/read.js';
import { lineCounter } from '../../syntax/lines.js';
import { GUESSED_NEED, NO_GRAMMAR } from '../doubts.js';
import { DIALECTS, type Dialect } from './dialects.js';

export interface GenericFacts extends Facts {
  reads: Read[];
  assigned: string[];
}

/** How far above a read a test of the same variable is taken to guard it. */
const GUARD_LINES = 6;
/** The characters around a read that are looked at. */
const LOOK_BACK = 1000;
const LOOK_AHEAD = 600;

/** What follows the read, up to the end of its statement. */
const THEN_FAILS =
  /^\s*(\|\||\/\/|\?\?|\?:|or\b|\.getOrElse\s*[({])\s*\(?(raise|throw|die|croak|error|fatalError|sys\.error)\b/;
const THEN_COPES =
  /^\s*(\|\||\/\/|\?|&&|==|!=|~=|(or|and|in|eq|ne|do|then|else)\b|\.(getOrElse|map|fold|contains|exists|is[A-Z]|orElse|flatMap))/;
const BEFORE_COPES = /\b(if|unless|case|guard|while|defined|exists|with)\b[^;{]*$/;
const SETS = /\b(?:setenv|put_env|putenv)\s*\(\s*"(\w+)|\$ENV\{['"]?(\w+)['"]?\}\s*(?:\|\||\/\/)?=(?![=~])/g;

export const genericParser: Parser<GenericFacts> = {
  name: 'generic-source',
  matches: (path) => lookup(DIALECTS, extensionOf(path)) !== undefined,
  parse(file) {
    const dialect = lookup(DIALECTS, extensionOf(file.path));
    if (!dialect || !/env/i.test(file.text)) return undefined;
    const text = withoutComments(file.text, dialect);
    const assigned = [...text.matchAll(SETS)].map(([, called, indexed]) => called ?? indexed ?? '');
    const lineAt = lineCounter(text);
    const reads = [...text.matchAll(dialect.read)].map((match) =>
      readAt(match, { path: file.path, line: lineAt(match.index) }, dialect),
    );
    return reads.length + assigned.length > 0 ? { reads, assigned } : undefined;
  },
};

/** Strings are matched too, so that a `//` or `#` inside one starts no comment. Line ends are kept. */
function withoutComments(text: string, { comment }: Dialect): string {
  const token = new RegExp(
    String.raw`(${comment.source})|"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,500}'`,
    'gm',
  );
  return text.replace(token, (match, isComment) => (isComment ? match.replace(/[^\n]/g, ' ') : match));
}

function readAt(match: RegExpExecArray, site: Site, dialect: Dialect): Read {
  const { name = '', fallback } = match.groups ?? {};
  const { input: text, index: start } = match;
  const end = start + match[0].length;
  const linesBefore = text.slice(Math.max(start - LOOK_BACK, 0), start).split('\n');
  const before = linesBefore.at(-1) ?? '';
  const after = text.slice(end, end + LOOK_AHEAD);
  const read = { name, site };
  if (fallback !== undefined) return { ...read, need: 'optional', doubts: [NO_GRAMMAR, GUESSED_NEED] };
  if (THEN_FAILS.test(after) || dialect.fails?.test(`${before}${match[0]}${after.slice(0, 1)}`)) {
    const isGuarded = linesBefore
      .slice(-GUARD_LINES)
      .some((line) => line.includes(name) && BEFORE_COPES.test(line));
    return isGuarded
      ? { ...read, need: 'optional', doubts: [NO_GRAMMAR, GUESSED_NEED] }
      : { ...read, need: 'required', doubts: [NO_GRAMMAR] };
  }
  const copes = THEN_COPES.test(after) || BEFORE_COPES.test(before) || isTestedLater(before, after);
  return { ...read, need: copes ? 'optional' : 'nullable', doubts: [NO_GRAMMAR, GUESSED_NEED] };
}

function isTestedLater(before: string, after: string): boolean {
  const holder = /\b(\w+)\s*=\s*[\w:.]*$/.exec(before)?.[1];
  return (
    holder !== undefined &&
    new RegExp(String.raw`\b(if|unless)\b[^\n]*\b${holder}\b|\b${holder}\s*\?`).test(after)
  );
}
