// What a variable's declaration does to the value that it is given.
import { attributesOf, type Expression } from '../../../../syntax/hcl/syntax.js';
import { attribute } from './access.js';
import { evaluate } from './expression.js';
import { isUncertain } from './loop.js';
import type { Context } from './scope.js';
import { asList, asMap, merge, union } from './union.js';
import { derived, isNull, known, lazy, mapOf, withValues, type Unknown, type Value } from './value.js';

/** Converts to a type. An object type fills in its optional attributes, and drops those that it does not list. */
export function conform(value: Value, type: Expression | undefined, context: Context): Value {
  if (type?.kind !== 'call' || value.kind === 'known') return value;
  const [inner] = type.args;
  const each = (member: Value): Value => conform(member, inner, context);
  switch (type.name) {
    case 'object':
      return conformObject(value, inner, context);
    case 'optional':
      return each(value);
    case 'map':
      return withValues(asMap(value), each);
    case 'list':
    case 'set': {
      const list = asList(value);
      return { ...list, items: list.items.map(each), isSet: type.name === 'set' };
    }
    default:
      return value;
  }
}

function conformObject(value: Value, fields: Expression | undefined, context: Context): Value {
  const pairs = attributesOf(fields).map(({ name, line, value: type }) => {
    const site = { path: context.path, line };
    const fallback = type.kind === 'call' && type.name === 'optional' ? type.args[1] : undefined;
    const compute = (): Value => {
      const otherwise = fallback ? evaluate(fallback, context) : known(null, site);
      const given = attribute(value, name);
      if (isNull(given) || (given.kind === 'unknown' && given.failed)) return otherwise;
      return fallback && given.kind === 'unknown' ? union([given, otherwise], site) : given;
    };
    const key = (value.kind === 'map' ? value.entries.get(name)?.key : undefined) ?? known(name, site);
    return { key, value: lazy(() => conform(compute(), type, context), site) };
  });
  return mapOf(pairs, value.site, isUncertain(value));
}

/** A root's default, which whoever runs Terraform may replace with anything: all of it becomes a guess. */
export function overridable(fallback: Value, input: Unknown): Value {
  const inner = (member: Value): Value =>
    overridable(member, derived('member', [input, member], member.site));
  switch (fallback.kind) {
    case 'map':
      return merge([withValues(fallback, inner), input], fallback.site);
    case 'list':
      return { ...fallback, items: [...fallback.items.map(inner), ...asList(input).items], uncertain: true };
    default:
      return { ...input, guesses: isNull(fallback) ? undefined : [fallback] };
  }
}
