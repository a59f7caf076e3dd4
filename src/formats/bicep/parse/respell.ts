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
const STRING_PIECE = /((?:[^'\\$\n]|\\.|\$(?!\{))*)('|\$\{)?/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** On a new line of a list these start an item, where the grammar would go on with the one before. */
const STARTS_ITEM = /^(?:[[(!-]|\.\.\.)$/;
const ENDS_ITEM = /[\w'\])}]$/;

const NEWER_SYNTAX: [RegExp, string][] = [
  [/\bresource(?:Input|Output)<'\w*'>[\w.*]*/g, 'object'],
  [/^([ \t]*var[ \t]+\w+)[ \t]+[\w.[\]?]+(?=[ \t]*=)/gm, '$1'],
  [/^([ \t]*param[ \t]+\w+)(?=[ \t]*=)/gm, '$1 any'],
  [/^(?:extension[ \t].*[^{\s]|extends[ \t].*|using[ \t]+none)[ \t\r]*$/gm, ''],
  [/\[(\??)\^/g, '[$1-'],
  [/(?<=[\w)\]])!(?![=~])/g, ''],
];

export function respell(source: string): Respelt {
  const pieces: string[] = [];
  const output: string[] = [];
  const open: string[] = [];
  let [at, previous, isNewLine] = [0, '', false];

  const take = (pattern: RegExp): string[] => {
    pattern.lastIndex = at;
    const match = pattern.exec(source) ?? [''];
    at += match[0].length;
    return match;
  };
  const restOfString = (): string => {
    const [, content = '', end = ''] = take(STRING_PIECE);
    if (end === '${') open.push(end);
    return `s${pieces.push(unescaped(content)) - 1}${end}`;
  };
  const spell = (token: string): string => {
    if (token.includes("'''")) {
      return `'s${pieces.push(token.replace(/^\$*'''\r?\n?|'''$/g, '')) - 1}${lineEndsIn(token)}'`;
    }
    if (token === "'") return token + restOfString();
    if (token === '...') return open.at(-1) === '{' ? `${SPREAD}: ` : `${SPREAD} => `;
    if ('[({'.includes(token)) open.push(token);
    return '])}'.includes(token) && open.pop() === '${' ? token + restOfString() : token;
  };

  while (at < source.length) {
    const [token = ''] = take(CODE);
    if (/^(?:\s|\/[/*]|#.)/.test(token)) {
      output.push(lineEndsIn(token) || ' ');
      isNewLine ||= token === '\n';
      continue;
    }
    const isItem = isNewLine && open.at(-1) === '[' && STARTS_ITEM.test(token) && ENDS_ITEM.test(previous);
    [previous, isNewLine] = [spell(token), false];
    output.push(isItem ? `,${previous}` : previous);
  }
  const text = NEWER_SYNTAX.reduce((all, [newer, older]) => all.replace(newer, older), output.join(''));
  return { text: text.replace(/^import\s*\{[\w\s,]*\}/gm, withCommas), pieces };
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
