// The shell-like `${NAME:-default}` syntax of Compose files and env files.
import { LIMITS } from '../../model/limits.js';
import { valueOf, type Value } from '../../model/value.js';

/** A `Value` stands for literal text that is not kept. */
export type Template = (string | Value | Substitution)[];

export interface Substitution {
  name: string;
  /** `-` gives a default, `?` demands a value, and `+` gives a replacement for one. */
  operator?: '-' | '?' | '+';
  /** The operator has a colon before it, so an empty value counts as none. */
  emptyIsUnset?: boolean;
  argument?: Template;
}

const BARE = /\$([A-Za-z_]\w*)/y;
const BRACED = /\$\{([A-Za-z_]\w*)(?:\}|(:?)([-?+]))/y;

interface Cursor {
  text: string;
  at: number;
}

/** A dollar sign that starts no substitution is plain text. */
export function parseTemplate(text: string): Template {
  return readTemplate({ text, at: 0 }, 0);
}

export function isSubstitution(part: Template[number]): part is Substitution {
  return typeof part !== 'string' && 'name' in part;
}

/** The same template without its literal text, for where that may be secret. */
export function conceal(template: Template): Template {
  return template.map((part) => {
    if (typeof part === 'string') return valueOf(part);
    return isSubstitution(part) && part.argument ? { ...part, argument: conceal(part.argument) } : part;
  });
}

function readTemplate(cursor: Cursor, depth: number): Template {
  const parts: Template = [];
  let literal = '';
  let openBraces = 0;
  while (cursor.at < cursor.text.length) {
    const substitution = depth < LIMITS.nesting ? readSubstitution(cursor, depth) : undefined;
    if (substitution) {
      parts.push(literal, substitution);
      literal = '';
      continue;
    }
    const character = cursor.text.charAt(cursor.at);
    cursor.at += cursor.text.startsWith('$$', cursor.at) ? 2 : 1;
    if (character === '{') openBraces++;
    if (character === '}' && openBraces-- === 0 && depth > 0) break;
    literal += character;
  }
  return [...parts, literal].filter((part) => part !== '');
}

function readSubstitution(cursor: Cursor, depth: number): Substitution | undefined {
  if (cursor.text[cursor.at] !== '$') return undefined;
  const [, name, colon, operator] = take(BARE, cursor) ?? take(BRACED, cursor) ?? [];
  if (name === undefined) return undefined;
  if (operator !== '-' && operator !== '?' && operator !== '+') return { name };
  return { name, operator, emptyIsUnset: colon === ':', argument: readTemplate(cursor, depth + 1) };
}

function take(pattern: RegExp, cursor: Cursor): RegExpExecArray | null {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}
