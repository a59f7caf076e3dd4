// `count` and `for_each`.
import { giveUp } from '../../../../model/gap.js';
import { attributeAt } from '../../../../syntax/hcl/syntax.js';
import { argumentOf, repetitionOf, type Declaration } from '../module.js';
import { evaluate } from './expression.js';
import { elementsOf, isUncertain, keyAndValue, recordOf } from './loop.js';
import type { Context, Instance, Scope } from './scope.js';
import { derived, known, lazy, listOf, mapOf, textOf, type Value } from './value.js';

export interface Repetition extends Instance {
  /** `count.index` or `each.key`, known or not. Absent where the block is not repeated. */
  keyValue?: Value;
  bindings: Context['bindings'];
}

/** Past this many, one instance with an unknown key stands for them all. */
const MAX_INSTANCES = 200;

export function repetitionsOf(declaration: Declaration, scope: Scope): Repetition[] {
  const argument = argumentOf(declaration, 'count') ?? argumentOf(declaration, 'for_each');
  if (!argument) return isSwitchedOff(declaration, scope) ? [] : [{ declaration, bindings: new Map() }];
  const value = evaluate(argument.value, { scope, path: argument.path, bindings: new Map() });
  return argument.name === 'count' ? counted(declaration, value) : forEach(declaration, value);
}

/** OpenTofu's `lifecycle { enabled = false }`. */
function isSwitchedOff({ attributes, site }: Declaration, scope: Scope): boolean {
  const enabled = attributeAt(attributes, 'lifecycle', 'enabled');
  return (
    enabled !== undefined &&
    textOf(evaluate(enabled, { scope, path: site.path, bindings: new Map() })) === 'false'
  );
}

function counted(declaration: Declaration, count: Value): Repetition[] {
  const { site } = declaration;
  const at = (keyValue: Value): Repetition => ({
    declaration,
    keyValue,
    bindings: new Map([['count', recordOf({ index: () => keyValue }, site)]]),
  });
  // Terraform 0.11 took a boolean for a count.
  const length = Number(textOf(count)?.replace('true', '1').replace('false', '0'));
  if (Number.isNaN(length) || isTooMany(length, declaration)) {
    return [{ ...at(derived('count', [count], site)), uncertain: true }];
  }
  return Array.from({ length }, (_, key) => ({ ...at(known(key, site)), key }));
}

function forEach(declaration: Declaration, collection: Value): Repetition[] {
  const { site } = declaration;
  const map = mapOf(
    elementsOf(collection.kind === 'list' ? { ...collection, isSet: true } : collection),
    site,
  );
  const uncertain = isUncertain(collection) || map.uncertain;
  if (isTooMany(map.entries.size, declaration)) {
    return forEach(declaration, derived('many', [collection], site));
  }
  const elements = map.entries.size > 0 ? [...map.entries.values()] : map.gaps.slice(0, 1);
  return elements.map((element) => ({
    declaration,
    key: textOf(element.key),
    uncertain,
    keyValue: element.key,
    bindings: new Map([['each', keyAndValue(element)]]),
  }));
}

function isTooMany(count: number, { address, site }: Declaration): boolean {
  if (count <= MAX_INSTANCES) return false;
  giveUp(site.path, `\`${address}\` has more than ${MAX_INSTANCES} instances, which were judged as one`);
  return true;
}

/** What a reference to the whole block gives: its one instance, a list of them, or a map. */
export function collect<Item extends Repetition>(
  declaration: Declaration,
  items: Item[],
  valueOf: (item: Item) => Value,
): Value {
  const { site } = declaration;
  const [first] = items;
  if (first && !first.keyValue) return valueOf(first);
  if (!repetitionOf(declaration)) return known(null, site);
  const uncertain = items.some((item) => item.uncertain);
  if (argumentOf(declaration, 'count')) return listOf(items.map(valueOf), site, uncertain);
  const pairs = items.map((item) => ({
    key: item.keyValue ?? known('', site),
    value: lazy(() => valueOf(item), site),
  }));
  const others = { key: derived('key', [], site), value: () => derived('instance', [], site) };
  return mapOf(uncertain && first?.key !== undefined ? [...pairs, others] : pairs, site, uncertain);
}
