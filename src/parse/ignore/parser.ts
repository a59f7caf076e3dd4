// `stitchgate-ignore[: reason]` comments.
import { digest } from '../../model/digest.js';
import type { Facts, Parser } from '../../model/project.js';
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
/** Code after the end of a block comment. */
const GOES_ON_AS_CODE = /(?:\*\/|-->|#\}).*\w/;
const MAX_REASON = 200;

export const ignoreParser: Parser<IgnoreFacts> = {
  name: 'ignore-comments',
  // Asked only about the files that a finding names.
  matches: () => false,
  parse(file) {
    const { text } = file;
    if (!text.includes(MARKER)) return undefined;
    const offsets = [...text.matchAll(DIRECTIVE)].map(({ index }) => text.indexOf(MARKER, index));
    return { ignores: inComments(file, offsets).map((offset) => ignoreAt(text, offset)) };
  },
};

/** A comment with a line to itself is about the next line. One beside code is about that code alone. */
function ignoreAt(text: string, offset: number): Ignore {
  const above = text.slice(0, offset).split('\n');
  const [after = '', below = ''] = text.slice(offset + MARKER.length).split('\n', 2);
  const before = above.at(-1) ?? '';
  const standsAlone = STARTS_AS_COMMENT.test(before + MARKER) && !GOES_ON_AS_CODE.test(before + after);
  const silenced = standsAlone ? below : before + after;
  return {
    line: above.length + Number(standsAlone),
    digest: digest(silenced.trim()),
    reason: reasonIn(after),
  };
}

function reasonIn(afterMarker: string): string | undefined {
  if (!afterMarker.startsWith(':')) return undefined;
  const [reason = ''] = afterMarker.slice(1).split(END_OF_REASON, 1);
  return reason.trim().slice(0, MAX_REASON) || undefined;
}
