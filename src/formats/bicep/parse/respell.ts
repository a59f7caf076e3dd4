// The grammar is older than the language, heeds no line ends, and finds comments inside strings. So a file is first
// respelt, line for line, in the part of Bicep that the grammar reads rightly.

/** Stands for `...`: as a key in an object, and as a lambda's parameter in a list. */
export const SPREAD = '__spread';

export interface Respelt {
  text: string;
  /** The contents of strings. In `text`, each is an `s` and its index here. */
  pieces: string[];
}

const CODE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|#(?:disable|restore)-.*|\$*'''[^]*?(?:'{3,}|$)|\.\.\.|[\w]+|[ \t\r]+|[^]/y;
const SPACE = /^(?:\s|\/[/*]|#.)/;
const STRING_PIECE = /((?:[^'\\$\n]|\\.|\$(?!\{))*)('|\$\{)?/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** The grammar may take `[f(x)]` for two items. So a list is respelt `[(a, b)]`, where only a comma parts them. */
const LIST = '[(';
const NO_LIST = /\]|[?^]|(?:\s|\/\/.*\n|#.*\n)*for\b/y;
const STARTS_ITEM = /^(?:[\w'$[({!-]|\.\.\.)/;
const ENDS_ITEM = /[\w'\])}]$/;

const NEWER_SYNTAX: [RegExp, string][] = [
  [/\bresource(?:Input|Output)<'\w*'>[\w.*]*/g, 'object'],
  [/^([ \t]*var[ \t]+\w+)[ \t]+[\w.[\]?]+(?=[ \t]*=)/gm, '$1'],
  [/^([ \t]*param[ \t]+\w+)(?=[ \t]*=)/gm, '$1 any'],
  [/^(?:extension [^{\n]*$|extends .*|using none\b)/gm, ''],
  [/\[(\??)\^/g, '[$1-'],
  [/(?<=[\w)\]])!(?![=~])/g, ''],
];

interface Scanner {
  source: string;
  at: number;
  /** The brackets that are open, innermost last. */
  open: string[];
  pieces: string[];
}

export function respell(source: string): Respelt {
  const scanner: Scanner = { source, at: 0, open: [], pieces: [] };
  const output: string[] = [];
  let [previous, isParted] = ['', false];
  while (scanner.at < source.length) {
    const [token = ''] = take(scanner, CODE);
    const isInList = scanner.open.at(-1) === LIST;
    if (SPACE.test(token) || (isInList && token === ',')) {
      output.push(lineEndsIn(token) || ' ');
      isParted ||= token === '\n' || token === ',';
      continue;
    }
    const isItem = isParted && isInList && STARTS_ITEM.test(token) && ENDS_ITEM.test(previous);
    [previous, isParted] = [spell(token, scanner), false];
    output.push(isItem ? `,${previous}` : previous);
  }
  const text = NEWER_SYNTAX.reduce((all, [newer, older]) => all.replace(newer, older), output.join(''));
  return { text: text.replace(/^import\s*\{[\w\s,]*\}/gm, withCommas), pieces: scanner.pieces };
}

function take(scanner: Scanner, pattern: RegExp): string[] {
  pattern.lastIndex = scanner.at;
  const match = pattern.exec(scanner.source) ?? [''];
  scanner.at += match[0].length;
  return match;
}

function spell(token: string, scanner: Scanner): string {
  const { open, pieces } = scanner;
  if (token.includes("'''")) {
    return `'s${pieces.push(token.replace(/^\$*'''\r?\n?|'''$/g, '')) - 1}${lineEndsIn(token)}'`;
  }
  if (token === "'") return token + restOfString(scanner);
  if (token === '...') return open.at(-1) === '{' ? `${SPREAD}: ` : `${SPREAD} => `;
  if ('[({'.includes(token)) {
    NO_LIST.lastIndex = scanner.at;
    const bracket = token === '[' && !NO_LIST.test(scanner.source) ? LIST : token;
    open.push(bracket);
    return bracket;
  }
  const closed = '])}'.includes(token) ? open.pop() : undefined;
  if (closed === LIST) return `)${token}`;
  return closed === '${' ? token + restOfString(scanner) : token;
}

function restOfString(scanner: Scanner): string {
  const [, content = '', end = ''] = take(scanner, STRING_PIECE);
  if (end === '${') scanner.open.push(end);
  return `s${scanner.pieces.push(unescaped(content)) - 1}${end}`;
}

/** A line end may separate the names of an import. */
function withCommas(names: string): string {
  return names.replace(/(?<=\w)(?= *\n\s*\w)/g, ',');
}

function lineEndsIn(text: string): string {
  return text.replace(/[^\n]+/g, '');
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}
