// Calls of the functions that read a variable whose name their caller decides.
import type { Site } from '../../api/index.js';
import type { Invocation } from './calls.js';
import type { Frame } from './frame.js';
import { isEnvironment } from './members.js';
import { settle } from './modules.js';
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

/** Remembers where a name entered a helper, since that is the line which a finding should show. */
export function handedOver(val: Val, site: Site, frame: Frame): Val {
  if (site.line === 0) return val;
  if (val.kind === 'constant' || (val.kind === 'unknown' && isEnvironment(val, frame))) {
    return { ...val, givenAt: val.givenAt ?? site };
  }
  if (val.kind === 'list') {
    return {
      kind: 'list',
      items: val.items.map((item) => (item.kind === 'list' ? item : handedOver(item, site, frame))),
    };
  }
  if (val.kind !== 'unknown' || !val.imported) return val;
  const imported = (urgently: boolean): Val | undefined => {
    const settled = settle(val, urgently);
    return settled === val ? undefined : handedOver(settled, site, frame);
  };
  return { ...val, imported };
}
