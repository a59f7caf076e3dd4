// Follows a container's reference to a ConfigMap or Secret, and says what is wrong where it leads nowhere.
import type { NodeId, Site } from '../../../api/index.js';
import type { Opening, Unresolved } from '../../../model/deployment.js';
import { field, textOf, type Doc } from '../../../model/document.js';
import { doubtIf } from '../../../model/doubt.js';
import { isPartlyUnknown, UNKNOWN, withWildcards } from '../parse/payload.js';
import type { Manifest } from './bundle.js';
import { SET_ON_INSTALL } from './doubts.js';
import { KEY_MISSING, OBJECT_MISSING } from './rules.js';
import {
  findStores,
  isInReach,
  keyId,
  storeId,
  type Store,
  type StoreKey,
  type StoreKind,
} from './stores.js';

export const EDGE_RULES: Record<StoreKind, string> = {
  ConfigMap: 'ConfigMapToEnvRule',
  Secret: 'K8sToSecretRule',
};

/** The container that refers, and what its set holds. */
export interface Referrer {
  id: NodeId;
  manifest: Manifest;
  stores: Store[];
  scope: string;
}

export interface Reference {
  kind: StoreKind;
  name: string;
  site: Site;
  optional: boolean;
  /** Empty where the set does not define it. */
  stores: Store[];
}

export interface FoundKey extends StoreKey {
  id: NodeId;
}

/** Reads a selector such as `configMapRef` or a volume's `secret`. */
export function follow(kind: StoreKind, selector: Doc, { stores, manifest }: Referrer): Reference {
  const nameDoc = field(selector, 'name') ?? field(selector, 'secretName');
  const name = textOf(nameDoc) ?? '';
  return {
    kind,
    name: withWildcards(name) || '*',
    site: (nameDoc ?? selector).site,
    optional: textOf(selector, 'optional') === 'true',
    // The same placeholder means the same object, but two unknowns need not be the same.
    stores: name.includes(UNKNOWN) ? [] : findStores(stores, kind, name, manifest),
  };
}

export function keysOf({ stores }: Reference): FoundKey[] {
  return stores.flatMap((store) => store.keys.map((key) => ({ ...key, id: keyId(store, key.name) })));
}

/** Whether the set shows for certain that the object has, or lacks, a key. */
export function isCertainAbout(reference: Reference, key: string): boolean {
  return reference.stores.length > 0 && openingsFor(reference, key).length === 0;
}

function openingsFor({ stores }: Reference, key: string): Opening[] {
  return stores.flatMap(({ openings }) => openings).filter(({ prefix = '' }) => key.startsWith(prefix));
}

export function missingObject(reference: Reference, { id, scope, manifest }: Referrer): Unresolved[] {
  const { kind, name, site, optional, stores } = reference;
  if (stores.some((store) => isInReach(store, manifest)) || name.includes('*')) return [];
  if (stores.length > 0) return [unhashed(reference, id, scope)];
  return [
    {
      rule: OBJECT_MISSING.id,
      name,
      target: storeId(kind, name, scope),
      source: id,
      site,
      certainty: 'unknown',
      optional,
      message: `${kind} \`${name}\` is no longer defined, but a workload still refers to it.`,
      remedy: `Define ${kind} \`${name}\` again, or update the reference.`,
    },
  ];
}

function unhashed({ kind, name, site, optional }: Reference, source: NodeId, scope: string): Unresolved {
  return {
    rule: OBJECT_MISSING.id,
    name,
    target: storeId(kind, `${name} without its hash`, scope),
    source,
    site,
    certainty: 'absent',
    optional,
    message: `Kustomize adds a hash to the name of ${kind} \`${name}\`, but not to a reference from another namespace.`,
    remedy: 'Give the generator the namespace of the workload, or set `namespace` in the kustomization.',
  };
}

export function missingKey(reference: Reference, key: Doc | undefined, { id }: Referrer): Unresolved[] {
  const { kind, optional, stores } = reference;
  const [store] = stores;
  const name = textOf(key);
  if (!store || !key || !name || isPartlyUnknown(name)) return [];
  if (stores.some(({ keys }) => keys.some((other) => other.name === name))) return [];
  const openings = openingsFor(reference, name);
  const isDormant = openings.length > 0 && openings.every((opening) => opening.isDormant);
  return [
    {
      rule: KEY_MISSING.id,
      name,
      target: keyId(store, name),
      source: id,
      site: key.site,
      // An optional reference to a key that was never there is deliberate.
      certainty: (openings.length === 0 || isDormant) && !optional ? 'absent' : 'unknown',
      doubts: doubtIf(isDormant, SET_ON_INSTALL),
      optional,
      parent: storeId(kind, store.names[0], store.scope),
      message: `${kind} \`${reference.name}\` has no key \`${name}\`, but a workload refers to it.`,
      remedy: `Add \`${name}\` to ${kind} \`${reference.name}\`, or update the reference.`,
    },
  ];
}
