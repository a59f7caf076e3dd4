// Names and paths come from the pull request, and end up in terminals and CI logs that act on what they show.

/** Far above any honest message, and low enough that one finding cannot crowd out the others. */
const MAX_LENGTH = 2000;

/** Controls but the tab, line and paragraph separators, direction overrides, and halves of surrogate pairs. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]/gu;
/**
 * A runner takes `::name::` at the start of a line for a command, and `##[name]` anywhere.
 * Looking behind only from a colon keeps a long run of spaces from taking quadratic time.
 */
const COMMAND_START = /:(?<=^\s*:)(?=:)|#(?=#(?:vso)?\[)/g;

/** One line of bounded length that a terminal or a CI runner will show and not obey. */
export function printable(text: string): string {
  return clip(text, MAX_LENGTH).replace(UNPRINTABLE, escapeOf).replace(COMMAND_START, escapeOf);
}

/** JSON that parses to the same value, and is as safe to print. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, (character) => (character === '\n' ? character : escapeOf(character)))
    .replace(COMMAND_START, escapeOf);
  return `${json}\n`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** For a path or an id, whose end says most. */
export function clipStart(text: string, length: number): string {
  return text.length <= length ? text : `…${text.slice(1 - length).replace(/^\p{Cs}/u, '')}`;
}

export function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A path as part of a URL. Nothing is left that could start a scheme or end a Markdown link. */
export function encodePath(path: string): string {
  return encodeURIComponent(path)
    .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2F', '/');
}
