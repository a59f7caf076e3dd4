// `stitchgate-ignore[: reason]` comments.
import { uniqueBy } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Facts, Parser } from '../../model/project.js';
import { lineCounter } from '../../syntax/lines.js';
import { inComments } from './comments.js';

export interface Ignore {
  /** The line that it silences. */
  line: number;
  /** Of that line's text, to know it again in another commit. */
  digest: string;
  reason?: string;
}

export interface IgnoreFacts extends Facts {
  ignores: Ignore[];
}

const MARKER = 'stitchgate-ignore';
/** The marker opens a comment or a part of one. Prose that only mentions it does not count. */
const DIRECTIVE = /(?:[#*;!]|\/\/|--|^)[ \t]*stitchgate-ignore(?!-?\w)/gm;
/** Where the comment, or another tool's part of it, takes over from the reason. */
const END_OF_REASON = /\*\/|-->|-?#\}|\?>|\s(?:#|\/\/)\s/;
/** A line that starts with a comment, also inside a template's or JSX's braces. */
const STARTS_AS_COMMENT = /^\s*(?:\{+-?\s*)?(?:[#*;!]|\/[/*]|--|<!--|stitchgate-ignore)/;
const END_OF_BLOCK = /\*\/|-->|#\}/;
const MAX_REASON = 200;

export const ignoreParser: Parser<IgnoreFacts> = {
  name: 'ignore-comments',
  // Asked only about the files that a finding names.
  matches: () => false,
  parse(file) {
    const { text } = file;
    if (!text.includes(MARKER)) return undefined;
    const offsets = [...text.matchAll(DIRECTIVE)].map(({ index }) => text.indexOf(MARKER, index));
    const lineAt = lineCounter(text);
    const marks = inComments(file, offsets).map((offset) => ({ offset, line: lineAt(offset) }));
    const lines = text.split('\n');
    const ignores = uniqueBy(marks, ({ line }) => String(line)).map(({ offset, line }) => {
      const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
      return ignoreAt(lines, line, before);
    });
    return { ignores };
  },
};

/** A comment with a line to itself is about the next line. One beside code is about that code alone. */
function ignoreAt(lines: string[], line: number, before: string): Ignore {
  const [own = '', below = ''] = lines.slice(line - 1, line + 1);
  const after = own.slice(before.length + MARKER.length);
  const standsAlone = STARTS_AS_COMMENT.test(before + MARKER) && !goesOnAsCode(before + after);
  const silenced = standsAlone ? below : before + after;
  return {
    line: line + Number(standsAlone),
    digest: digest(silenced.trim()),
    reason: reasonIn(after),
  };
}

function goesOnAsCode(line: string): boolean {
  const end = line.search(END_OF_BLOCK);
  return end !== -1 && /\w/.test(line.slice(end));
}

function reasonIn(afterMarker: string): string | undefined {
  if (!afterMarker.startsWith(':')) return undefined;
  const [reason = ''] = afterMarker.slice(1).split(END_OF_REASON, 1);
  return reason.trim().slice(0, MAX_REASON) || undefined;
}
