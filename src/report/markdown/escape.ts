// GitHub finds mentions, issue numbers and URLs after it has rendered Markdown, so a backslash does not stop
// them. A code span does. Whatever is not plainly a word of English therefore goes into one.
import { escapeOf, printable } from '../printable.js';

/** A run without spaces, except those between backticks. */
const WORD = /(?:`[^`]*`|\S)+/g;
/** Splits a word from the punctuation before and after it. */
const PUNCTUATED = /^([("]?)(.+?)((?:'s)?[)",.;:?]{0,3})$/;
/** A plain word or a number, but not seven or more hex digits, which could name a commit. */
const HARMLESS = /^(?![a-f\d]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d+(?:\.\d+)?|×)$/i;

/** A message, with names in backticks, as inline Markdown that can only ever be text. */
export function prose(text: string): string {
  return printable(text).trim().replace(WORD, inertWord);
}

function inertWord(word: string): string {
  const [, before = '', core = word, after = ''] = PUNCTUATED.exec(word) ?? [];
  if (HARMLESS.test(core)) return word;
  return before + span(/^`([^`]+)`$/.exec(core)?.[1] ?? core) + after;
}

export function code(text: string): string {
  return span(printable(text) || ' ');
}

/** Renderers limit the length of a fence, so a longer one is no sure way to hold a backtick. */
function span(text: string): string {
  return `\`${text.replace(/`/g, escapeOf)}\``;
}

export function codeBlock(text: string): string {
  const lines = text.trimEnd().split('\n').map(printable);
  return ['```', ...lines.map((line) => line.replace(/`(?=``)/g, escapeOf)), '```'].join('\n');
}
