// Applies edits to a text or to a file's bytes, and leaves all else as it was.
import { isUtf8 } from 'node:buffer';
import type { Edit } from '../api/index.js';
import { encodingOf } from '../source/decode.js';

const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;
const LINE_END = /\r\n?|\n/;
const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** The edits' positions are all those of `text`. New lines end as the edited one does. */
export function applyEdits(text: string, edits: Edit[]): string {
  const lines = text.split(AFTER_LINE_END);
  const usual = LINE_END.exec(text)?.[0] ?? '\n';
  for (const edit of edits.toSorted((a, b) => b.column - a.column)) {
    const line = lines[edit.line - 1] ?? '';
    const inserted = edit.text.replaceAll('\n', LINE_END.exec(line)?.[0] ?? usual);
    lines[edit.line - 1] =
      line.slice(0, edit.column - 1) + inserted + line.slice(edit.column - 1 + edit.length);
  }
  return lines.join('');
}

/** Keeps the encoding and the byte-order mark. Undefined where the encoding cannot hold the new text. */
export function editBytes(bytes: Buffer, edits: Edit[]): Buffer | undefined {
  const encoding = encodingOf(bytes);
  const mark = Buffer.from(MARKS[encoding]);
  const start = bytes.subarray(0, mark.length).equals(mark) ? mark.length : 0;
  const body = Buffer.from(bytes.subarray(start));
  const swapped = (some: Buffer): Buffer => (encoding === 'utf-16be' ? some.swap16() : some);
  // Latin-1 gives back every byte of a legacy code page, but only ASCII is the same in all of them.
  const narrow = isUtf8(body) ? 'utf8' : 'latin1';
  const codec = encoding === 'utf-8' ? narrow : 'utf16le';
  if (codec === 'latin1' && edits.some(({ text }) => /\P{ASCII}/u.test(text))) return undefined;
  const edited = Buffer.from(applyEdits(swapped(body).toString(codec), edits), codec);
  return Buffer.concat([bytes.subarray(0, start), swapped(edited)]);
}
