import type { Node } from '../tree-sitter.js';
import { countStep, type Shell } from './state.js';

/** `fails`: it stops the script with an error. `leaves`: what follows it does not run. */
export type Ending = 'fails' | 'leaves' | undefined;

/** The usual names of a helper that prints an error and exits, where it is defined in another file. */
const ABORTS = /^(die|fail|fatal|abort|panic|error_exit|exit_error)$/;
const BLOCKS = new Set(['compound_statement', 'redirected_statement', 'subshell']);

/** How a branch with these statements is sure to end. */
export function endingOf(statements: Node[], shell: Shell, seen: string[] = []): Ending {
  for (const statement of statements) {
    const ending = statementEnding(statement, shell, seen);
    if (ending) return ending;
  }
  return undefined;
}

function statementEnding(node: Node, shell: Shell, seen: string[]): Ending {
  countStep(node, shell);
  const isChain =
    node.type === 'list' && node.child(1)?.type === '&&' && node.firstChild?.type !== 'test_command';
  if (BLOCKS.has(node.type) || isChain) return endingOf(node.namedChildren, shell, seen);
  if (node.type !== 'command') return undefined;
  const name = node.childForFieldName('name')?.text ?? '';
  const argument = node.childForFieldName('argument')?.text;
  const body = shell.functions.get(name);
  if (body) {
    const fails = !seen.includes(name) && endingOf([body], shell, [...seen, name]) === 'fails';
    return fails ? 'fails' : undefined;
  }
  return builtinEnding(name, argument);
}

function builtinEnding(name: string, argument: string | undefined): Ending {
  if (name === 'exit') return argument === undefined || argument === '0' ? 'leaves' : 'fails';
  if (name === 'return' || name === 'continue' || (name === 'exec' && argument !== undefined)) {
    return 'leaves';
  }
  return ABORTS.test(name) ? 'fails' : undefined;
}
