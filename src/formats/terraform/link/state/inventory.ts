// What a root keeps in its state that holds data, and what it tells Terraform about objects that have moved.
import type { NodeId, Site } from '../../../../api/index.js';
import { digest } from '../../../../model/digest.js';
import { defineQuery } from '../../../../model/project.js';
import { resourceType } from '../../../../platforms/registry.js';
import { attributeAt, literalText, type Attribute } from '../../../../syntax/hcl/syntax.js';
import { firstSetting } from '../deployments/workload.js';
import type { Instance, Resource } from '../evaluate/scope.js';
import { isNull, shapeOf } from '../evaluate/value.js';
import { declared, META_ARGUMENTS, repetitionOf } from '../module.js';
import { digestOf } from '../nodes.js';
import { stackAt } from '../stack.js';
import type { Branch } from '../tree.js';
import { instantiate } from '../variants.js';
import { addressIn, type Address, type Move, type Segment } from './address.js';

export interface Stateful {
  id: NodeId;
  type: string;
  noun: string;
  address: Address;
  site: Site;
  /** Where each module call on the way to it is written. */
  callSites: Site[];
  /** A digest of its name at the provider. Absent where it is given none. */
  identity?: string;
  /** A digest of each argument. */
  settings: string[];
}

/** A call of a module whose resources cannot be seen. */
export interface RemoteCall {
  address: Address;
  site: Site;
  /** A digest of each input that may be a name, as an `identity` is. */
  names: string[];
}

export interface Inventory extends Declared {
  resources: Stateful[];
  remote: RemoteCall[];
}

interface Declared {
  moves: Move[];
  /** What `removed` blocks take out of the state without destroying it. */
  forgotten: Address[];
  /** The module calls whose resources cannot be seen. The root itself is the empty address. */
  opaque: Address[];
  /** The files that cannot be read, each with its module call. */
  unread: { path: string; call: Address }[];
  /** Every module call. */
  calls: Address[];
}

/** Null where the root cannot be evaluated, which its linker reports. */
export const inventoryOf = defineQuery('terraform-inventory', (project, folder: string): Inventory | null => {
  try {
    const stack = stackAt(project, folder);
    const root = instantiate(stack);
    const resources = root.resources((type) => resourceType(type)?.holds !== undefined);
    const remote = root.resources((type) => type.includes('/') && !resourceType(type)).map(remoteCallOf);
    return { resources: resources.filter(holdsData).map(statefulOf), remote, ...declaredIn(stack.tree, []) };
  } catch {
    return null;
  }
});

/** A view, a replica and a table over outside files hold nothing of their own. */
export function holdsData({ body }: Resource): boolean {
  return isNull(
    firstSetting(
      body,
      'view',
      'materialized_view',
      'external_data_configuration',
      'replicate_source_db',
      'master_instance_name',
    ),
  );
}

function statefulOf(resource: Resource): Stateful {
  const { id, type, body, declaration } = resource;
  const { holds: noun = 'resource', settings } = resourceType(type) ?? {};
  const steps = [...resource.callers, resource];
  const name = firstSetting(body, ...(settings?.name ?? []));
  return {
    id,
    type,
    noun,
    address: steps.map(segmentOf),
    site: declaration.site,
    callSites: resource.callers.map((call) => call.declaration.site),
    identity: isNull(name) ? undefined : digest(shapeOf(name)),
    settings: declaration.attributes
      .filter((argument) => !META_ARGUMENTS.has(argument.name))
      .map((argument) => digestOf([argument])),
  };
}

function remoteCallOf(call: Resource): RemoteCall {
  const inputs = [...call.body.entries].filter(([name]) => /(^|_)(name|bucket|identifier)$/.test(name));
  return {
    address: [...call.callers, call].map(segmentOf),
    site: call.declaration.site,
    names: inputs.map(([, entry]) => digest(shapeOf(entry.value()))),
  };
}

function segmentOf({ declaration, key, uncertain }: Instance): Segment {
  const any = repetitionOf(declaration);
  return { name: declaration.address, key: any && (uncertain || key === undefined) ? { any } : key };
}

function declaredIn({ module, children }: Branch, prefix: Address): Declared {
  const blocks = (wanted: string): Attribute[][] =>
    module.settings.filter(({ type }) => type === wanted).map(({ attributes }) => attributes);
  const within = (attributes: Attribute[], name: string): Address => [
    ...prefix,
    ...addressIn(attributeAt(attributes, name)),
  ];
  const own: Declared = {
    moves: blocks('moved').map((block) => ({ from: within(block, 'from'), to: within(block, 'to') })),
    forgotten: module.settings.filter(forgets).map(({ attributes }) => within(attributes, 'from')),
    opaque: module.open ? [prefix] : [],
    unread: module.unread.map((path) => ({ path, call: prefix })),
    calls: [],
  };
  for (const call of declared(module, 'module')) {
    const address = [...prefix, { name: call.address }];
    const child = children.get(call.name);
    const inner = child
      ? declaredIn(child, address)
      : { moves: [], forgotten: [], opaque: [address], unread: [], calls: [] };
    own.moves.push(...inner.moves);
    own.forgotten.push(...inner.forgotten);
    own.opaque.push(...inner.opaque);
    own.unread.push(...inner.unread);
    own.calls.push(address, ...inner.calls);
  }
  return own;
}

/** Told nothing, Terraform destroys what a `removed` block names, and OpenTofu leaves it standing. */
function forgets({ type, attributes, path }: Branch['module']['settings'][number]): boolean {
  const destroy = attributeAt(attributes, 'lifecycle', 'destroy');
  return type === 'removed' && (destroy ? literalText(destroy) === 'false' : /\.tofu(\.json)?$/.test(path));
}
