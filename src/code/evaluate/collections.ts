// Lists of names, and the loops and comprehensions that check them.
import { giveUp } from '../../model/gap.js';
import { invoke } from './calls.js';
import type { Frame, Run } from './frame.js';
import { combine, isAmong } from './logic.js';
import { settle } from './modules.js';
import { constant, itemsOf, option, pathOf, textOf, UNKNOWN, type Argument, type Val } from './values.js';

export const MAX_ELEMENTS = 1000;
/** Past this many steps, loops are no longer unrolled and calls no longer followed. */
export const MAX_STEPS = 300_000;

/** What a loop goes through, where that is known and may be names or variables. */
export function elementsOf(val: Val, run: Run): Val[] | undefined {
  const collection = settle(val, val.kind === 'unknown' && /env|required|vars/i.test(val.path));
  let elements: Val[] = [];
  if (collection.kind === 'list') elements = collection.items;
  if (collection.kind === 'table') elements = collection.entries.map((entry) => keyOf(entry, run));
  const isText = (one: Val): boolean => itemsOf(one).some(textOf);
  const mayBeNames = elements.some(mayBearOnReads) || (run.helperCall !== undefined && elements.some(isText));
  if (run.steps >= MAX_STEPS || !mayBeNames) return undefined;
  if (elements.length <= MAX_ELEMENTS) return elements;
  giveUp(run.path, `goes through a list of more than ${MAX_ELEMENTS} names, which was not followed`);
  return undefined;
}

/** Whether a value may be a variable, the name of one, or hold either. */
export function mayBearOnReads(val: Val): boolean {
  if (isTaggedStruct(val)) return true;
  // .NET's keys have no look of their own, but they travel with the object that they are looked up in.
  if (val.kind === 'unknown') return /(^|\.)_?[cC]onfiguration$/.test(val.path);
  return [val, ...partsOf(val), ...partsOf(val).flatMap(partsOf)].some(
    (part) => part.kind === 'variable' || part.kind === 'test' || /^[A-Z][A-Z\d_]+$/.test(textOf(part) ?? ''),
  );
}

/** It may be on its way to a library that fills it. */
function isTaggedStruct(val: Val): boolean {
  const held = /(Config|Cfg|Settings|Specification)$/.test(pathOf(val)) ? settle(val) : val;
  return held.kind === 'class' && held.expr.fields.some(({ notes }) => notes?.[0]?.is === 'literal');
}

function partsOf(val: Val): Val[] {
  return val.kind === 'table'
    ? val.entries.flatMap((entry) => [constant(entry.key ?? null), entry.value])
    : itemsOf(val);
}

function keyOf({ key, site }: Argument, { path }: Run): Val {
  return key === undefined
    ? UNKNOWN
    : { kind: 'constant', value: key, givenAt: site.path === path ? site : undefined };
}

/** A method of a list or a table. Undefined for one that is not understood. */
export function callOnCollection(
  receiver: Val,
  method: string,
  args: Argument[],
  frame: Frame,
): Val | undefined {
  const first = args[0]?.value ?? UNKNOWN;
  if (/^(freeze|stream|iter|into_iter|to_?list|to_?array|collect|copy)$/i.test(method)) return receiver;
  if (/^(entries|items|values|keys)$/.test(method)) return viewOf(receiver, method, frame.run);
  if (receiver.kind === 'table' && method === 'get') return option(receiver.entries, textOf(first) ?? '');
  const elements = elementsOf(receiver, frame.run);
  if (
    receiver.kind === 'list' &&
    receiver.items.length > 0 &&
    /^(includes|include\?|contains)$/i.test(method)
  ) {
    return isAmong(first, receiver.items);
  }
  if (!elements || first.kind !== 'closure') return undefined;
  const results = elements.map((value) => invoke(first, [{ value, site: { path: '', line: 0 } }], frame));
  // What a filter leaves is only ever looked at to see whether there is any.
  if (/^(filter|select|where|find|some|any\??|anyMatch)$/i.test(method)) return combine('any', results);
  if (/^(every|all\??|allMatch)$/i.test(method)) return combine('all', results);
  return { kind: 'list', items: results };
}

export function viewOf(collection: Val, view: string, run: Run): Val | undefined {
  const pairs: [Val, Val][] | undefined =
    collection.kind === 'table'
      ? collection.entries.map((entry) => [keyOf(entry, run), entry.value])
      : elementsOf(collection, run)?.map((element, position) => [constant(position), element]);
  const shown = (pair: [Val, Val]): Val => {
    if (view === 'keys') return pair[0];
    return view === 'values' ? pair[1] : { kind: 'list', items: pair };
  };
  return pairs && { kind: 'list', items: pairs.map(shown) };
}
