import { lineOf } from '../../syntax/tree-sitter.js';
import { callOf, string } from './expressions.js';
import { child, childOfType, childrenOf } from './nodes.js';
import { UNKNOWN, type Expr } from './program.js';
import { each, type Shape, type Syntax } from './tree.js';

const wholeString: Shape = (node, lower) => ({
  is: 'template',
  parts: node.namedChildren.flatMap((part): Expr[] => {
    if (/_(start|end|quote|delimiter)$/.test(part.type)) return [];
    if (!/(content|fragment|escape_sequence)$/.test(part.type)) return [lower(part)];
    const value = part.text.replace(/\\[nrt]/g, ' ').replace(/\\(["'`\n])/g, '$1');
    return [{ is: 'literal', value, line: lineOf(part) }];
  }),
});

/** Lowers each string to a template, however long it is, whose parts have their lines. */
export function withWholeTexts(syntax: Syntax): Syntax {
  const strings = Object.keys(syntax).filter((type) => syntax[type] === string);
  return {
    ...syntax,
    ...each(strings.join(' '), wholeString),
    concatenated_string: (node, lower) => ({ is: 'template', parts: childrenOf(node).map(lower) }),
    // A tagged template, such as sql`select …`.
    call_expression(node, lower) {
      const template = childOfType(node, 'template_string');
      if (!template) return syntax.call_expression?.(node, lower) ?? UNKNOWN;
      return callOf(lower(child(node, 0)), [lower(template)], lineOf(node));
    },
  };
}
