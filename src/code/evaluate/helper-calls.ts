// Calls of the functions that read a variable whose name their caller decides.
import type { Invocation } from './calls.js';
import { itemsOf, pathOf, textOf, type Val } from './values.js';

/** A helper makes a variable of any text, however it is spelt: `need("db_host")`. */
export function givesName({ name, callee, args, frame: { run } }: Invocation): boolean {
  const isHelper = [name, pathOf(callee).split('.').at(-1) ?? ''].some((one) => run.helpers.has(one));
  return isHelper && args.some(({ value }) => itemsOf(value).some(textOf));
}

/** Only a call in the file under analysis is a place that a finding can show. */
export function inHelper({ site, frame: { run } }: Invocation, enter: () => Val): Val {
  const outer = run.helperCall;
  if (site.path === run.path) run.helperCall = site;
  const result = enter();
  run.helperCall = outer;
  return result;
}
