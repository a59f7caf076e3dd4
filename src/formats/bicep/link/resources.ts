// The resources that hold data. Azure knows each by its type and deployed name, whatever its symbol.
import { uniqueBy } from '../../../model/collections.js';
import { digest } from '../../../model/digest.js';
import type { Doc } from '../../../model/document.js';
import { phrase } from '../../../model/phrase.js';
import type { Fixed, Resource } from '../../../model/resource.js';
import { lifecycleOf } from '../../../platforms/lifecycle.js';
import { resourceType, settingsOf } from '../../../platforms/registry.js';
import { typeOf } from './apps.js';
import type { Instance } from './evaluate/modules.js';
import { at, docOf, itemsOf, shapeOf } from './evaluate/values.js';

export function resourcesAmong(instances: Instance[]): Resource[] {
  const all = instances.flatMap(resourceOf);
  // Two that seem to have one name are in different groups or under opposite conditions, and cannot be told apart.
  const first = new Set(uniqueBy(all, ({ address }) => address));
  const shared = new Set(all.filter((one) => !first.has(one)).map(({ address }) => address));
  return all.filter(({ address }) => !shared.has(address));
}

function resourceOf(instance: Instance): Resource[] {
  const type = resourceType(typeOf(instance));
  if (!type || instance.isExisting) return [];
  const { node, symbols, site } = instance;
  const find = (path: string[]): Doc | undefined => {
    const value = at(instance.body(), ...path);
    if (!value) return undefined;
    // A default that changes proves nothing where a pipeline may pass the old value.
    const isAssumed = path[0] !== 'name' && [value, ...itemsOf(value)].some((one) => one.isAssumed);
    return isAssumed ? phrase([{ shape: digest(shapeOf(value)) }], value.site) : docOf(value);
  };
  const lifecycle = lifecycleOf(type, site, find);
  return [
    {
      id: node,
      type: type.canonical,
      name: symbols.join('.'),
      address: `${typeOf(instance)}:${digest(instance.fullName())}`,
      site,
      settings: settingsOf(type, site, find),
      lifecycle: lifecycle && {
        ...lifecycle,
        fixed: [nameOf(instance), ...lifecycle.fixed],
        onReplace: 'refuse',
        onDelete: 'retain',
        isKnownByName: true,
      },
    },
  ];
}

/** Its own part of the full name, whose holes are in braces. */
function nameOf(instance: Instance): Fixed {
  const name = instance.fullName().split('/').at(-1) ?? '';
  const holes = /\{\w+\}/g;
  return {
    attribute: 'name',
    site: at(instance.body(), 'name')?.site ?? instance.site,
    known: digest(name.replace(holes, '*')),
    unknown: digest(name.match(holes)?.join() ?? ''),
  };
}
