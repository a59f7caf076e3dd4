// Finds what an expression refers to, without evaluating it.
import { attributesOf, childrenOf, literalText, SPLAT } from '../../../syntax/hcl/syntax.js';
import type { Accessor, Attribute, Expression, ExpressionOf } from '../../../syntax/hcl/syntax.js';

export interface Reference {
  /** `var.size`, `module.db`, `aws_db_instance.main`… */
  address: string;
  /** What is taken from it. An index that is not written out is `SPLAT`. */
  path: string[];
  line: number;
  /** It stands inside `try` or `can`. */
  guarded: boolean;
}

/** The variables of the enclosing loops. One that ranges over a reference stands for each of its items. */
type Bound = ReadonlyMap<string, Reference | undefined>;

const BUILT_IN = new Set(['each', 'count', 'self', 'path', 'terraform', 'tofu']);
/** Their names are providers, types and attributes, which only look like references. */
const NOT_EXPRESSIONS = new Set(['provider', 'providers']);
const LIFECYCLE_KEYWORDS = new Set(['ignore_changes']);

/** Splits `data.aws_region.here.name` into the address that it starts with and the accessors that follow. */
export function splitAddress(
  name: string,
  steps: Accessor[],
): { address: string; rest: Accessor[] } | undefined {
  if (BUILT_IN.has(name)) return undefined;
  const length = ['data', 'ephemeral', 'action', 'resource'].includes(name) ? 2 : 1;
  const names = steps.slice(0, length).map(stepName);
  if (names.length < length || names.includes(SPLAT)) return undefined;
  return { address: [...(name === 'resource' ? [] : [name]), ...names].join('.'), rest: steps.slice(length) };
}

function stepName(step: Accessor): string {
  return typeof step === 'string' ? step : (literalText(step) ?? SPLAT);
}

/** The references of one argument of a block. */
export function referencesOfArgument({ name, value }: Attribute): Reference[] {
  if (NOT_EXPRESSIONS.has(name)) return [];
  if (name !== 'lifecycle') return referencesIn(value);
  const rules = attributesOf(value).filter((rule) => !LIFECYCLE_KEYWORDS.has(rule.name));
  return rules.flatMap((rule) => referencesIn(rule.value));
}

export function referencesIn(expression: Expression, bound: Bound = new Map(), guarded = false): Reference[] {
  const inner = (child: Expression): Reference[] => referencesIn(child, bound, guarded);
  if (expression.kind === 'for') return referencesInLoop(expression, bound, guarded);
  if (expression.kind === 'call' && (expression.name === 'try' || expression.name === 'can')) {
    return expression.args.flatMap((argument) => referencesIn(argument, bound, true));
  }
  const reference = expression.kind === 'access' && asReference(expression, bound);
  if (!reference) return childrenOf(expression).flatMap(inner);
  return [{ ...reference, line: expression.line, guarded }, ...indexesIn(expression).flatMap(inner)];
}

function referencesInLoop(loop: ExpressionOf<'for'>, bound: Bound, guarded: boolean): Reference[] {
  const range = loop.dynamic ? undefined : asReference(loop.collection, bound);
  const inside = new Map(bound).set(loop.valueName, range && { ...range, path: [...range.path, SPLAT] });
  if (loop.keyName) inside.set(loop.keyName, undefined);
  return childrenOf(loop).flatMap((child) =>
    referencesIn(child, child === loop.collection ? bound : inside, guarded),
  );
}

/** Sees through `values(module.m)[*].x` and `one(module.m).x`. */
function asReference(expression: Expression, bound: Bound): Reference | undefined {
  if (expression.kind === 'name') return bound.get(expression.name);
  if (expression.kind === 'call') {
    const [argument] = expression.args;
    const whole =
      argument && ['values', 'one'].includes(expression.name) ? asReference(argument, bound) : undefined;
    return whole && expression.name === 'one' ? { ...whole, path: [...whole.path, SPLAT] } : whole;
  }
  if (expression.kind !== 'access') return undefined;
  const { base, steps, line } = expression;
  if (base.kind === 'name' && !bound.has(base.name)) {
    const split = splitAddress(base.name, steps);
    return split && { address: split.address, path: split.rest.map(stepName), line, guarded: false };
  }
  const start = asReference(base, bound);
  return start && { ...start, path: [...start.path, ...steps.map(stepName)] };
}

/** The expressions in square brackets along a reference. */
function indexesIn(expression: Expression): Expression[] {
  if (expression.kind === 'call') return expression.args.flatMap(indexesIn);
  if (expression.kind !== 'access') return [];
  return [...indexesIn(expression.base), ...expression.steps.filter((step) => typeof step !== 'string')];
}
