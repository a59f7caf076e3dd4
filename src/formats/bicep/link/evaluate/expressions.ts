// Evaluates one expression.
import type { Site } from '../../../../api/index.js';
import type { Expression, Of } from '../../parse/syntax.js';
import { callBuiltIn, concatenated, entry, memberOf, merged } from './functions.js';
import {
  either,
  itemsOf,
  joined,
  known,
  list,
  resting,
  truthOf,
  unknown,
  unseenIn,
  type Value,
} from './values.js';

export interface Scope {
  path: string;
  /** A function is found as `name()`, since a symbol may be called as a built-in one is. */
  find(name: string): Value | undefined;
  /** The contents of a JSON or YAML file beside the template. */
  load(file: Value): Value | undefined;
  /** Counts a step, and throws when there have been too many. */
  step(): void;
}

export function withNames(scope: Scope, names: string[], values: Value[]): Scope {
  return { ...scope, find: (name) => values[names.indexOf(name)] ?? scope.find(name) };
}

export function evaluate(expression: Expression, scope: Scope): Value {
  scope.step();
  const site = { path: scope.path, line: expression.line };
  const inner = (operand: Expression): Value => evaluate(operand, scope);
  switch (expression.is) {
    case 'literal':
      return known(expression.value, site);
    case 'text':
      return joined(
        expression.parts.map((part) => (typeof part === 'string' ? known(part, site) : inner(part))),
        site,
      );
    case 'name':
      return scope.find(expression.name) ?? unknown(expression.name, [], site);
    case 'list':
      return concatenated(
        expression.items.map((item) => (item.is === 'spread' ? inner(item) : list([inner(item)], site))),
        site,
      );
    case 'object':
      return merged(
        expression.properties.map(({ key, value }) => (key ? entry(inner(key), inner(value)) : inner(value))),
        site,
      );
    case 'spread':
      return inner(expression.of);
    case 'member':
      return memberOf(inner(expression.of), inner(expression.key), site);
    case 'call':
      return call(expression, scope, site);
    case 'lambda':
      return {
        kind: 'function',
        site,
        call: (args) => evaluate(expression.body, withNames(scope, expression.names, args)),
      };
    case 'loop':
      return loop(expression, scope, site);
    case 'if':
      return inner(expression.body);
  }
}

function call({ name, args }: Of<'call'>, scope: Scope, site: Site): Value {
  const [first, second, third] = args;
  if (name === '?' && first && second && third) {
    const condition = evaluate(first, scope);
    const truth = truthOf(condition);
    if (truth !== undefined) return evaluate(truth ? second : third, scope);
    return either(condition, evaluate(second, scope), evaluate(third, scope));
  }
  const values = args.map((arg) => evaluate(arg, scope));
  const own = scope.find(`${name}()`);
  if (own?.kind === 'function') return own.call(values);
  const loaded =
    /^load(?:Json|Yaml)Content$/.test(name) && values.length === 1 && values[0] && scope.load(values[0]);
  return loaded ? loaded : callBuiltIn(name, values, site);
}

function loop({ names, over, body }: Of<'loop'>, scope: Scope, site: Site): Value {
  const items = evaluate(over, scope);
  const results = itemsOf(items).map((item, index) =>
    evaluate(body, withNames(scope, names, [item, known(index, site)])),
  );
  return resting(list(results, site, unseenIn(items)), items);
}
