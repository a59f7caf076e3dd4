import { LIMITS } from '../../model/limits.js';
import type { Node } from '../../syntax/tree-sitter.js';
import { sequence } from './expressions.js';
import { child, childrenOf, childrenOfType, type Child } from './nodes.js';
import { block, named, operation, stepsOf, UNKNOWN, type Expr } from './program.js';
import { lowerIfAny, other, type Shape } from './tree.js';

export function branch(test: Child, then: Child, otherwise: Child): Shape {
  return (node, lower) => ({
    is: 'branch',
    test: lower(child(node, test)),
    then: lower(child(node, then)),
    otherwise: lowerIfAny(child(node, otherwise), lower),
  });
}

/** An `if` whose `else if` and `else` clauses are all its own children. */
export function branchChain(body: Child): Shape {
  return (node, lower) =>
    [node, ...node.childrenForFieldName('alternative')].reduceRight((otherwise, clause): Expr => {
      const test = child(clause, 'condition');
      if (!test) return lower(child(clause, -1));
      return { is: 'branch', test: lower(test), then: lower(child(clause, body)), otherwise };
    }, UNKNOWN);
}

export interface Case {
  /** None for the default case. */
  labels: Expr[];
  body: Expr[];
}

/** A switch, as a chain of branches. Without a subject, each label is a test of its own. */
export function cases(subject: Expr | undefined, all: Case[], line: number): Expr {
  if (all.length > LIMITS.nesting) {
    return other(
      all.map(({ body }) => ({ is: 'loop', target: UNKNOWN, over: subject ?? UNKNOWN, body: block(body) })),
    );
  }
  const held = named('<subject>');
  const testOf = (label: Expr): Expr => (subject ? operation('==', [held, label], line) : label);
  const bodyFrom = (position: number): Expr =>
    block(
      all
        .slice(position)
        .find(({ body }) => body.length > 0)
        ?.body.flatMap(withoutBreak) ?? [],
    );
  const fallback = all.findIndex(({ labels }) => labels.length === 0);
  const chain = all.reduceRight(
    (otherwise, { labels }, position): Expr => {
      if (labels.length === 0) return otherwise;
      const test = labels.map(testOf).reduce((left, right) => operation('or', [left, right], line));
      return { is: 'branch', test, then: bodyFrom(position), otherwise };
    },
    fallback === -1 ? UNKNOWN : bodyFrom(fallback),
  );
  return subject ? block([{ is: 'assign', target: held, value: subject, declares: true }, chain]) : chain;
}

function withoutBreak(step: Expr): Expr[] {
  return stepsOf(step).filter(({ is }) => is !== 'skip');
}

export function loop(target: Child, over: Child, body: Child): Shape {
  return (node, lower) => ({
    is: 'loop',
    target: lower(child(node, target)),
    over: lower(child(node, over)),
    body: lower(child(node, body)),
  });
}

/** A loop over nothing that can be listed, such as `while`. */
export const repeat: Shape = (node, lower) => ({
  is: 'loop',
  target: UNKNOWN,
  over: UNKNOWN,
  body: sequence(node, lower),
});

/** A `try` whose first child is its body, and each of whose handlers ends with a body of its own. */
export function attempt(handlerType: string, catchesOf: (handler: Node) => string): Shape {
  return (node, lower) => {
    const parts = childrenOf(node).filter(({ type }) => type !== handlerType);
    const cleanUp = parts.filter(({ type }) => type.startsWith('finally'));
    const handlers = childrenOfType(node, handlerType).map((handler) => ({
      catches: catchesOf(handler),
      body: lower(child(handler, -1)),
    }));
    const body = block(parts.filter((part) => !cleanUp.includes(part)).map(lower));
    return block([{ is: 'try', body, handlers }, ...cleanUp.map(lower)]);
  };
}
