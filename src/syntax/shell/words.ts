// The text of a shell word, and the variable that it refers to.
import { UNKNOWN } from '../template/placeholders.js';
import { lineOf, type Node } from '../tree-sitter.js';
import { ARGUMENTS, OWN_FOLDER } from './script.js';
import type { Local, Shell, Word } from './state.js';

export interface Expansion {
  name: string;
  /** `${!name}` */
  indirect: boolean;
  /** `-`, `=`, `?` or `+`; `edit` for a change to the value, such as `${name%.*}`. */
  operator?: string;
  operand: string;
}

/** A longer value counts as unknown, or one that is doubled again and again would fill the memory. */
const MAX_VALUE = 10_000;

export function expansionOf(node: Node): Expansion | undefined {
  const [target] = node.namedChildren;
  if (!target || (node.type !== 'expansion' && node.type !== 'simple_expansion')) return undefined;
  const name = target.childForFieldName('name')?.text ?? target.text;
  const rest = node.text.slice(target.endIndex - node.startIndex, -1);
  // `${images[$i]}` is one item, and which one is not worked out.
  const isItem = /^[^@*]/.test(target.childForFieldName('index')?.text ?? '');
  const [prefix = '', operator = rest || isItem ? 'edit' : undefined] = /^:?([-=?+])/.exec(rest) ?? [];
  const operand = rest.slice(prefix.length).replace(/^(["'])(.*)\1$/s, '$2');
  return { name, indirect: node.text.startsWith('${!'), operator, operand };
}

/** The node itself, or the one thing inside its double quotes. */
export function unquoted(node: Node): Node {
  const [inner] = node.namedChildren;
  return node.type === 'string' && inner && node.namedChildCount === 1 ? inner : node;
}

/** The variable from outside the script that a word consists of, with the line on which it is named. */
export function variableOf(word: Node, shell: Shell): Word | undefined {
  const node = unquoted(word);
  const printed = node.type === 'command_substitution' ? node.firstNamedChild?.namedChildren : undefined;
  if (printed?.[0]?.text === 'printenv' && printed[1]) return wordsOf(printed[1], shell)[0];
  const expansion = expansionOf(node);
  if (!expansion) return undefined;
  const local = shell.locals.get(expansion.name);
  if (!expansion.indirect) return local ? local.copyOf : { text: expansion.name, line: lineOf(node) };
  const [named] = local?.words ?? [];
  return named && !shell.locals.has(named.text) ? named : undefined;
}

/** What a word expands to: several words where it is an array, `"$@"` or an unquoted list. */
export function wordsOf(node: Node, shell: Shell): Word[] {
  const expansion = expansionOf(unquoted(node));
  const isPlain = expansion && !expansion.indirect && !expansion.operator;
  const known = isPlain ? wordsIn(shell.locals.get(expansion.name)) : undefined;
  if (!known) return [{ text: textOf(node, shell), line: lineOf(node) }];
  if (node.type === 'string') return known;
  return known.flatMap(({ text, line }) => (text.match(/\S+/g) ?? []).map((part) => ({ text: part, line })));
}

function wordsIn(local: Local | undefined): Word[] | undefined {
  const length = local?.words?.reduce((sum, { text }) => sum + text.length + 1, 0) ?? 0;
  return length > MAX_VALUE ? undefined : local?.words;
}

export function textOf(node: Node, shell: Shell): string {
  switch (node.type) {
    case 'word':
    case 'number':
    case 'extglob_pattern':
    case 'variable_name':
      return node.text.replace(/\\(.)/g, '$1');
    case 'string_content':
      return node.text.replace(/\\(["$\\])/g, '$1');
    case 'raw_string':
      return node.text.slice(1, -1);
    case 'string':
      return stringText(node, shell);
    case 'command_name':
    case 'concatenation':
      return node.children.map((part) => textOf(part, shell)).join('');
    case 'command_substitution':
      return /\bdirname\b/.test(node.text) && /\$\{?0|BASH_SOURCE/.test(node.text)
        ? `\${${OWN_FOLDER}}`
        : UNKNOWN;
    default:
      return expandedText(node, shell);
  }
}

/** The grammar leaves white space between a string's parts out of them. */
function stringText(node: Node, shell: Shell): string {
  let text = '';
  let end = node.startIndex + 1;
  for (const part of node.namedChildren) {
    text += node.text.slice(end - node.startIndex, part.startIndex - node.startIndex) + textOf(part, shell);
    end = part.endIndex;
  }
  return text + node.text.slice(end - node.startIndex, -1);
}

function expandedText(node: Node, shell: Shell): string {
  const expansion = expansionOf(node);
  if (!expansion || expansion.indirect || expansion.operator === 'edit') return UNKNOWN;
  const local = shell.locals.get(expansion.name);
  if (local) {
    return (
      wordsIn(local)
        ?.map(({ text }) => text)
        .join(' ') ?? UNKNOWN
    );
  }
  if (expansion.name === '@' || expansion.name === '*') return ARGUMENTS;
  if (!/^[A-Za-z_]/.test(expansion.name)) return UNKNOWN;
  return node.type === 'expansion' ? node.text : `\${${expansion.name}}`;
}

export function isLiteral(text: string): boolean {
  return !text.includes('$') && !text.includes(UNKNOWN);
}
