// What the statements around a command say about it.
import type { Node } from 'web-tree-sitter';
import type { Call } from './script.js';
import type { Context, Shell } from './state.js';
import { textOf } from './words.js';

export function standingOf(
  command: Node,
  { uncertain }: Context,
  shell: Shell,
): Pick<Call, 'isGuarded' | 'subshells' | 'output'> {
  const subshells: string[] = [];
  let isGuarded = uncertain;
  let output: string | undefined;
  for (let [inner, node] = [command, command.parent]; node; [inner, node] = [node, node.parent]) {
    if (node.type === 'subshell' || node.type === 'command_substitution') {
      subshells.unshift(String(node.startIndex));
    }
    isGuarded ||= handlesFailure(node, inner);
    if (node.type === 'redirected_statement') output ??= outputOf(node, shell);
  }
  return {
    isGuarded: isGuarded || undefined,
    subshells: subshells.length > 0 ? subshells : undefined,
    output,
  };
}

/** As in `if ./check.sh; then`, or `./clean.sh || true`. */
function handlesFailure(outer: Node, inner: Node): boolean {
  if (outer.type === 'list') {
    const isLeft = outer.firstNamedChild?.id === inner.id;
    return (
      isLeft && outer.child(1)?.type === '||' && !/\bexit\b(?! 0)/.test(outer.lastNamedChild?.text ?? '')
    );
  }
  return outer.childrenForFieldName('condition').some(({ id }) => id === inner.id);
}

function outputOf(statement: Node, shell: Shell): string | undefined {
  const file = statement
    .childrenForFieldName('redirect')
    .find(({ firstChild }) => /^>>?$/.test(firstChild?.type ?? ''))
    ?.childForFieldName('destination');
  return file ? textOf(file, shell) : undefined;
}
