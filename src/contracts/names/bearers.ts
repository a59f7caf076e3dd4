// The resources that bear a name, and the indexes of tables.
import { nameOf } from '../../bind/cloud/targets.js';
import type { Comparison, Linked } from '../../model/analysis.js';
import type { Offer } from '../../model/contract.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { childrenOf, field, textOf } from '../../model/document.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Resource } from '../../model/resource.js';
import { resourceType } from '../../platforms/registry.js';

export interface Bearer extends Offer {
  resource: Resource;
  setId: string;
}

export const TABLE = 'aws/dynamodb-table';
export const INDEX = 'index';

/** Besides those that hold data, these are what code and other stacks ask for by name. */
const NAMED = new Set(
  ['aws_ssm_parameter', 'aws_sns_topic', 'aws_lambda_function'].map((type) => resourceType(type)?.canonical),
);

/** A pattern says which resource is meant only where enough of it is written out. */
export function isTelling(pattern: string): boolean {
  return pattern.replace(/[^a-z\d]/gi, '').length >= 4;
}

export const bearersIn = rememberedBy(({ id: setId, resources = [] }: DeploymentSet): Bearer[] =>
  resources
    .filter(({ isLookup }) => !isLookup)
    .flatMap((resource) => {
      const { id, type, settings, lifecycle } = resource;
      const name = field(settings, 'name');
      const own =
        (lifecycle ?? NAMED.has(type))
          ? [{ keys: [type], name: nameOf(resource), site: name?.site ?? resource.site }]
          : [];
      const indexes = (
        type === 'aws/table-index' && name ? [name] : childrenOf(field(settings, 'indexes'))
      ).map((index) => ({
        keys: [INDEX],
        name: textOf(index) ?? '*',
        site: index.site,
      }));
      return [...own, ...indexes].map((term) => ({ ...term, id, resource, setId }));
    }),
);

export const allBearers = rememberedBy(({ sets }: Linked): Bearer[] => sets.flatMap(bearersIn));

/** Whether any name is gone from a set that is still there. Only then can untouched code have lost one. */
export function losesAName(comparison: Comparison): boolean {
  const keyOf = ({ keys, name }: Bearer): string => `${keys.join()} ${name}`;
  return comparison.head.sets.some((set) => {
    const former = comparison.formerSet(set);
    if (!former || former === set) return false;
    const kept = new Set(bearersIn(set).map(keyOf));
    return bearersIn(former).some((bearer) => isTelling(bearer.name) && !kept.has(keyOf(bearer)));
  });
}
