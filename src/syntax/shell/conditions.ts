// What the outcome of a test tells about the environment.
import type { Condition } from '../../model/read.js';
import { valueOf } from '../../model/value.js';
import { lineOf, type Node } from '../tree-sitter.js';
import type { Guard, Shell, Word } from './state.js';
import { expansionOf, isLiteral, textOf, unquoted, variableOf } from './words.js';

/** One way for a test to come out as it did. */
export interface Case extends Guard {
  /** The variables that are then empty. */
  missing: Word[];
}

const ANYTHING: Case = { conditions: [], uncertain: true, missing: [] };
const MAX_CASES = 64;
const EXPRESSIONS = new Set(['test_command', 'unary_expression', 'binary_expression']);

export function isTest(node: Node): boolean {
  return node.type === 'test_command' || (node.type === 'command' && node.firstChild?.text === 'test');
}

/** The ways in which a statement can succeed, or fail. */
export function casesWhen(node: Node, succeeds: boolean, shell: Shell): Case[] {
  const [first, second] = node.namedChildren;
  if (node.type === 'negated_command' && first) return casesWhen(first, !succeeds, shell);
  if (node.type === 'list' && first && second) {
    const sides = [first, second].map((side) => casesWhen(side, succeeds, shell));
    return (node.child(1)?.type === '&&') === succeeds ? allOf(sides) : sides.flat();
  }
  if (/^(echo|printf) /.test(node.text)) return succeeds ? [{ ...ANYTHING, uncertain: false }] : [];
  if (!isTest(node)) return [ANYTHING];
  const tokens = node.type === 'command' ? node.children.slice(1) : tokensOf(node).slice(1, -1);
  return expressionCases(tokens, succeeds, shell);
}

/** The guard of a branch that is taken in any of these cases. */
export function narrow<Outer extends Guard>(outer: Outer, cases: Guard[]): Outer {
  const [only = ANYTHING] = cases.length === 1 ? cases : [];
  const conditions = [...outer.conditions, ...only.conditions];
  return { ...outer, conditions, uncertain: outer.uncertain || only.uncertain };
}

/** That a word, where it is a variable, has this value. */
export function equality(word: Node, literal: string, holds: boolean, shell: Shell): Case {
  const variable = variableOf(word, shell);
  const { operator, operand = '' } = expansionOf(unquoted(word)) ?? {};
  if (!variable || !isLiteral(literal) || operator === 'edit') return ANYTHING;
  if (literal === '') return presence(word, !holds, shell);
  // With the literal as its default, the test also passes where the variable is unset.
  if (operator === '+' || operand === literal || !isLiteral(operand)) return ANYTHING;
  return caseOf({ name: variable.text, is: valueOf(literal) }, holds);
}

/** The grammar nests the operators of `[` by the wrong precedence, so a test is read again from its tokens. */
function tokensOf(node: Node): Node[] {
  return EXPRESSIONS.has(node.type) ? node.children.flatMap(tokensOf) : [node];
}

function expressionCases(tokens: Node[], holds: boolean, shell: Shell): Case[] {
  for (const [operators, needsAll] of [[['||', '-o'], !holds] as const, [['&&', '-a'], holds] as const]) {
    const at = tokens.findIndex(({ text }, index) => index > 0 && operators.some((one) => one === text));
    if (at === -1) continue;
    const sides = [tokens.slice(0, at), tokens.slice(at + 1)].map((side) =>
      expressionCases(side, holds, shell),
    );
    return needsAll ? allOf(sides) : sides.flat();
  }
  if (tokens[0]?.text === '!') return expressionCases(tokens.slice(1), !holds, shell);
  return [primaryCase(tokens, holds, shell)];
}

function primaryCase([first, second, third]: Node[], holds: boolean, shell: Shell): Case {
  if (!first) return ANYTHING;
  if (!second) return presence(first, holds, shell);
  if (!third) return unaryCase(first.text, second, holds, shell);
  const equals = ['=', '==', '-eq'].includes(second.text);
  if (!equals && !['!=', '-ne'].includes(second.text)) return ANYTHING;
  const [word, literal] = variableOf(first, shell) ? [first, third] : [third, first];
  return equality(word, textOf(literal, shell), holds === equals, shell);
}

function unaryCase(operator: string, word: Node, holds: boolean, shell: Shell): Case {
  if (operator === '-n' || operator === '-z') return presence(word, holds === (operator === '-n'), shell);
  if (operator === '-v') return presenceOf({ text: textOf(word, shell), line: lineOf(word) }, holds);
  // A test of the file that a variable names can only pass where the variable is set.
  return holds ? { ...presence(word, true, shell), uncertain: true } : ANYTHING;
}

function presence(word: Node, isSet: boolean, shell: Shell): Case {
  const variable = variableOf(word, shell);
  const { operator, operand } = expansionOf(unquoted(word)) ?? {};
  const hasDefault = (operator === '-' || operator === '=') && operand !== '';
  return variable && !hasDefault ? presenceOf(variable, isSet) : ANYTHING;
}

function presenceOf(variable: Word, isSet: boolean): Case {
  return { ...caseOf({ name: variable.text, is: 'set' }, isSet), missing: isSet ? [] : [variable] };
}

function caseOf(condition: Condition, holds: boolean): Case {
  if (!/^([A-Za-z_]\w*|1)$/.test(condition.name)) return ANYTHING;
  return { conditions: [holds ? condition : { ...condition, negated: true }], uncertain: false, missing: [] };
}

function allOf([left = [], right = []]: Case[][]): Case[] {
  if (left.length * right.length > MAX_CASES) return [ANYTHING];
  return left.flatMap((one) =>
    right.map((other) => ({ ...narrow(one, [other]), missing: [...one.missing, ...other.missing] })),
  );
}
