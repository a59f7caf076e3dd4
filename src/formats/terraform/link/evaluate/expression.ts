// The partial evaluator. It computes only what is asked for, and never fails on what it cannot know.
import type { Site } from '../../../../api/index.js';
import { SPLAT, type Accessor, type Expression, type ExpressionOf } from '../../../../syntax/hcl/syntax.js';
import { splitAddress } from '../references.js';
import { attribute, index } from './access.js';
import { callFunction } from './functions/index.js';
import { evaluateLoop } from './loop.js';
import { operate } from './operators.js';
import type { Context } from './scope.js';
import { absolutePath, concatenate } from './text.js';
import { asList, union } from './union.js';
import { derived, known, lazy, listOf, mapOf, sourcesOf, truthOf, unknown, type Value } from './value.js';

export const WORKSPACE = 'terraform.workspace';

/** So many characters of a string count as one step. */
const CHARACTERS_PER_STEP = 100;

export function evaluate(expression: Expression, context: Context): Value {
  const value = compute(expression, context, { path: context.path, line: expression.line });
  context.scope.evaluation.spend(1 + sizeOf(value));
  return value;
}

function sizeOf(value: Value): number {
  if (value.kind === 'list') return value.items.length;
  if (value.kind === 'map') return value.entries.size + value.gaps.length;
  const characters = value.kind === 'known' ? String(value.value).length : 0;
  return (value.pieces?.length ?? 0) + characters / CHARACTERS_PER_STEP;
}

function compute(expression: Expression, context: Context, site: Site): Value {
  const inner = (child: Expression): Value => evaluate(child, context);
  switch (expression.kind) {
    case 'literal':
      return { ...known(expression.value, site), verbatim: expression.verbatim };
    case 'sealed':
      return { ...unknown('a value looks secret', expression.value.digest, site), sealed: expression.value };
    case 'template':
      return concatenate(expression.parts.map(inner), site);
    case 'name':
      return (
        context.bindings.get(expression.name) ??
        unknown(`\`${expression.name}\` has no value`, expression.name, site)
      );
    case 'access':
      return evaluateAccess(expression, context, site);
    case 'call':
      return evaluateCall(expression, context, site);
    case 'operation':
      return operate(expression.operator, expression.operands.map(inner), site);
    case 'if':
      return evaluateConditional(expression, context, site);
    case 'list':
      return listOf(expression.items.map(inner), site);
    case 'object':
      return mapOf(
        expression.entries.map(({ key, value }) => ({
          key: inner(key),
          value: lazy(() => inner(value), site),
        })),
        site,
      );
    case 'for':
      return evaluateLoop(expression, context, evaluate);
  }
}

function evaluateConditional(
  { condition, then, otherwise }: ExpressionOf<'if'>,
  context: Context,
  site: Site,
): Value {
  const test = evaluate(condition, context);
  const truth = truthOf(test);
  const sides = truth === undefined ? [then, otherwise] : [truth ? then : otherwise];
  const result = union(
    sides.map((side) => evaluate(side, context)),
    site,
  );
  return { ...result, sources: sourcesOf([test, result]) };
}

function evaluateCall({ name, args, spread }: ExpressionOf<'call'>, context: Context, site: Site): Value {
  const values = args.map((argument) => evaluate(argument, context));
  const last = spread ? values.pop() : undefined;
  const rest = last ? asList(last) : listOf([], site);
  const result = callFunction(name, [...values, ...rest.items], { context, site, evaluate });
  if (!rest.uncertain) return result;
  return result.kind === 'map' || result.kind === 'list'
    ? { ...result, uncertain: true }
    : derived(name, [...values, rest], site);
}

function evaluateAccess({ base, steps }: ExpressionOf<'access'>, context: Context, site: Site): Value {
  if (base.kind !== 'name' || context.bindings.has(base.name)) {
    return follow(evaluate(base, context), steps, context);
  }
  const reference = splitAddress(base.name, steps);
  if (reference) return follow(context.scope.resolve(reference.address, site), reference.rest, context);
  const [property] = steps;
  return builtIn(`${base.name}.${typeof property === 'string' ? property : ''}`, context, site);
}

function builtIn(name: string, { scope: { folder, evaluation } }: Context, site: Site): Value {
  if (name === 'path.module') return absolutePath(folder, site);
  if (name === 'path.root' || name === 'path.cwd') return absolutePath(evaluation.folder, site);
  if (!name.endsWith('.workspace')) return unknown(`\`${name}\` has no value`, name, site);
  if (evaluation.workspace !== undefined) return known(evaluation.workspace, site);
  return { ...unknown('the workspace is not known', WORKSPACE, site), input: WORKSPACE };
}

function follow(start: Value, steps: Accessor[], context: Context): Value {
  let value = start;
  for (const [position, step] of steps.entries()) {
    if (step === SPLAT) {
      const list = value.kind === 'unknown' && value.read ? listOf([value], value.site) : asList(value);
      return { ...list, items: list.items.map((item) => follow(item, steps.slice(position + 1), context)) };
    }
    value =
      typeof step === 'string'
        ? attribute(value, step)
        : index(value, evaluate(step, context), context.scope.evaluation);
  }
  return value;
}
