// Splits a Go template into text and actions, and each action into tokens.
import { lookup } from '../../../model/collections.js';
import { ParseError } from '../../../model/errors.js';

export interface Token {
  type: 'string' | 'number' | 'field' | 'variable' | 'word' | 'symbol';
  /** A string's is without quotes and escapes. */
  text: string;
  line: number;
  /** Whether it follows the token before with no space, as the `.b` of `$a.b` does. */
  attached: boolean;
}

export type Piece = { text: string; line: number } | { tokens: Token[]; line: number };

const OPEN = /\{\{(-\s)?/y;
const CLOSE = /(\s-)?\}\}/y;
const COMMENT = /\s*\/\*[^]*?\*\//y;
const SPACE = /\s/y;
const SPACES = /\s*/y;
const TOKENS: [Token['type'], RegExp][] = [
  ['string', /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)+'/y],
  ['number', /[+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy],
  ['field', /\.[\p{L}_][\p{L}\d_]*/uy],
  ['variable', /\$[\p{L}\d_]*|\./uy],
  ['word', /[\p{L}_][\p{L}\d_]*/uy],
  ['symbol', /:=|[=|(),]/y],
];
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

class Scanner {
  at = 0;
  line = 1;

  constructor(readonly source: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.advance(match[0]);
    return match;
  }

  takeText(): string {
    const end = this.source.indexOf('{{', this.at);
    const text = this.source.slice(this.at, end === -1 ? undefined : end);
    this.advance(text);
    return text;
  }

  private advance(text: string): void {
    this.at += text.length;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.line++;
  }
}

export function templateError(problem: string, line: number): ParseError {
  return new ParseError(`invalid template (${problem})`, line);
}

/** Comments are dropped, and `{{-` and `-}}` have already trimmed the text beside them. */
export function lex(source: string): Piece[] {
  const scanner = new Scanner(source);
  const pieces: Piece[] = [];
  while (scanner.at < source.length) {
    const { line } = scanner;
    const written = scanner.takeText();
    const actionLine = scanner.line;
    const open = scanner.take(OPEN);
    const text = open?.[1] ? written.trimEnd() : written;
    if (text !== '') pieces.push({ text, line });
    if (!open) break;
    const isComment = scanner.take(COMMENT) !== null;
    const tokens = tokensUntilClose(scanner, actionLine);
    if (!isComment) pieces.push({ tokens, line: actionLine });
  }
  return pieces;
}

function tokensUntilClose(scanner: Scanner, line: number): Token[] {
  const tokens: Token[] = [];
  for (let attached = false; ;) {
    const close = scanner.take(CLOSE);
    if (close?.[1]) scanner.take(SPACES);
    if (close) return tokens;
    if (scanner.at >= scanner.source.length) throw templateError('an action is not closed', line);
    const isSpace = scanner.take(SPACE) !== null;
    if (!isSpace) tokens.push(nextToken(scanner, attached));
    attached = !isSpace;
  }
}

function nextToken(scanner: Scanner, attached: boolean): Token {
  const { line } = scanner;
  for (const [type, pattern] of TOKENS) {
    const text = scanner.take(pattern)?.[0];
    if (text !== undefined) return { type, text: type === 'string' ? unquote(text) : text, line, attached };
  }
  throw templateError('an action holds an unexpected character', line);
}

function unquote(literal: string): string {
  const inner = literal.slice(1, -1);
  if (literal.startsWith('`')) return inner;
  return inner.replace(
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|(.))/g,
    (_, ...groups: (string | undefined)[]) => {
      const [byte, unit, character = ''] = groups;
      const code = byte ?? unit;
      return code ? String.fromCharCode(parseInt(code, 16)) : (lookup(ESCAPES, character) ?? character);
    },
  );
}
