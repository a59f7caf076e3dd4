// The resources that the platforms' tables know.
import type { GraphNode } from '../../../api/index.js';
import { groupBy, unique } from '../../../model/collections.js';
import { textOf as textAt } from '../../../model/document.js';
import type { Fixed, Lifecycle, Resource } from '../../../model/resource.js';
import { LAMBDA_MODULE, ROLE } from '../../../platforms/aws/identities.js';
import { lifecycleOf } from '../../../platforms/lifecycle.js';
import { resourceType, settingsOf, type Finder, type ResourceType } from '../../../platforms/registry.js';
import { attributeAt, literalText } from '../../../syntax/hcl/syntax.js';
import { ignores } from './deployments/lifecycle.js';
import { wrapperType } from './deployments/wrappers.js';
import { setting } from './evaluate/access.js';
import { callIn } from './evaluate/computed.js';
import { documentOf, resourceIn } from './evaluate/document.js';
import { holdsAny, type ModuleInstance } from './evaluate/instance.js';
import { addressOf, type Resource as Instance } from './evaluate/scope.js';
import { asList } from './evaluate/union.js';
import { isNull } from './evaluate/value.js';
import type { Declaration } from './module.js';
import type { Stack } from './stack.js';
import { holdsData } from './state/inventory.js';
import { inEachVariant } from './variants.js';

/** A data source of one of these names something that is made elsewhere. */
const LOOKUP = /^data\.(?=aws_|google_|azurerm_)/;

/** One for each instance of a block in each variant, under the block's id. */
export function resourcesOf(stack: Stack): Resource[] {
  const isKnown = (type: string): boolean => typeOf(type) !== undefined;
  if (!holdsAny(stack.tree, isKnown)) return [];
  return inEachVariant(stack, (root, variant) => {
    const instances = root.resources(isKnown);
    const lent = instances.some(({ type }) => typeOf(type)?.canonical === ROLE)
      ? lentToModules(root)
      : new Set();
    return instances.flatMap((instance) =>
      describe(instance).map((resource) => ({
        ...resource,
        variant: variant || undefined,
        isPartial: lent.has(resource.address) || resource.isPartial,
      })),
    );
  });
}

function typeOf(declared: string): ResourceType | undefined {
  const isWrapper = wrapperType(declared)?.platform === 'lambda';
  return resourceType(declared) ?? resourceType(isWrapper ? LAMBDA_MODULE : declared.replace(LOOKUP, ''));
}

function describe(instance: Instance): Resource[] {
  const { id, declaration, body } = instance;
  const type = typeOf(instance.type);
  if (!type) return [];
  const find: Finder = (path) => {
    const value = setting(body, ...path);
    return isNull(value) ? undefined : documentOf(value, callIn(instance));
  };
  const { address: name, site } = declaration;
  const settings = settingsOf(type, site, find);
  const resource = { id, type: type.canonical, name, address: addressOf(instance), site, settings };
  // A module that is not known may grant more than it is told to.
  if (!resourceType(instance.type)) {
    return [{ ...resource, [declaration.kind === 'module' ? 'isPartial' : 'isLookup']: true }];
  }
  const lifecycle = type.holds && holdsData(instance) ? lifecycleOf(type, site, find) : undefined;
  return [{ ...resource, lifecycle: lifecycle && asManaged(lifecycle, declaration) }];
}

/** What the block's own `lifecycle` adds. */
function asManaged(lifecycle: Lifecycle, declaration: Declaration): Lifecycle {
  const isIgnored = ({ attribute }: Fixed): boolean =>
    ignores(declaration, new RegExp(`^(all|${attribute})$`));
  const isProtected =
    literalText(attributeAt(declaration.attributes, 'lifecycle', 'prevent_destroy')) === 'true';
  return {
    ...lifecycle,
    fixed: lifecycle.fixed.map((one) =>
      isIgnored(one) ? { ...one, unknown: one.known, isTelling: false } : one,
    ),
    guards: [
      ...lifecycle.guards,
      { attribute: 'prevent_destroy', site: declaration.site, isOn: isProtected },
    ],
    onReplace: isProtected ? 'refuse' : undefined,
  };
}

/** The addresses of the roles that are handed to remote modules, which may attach anything to them. */
function lentToModules(root: ModuleInstance): Set<string | undefined> {
  const calls = root.resources((type) => type.includes('/') && resourceType(type) === undefined);
  const inputs = calls.flatMap(({ body }) => [...body.entries].filter(([name]) => name.includes('role')));
  return new Set(
    inputs.flatMap(([, entry]) => asList(entry.value()).items.concat(entry.value()).map(resourceIn)),
  );
}

/** Gives a block the warehouse schema and table that all its instances agree on, so that SQL can be linked to it. */
export function withTableNames(nodes: GraphNode[], resources: Resource[]): GraphNode[] {
  const blocks = groupBy(resources, ({ id }) => id);
  return nodes.map((node) => {
    const names = ['schema', 'table'].flatMap((attribute) => {
      const [name = '*', ...others] = unique(
        blocks.get(node.id)?.map(({ settings }) => textAt(settings, attribute)) ?? [],
      );
      return name.includes('*') || others.length > 0 ? [] : [[attribute, name] as const];
    });
    return names.length > 0
      ? { ...node, attributes: { ...node.attributes, ...Object.fromEntries(names) } }
      : node;
  });
}
