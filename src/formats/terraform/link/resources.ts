// The resources that the platforms' tables know.
import type { GraphNode } from '../../../api/index.js';
import { groupBy, unique } from '../../../model/collections.js';
import { textOf as textAt } from '../../../model/document.js';
import type { Resource } from '../../../model/resource.js';
import { resourceType, settingsOf } from '../../../platforms/registry.js';
import { setting } from './evaluate/access.js';
import { isNull, textOf } from './evaluate/value.js';
import type { Stack } from './stack.js';
import { instantiate } from './variants.js';

/** One for each instance of a block, under the block's id. */
export function resourcesOf(stack: Stack): Resource[] {
  const instances = instantiate(stack).resources((type) => resourceType(type) !== undefined);
  return instances.flatMap(({ id, type: declared, declaration: { address, site }, body }) => {
    const type = resourceType(declared);
    if (!type) return [];
    const settings = settingsOf(type, site, (path) => {
      const value = setting(body, ...path);
      return isNull(value) ? undefined : { site: value.site, value: textOf(value) ?? '*' };
    });
    return { id, type: type.canonical, name: address, site, settings };
  });
}

/** Gives a block the warehouse schema and table that all its instances agree on, so that SQL can be linked to it. */
export function withTableNames(nodes: GraphNode[], resources: Resource[]): GraphNode[] {
  const blocks = groupBy(resources, ({ id }) => id);
  return nodes.map((node) => {
    const names = ['schema', 'table'].flatMap((attribute) => {
      const [name = '*', ...others] = unique(
        blocks.get(node.id)?.map(({ settings }) => textAt(settings, attribute)) ?? [],
      );
      return name === '*' || others.length > 0 ? [] : [[attribute, name] as const];
    });
    return names.length > 0
      ? { ...node, attributes: { ...node.attributes, ...Object.fromEntries(names) } }
      : node;
  });
}
