// Records where a script reads and sets variables.
import type { Need } from '../../api/index.js';
import { valueOf, type Value } from '../../model/value.js';
import { lineOf, type Node } from '../tree-sitter.js';
import { keepsText } from './secrecy.js';
import { addRead, type Context, type Local, type Shell, type Word } from './state.js';
import { expansionOf, isLiteral, textOf, unquoted, variableOf, wordsOf } from './words.js';

/** What is done with a word. Only a `value` is missed when it is empty. */
export type Use = 'value' | 'test' | 'log';

/** Slots for extra flags are meant to be left empty. */
const EXTRA_FLAGS = /(^|_)(OPTS|OPTIONS|ARGS|ARGUMENTS|FLAGS|PARAMS)$/;

export function readExpansion(node: Node, use: Use, context: Context, shell: Shell): void {
  const variable = variableOf(node, shell);
  const { name = '', operator, operand = '' } = expansionOf(node) ?? {};
  if (!variable) return;
  if (operator === '-' || operator === '=') {
    const fallback = isLiteral(operand) ? valueOf(operand) : undefined;
    if (use !== 'log') addRead(shell, context, variable, { need: 'optional', fallback });
    if (operator === '=') setLocal({ text: name, line: variable.line }, {}, fallback, shell);
    return;
  }
  const need = needOf(operator, use, variable.text, shell.options.has('nounset') && name === variable.text);
  if (need) addRead(shell, context, variable, { need });
}

function needOf(operator: string | undefined, use: Use, name: string, isStrict: boolean): Need | undefined {
  if (operator === '+') return 'optional';
  if (operator === '?' || isStrict) return 'required';
  if (use === 'log') return undefined;
  return use === 'test' || EXTRA_FLAGS.test(name) ? 'optional' : 'nullable';
}

/** The variable of which an assigned value is a plain copy: `$NAME`, `${NAME:-}` or `${NAME:?}`. */
export function copiedVariable(value: Node | null, shell: Shell): Word | undefined {
  if (!value) return undefined;
  const { operator, operand } = expansionOf(unquoted(value)) ?? {};
  const isPlain = operator === undefined || operator === '?' || (operator === '-' && operand === '');
  return isPlain ? variableOf(value, shell) : undefined;
}

export function assign(node: Node, exported: boolean, shell: Shell): void {
  const name = { text: node.childForFieldName('name')?.text ?? '', line: lineOf(node) };
  const value = node.childForFieldName('value');
  const copyOf = copiedVariable(value, shell);
  // Handing a variable on under its own name does not make it exist.
  if (copyOf?.text === name.text) return;
  const items = value?.type === 'array' ? value.namedChildren : [value];
  const words = items.flatMap((item) => (item && item.type !== 'comment' ? wordsOf(item, shell) : []));
  const isKept = words.every(({ text }) => keepsText(name.text, text) || /^[A-Z_\s]+$/.test(text));
  setLocal(name, { words: isKept ? words : undefined, copyOf }, literalOf(value, name.text, shell), shell);
  if (exported) exportVariable(name.text, shell);
}

/** The value that is assigned where the environment has none of its own. */
function literalOf(value: Node | null, name: string, shell: Shell): Value | undefined {
  const expansion = value ? expansionOf(unquoted(value)) : undefined;
  const isDefault = expansion?.name === name && expansion.operator === '-';
  const text = isDefault ? expansion.operand : value && textOf(value, shell);
  return text !== null && isLiteral(text) ? valueOf(text) : undefined;
}

export function setLocal(
  { text: name, line }: Word,
  local: Local,
  value: Value | undefined,
  shell: Shell,
): void {
  shell.locals.set(name, local);
  shell.script.assignments.push({ name, line, value, exported: shell.options.has('allexport') });
}

export function exportVariable(name: string, shell: Shell): void {
  const assignment = shell.script.assignments.findLast((other) => other.name === name);
  if (assignment) assignment.exported = true;
}
