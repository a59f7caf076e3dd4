// The builtins that change the shell itself.
import { lookup } from '../../model/collections.js';
import type { Shell, Word } from './state.js';
import { exportVariable, setLocal } from './variables.js';

type Builtin = (args: Word[], shell: Shell) => void;

const OPTIONS = [
  ['u', 'nounset'],
  ['a', 'allexport'],
] as const;

const BUILTINS: Record<string, Builtin> = {
  set: setOptions,
  shift(_, { locals }) {
    const rest = locals.get('@')?.words?.slice(1);
    setArguments(locals, rest);
  },
  read: setNamed,
  readarray: setNamed,
  mapfile: setNamed,
  getopts: setNamed,
  let: setNamed,
  eval(args, shell) {
    const [first] = args;
    if (first && !/^[\w./-]+( |$)/.test(first.text)) shell.script.unseen.push(first.line);
  },
};

/** Whether the command was one of them. */
export function runBuiltin(name: string, args: Word[], shell: Shell): boolean {
  const builtin = lookup(BUILTINS, name);
  builtin?.(args, shell);
  return builtin !== undefined && name !== 'eval';
}

export function setOptions(args: Word[], shell: Shell): void {
  const end = args.findIndex(({ text }) => text === '--');
  if (end !== -1) setArguments(shell.locals, args.slice(end + 1));
  for (const [index, { text }] of (end === -1 ? args : args.slice(0, end)).entries()) {
    if (!/^[-+]\w+$/.test(text)) continue;
    const named = text.endsWith('o') ? args[index + 1]?.text : undefined;
    for (const [, option] of OPTIONS.filter(([letter, name]) => text.includes(letter) || name === named)) {
      if (text.startsWith('-')) shell.options.add(option);
      else shell.options.delete(option);
    }
  }
}

export const POSITIONAL = ['@', '1', '2', '3', '4'];

/** Sets `$@` and `$1` onwards; with no words, to something unknown. */
export function setArguments(locals: Shell['locals'], words: Word[] | undefined): void {
  for (const name of POSITIONAL) {
    locals.set(name, { words: name === '@' ? words : words?.slice(Number(name) - 1, Number(name)) });
  }
}

function setNamed(args: Word[], shell: Shell): void {
  for (const { text, line } of args) {
    const name = /^[A-Za-z_]\w*(?==|$)/.exec(text)?.[0];
    if (name) setLocal({ text: name, line }, {}, undefined, shell);
  }
}

/** An argument of `export` that is no plain assignment: `NAME`, `"$name=value"` or `$(cat .env)`. */
export function exportWord({ text, line }: Word, shell: Shell): void {
  const [, name, equals] = /^([A-Za-z_]\w*)(=|$)/.exec(text) ?? [];
  if (name && equals) setLocal({ text: name, line }, {}, undefined, shell);
  if (name) exportVariable(name, shell);
  else if (!text.startsWith('-')) shell.script.unseen.push(line);
}
