// ConfigMaps and Secrets, which this folder calls stores.
import type { Edge, GraphNode, NodeId, Site } from '../../../api/index.js';
import { SAMPLE } from '../../../conventions/samples.js';
import { groupBy, unique, uniqueBy } from '../../../model/collections.js';
import type { Opening } from '../../../model/deployment.js';
import { digest } from '../../../model/digest.js';
import { digestOf, entriesOf, field, textOf } from '../../../model/document.js';
import { fileId, nodeId, wired } from '../../../model/graph.js';
import { rememberedBy } from '../../../model/lazy.js';
import type { Value } from '../../../model/value.js';
import { kindOf, namespaceOf, secretsMadeBy } from '../parse/kinds.js';
import { TEMPLATE_SUFFIX } from '../parse/manifest.js';
import { isPartlyUnknown, PAYLOAD_FIELDS, valueAt, withWildcards } from '../parse/payload.js';
import { namesOf, type Manifest } from './bundle.js';
import { attributesOf, mayShareNamespace, withScopes } from './identity.js';

export type StoreKind = 'ConfigMap' | 'Secret';

export interface StoreKey {
  name: string;
  site: Site;
  value?: Value;
  addresses?: Value['addresses'];
  digest?: string;
}

export interface Store {
  kind: StoreKind;
  /** The first is the name in its id, which prefixes and suffixes leave alone. */
  names: [string, ...string[]];
  keys: StoreKey[];
  /** Why it may hold other keys too. */
  openings: Opening[];
  manifest: Manifest;
  scope: string;
}

/** Narrower than `isSampleFile`: a manifest is named for its object, such as `email-templates` or `sampler`. */
const EXAMPLE_FILE = new RegExp(`[._/-](${SAMPLE}|dists?)[._-][^/]*$`);

export function storeId(kind: StoreKind, name: string, scope: string): NodeId {
  return nodeId('k8s', `${kind.toLowerCase()}/${withWildcards(name)}`, scope);
}

export function keyId({ kind, names, scope }: Store, key: string): NodeId {
  return storeId(kind, `${names[0]}/${key}`, scope);
}

export function storesOf(manifests: Manifest[], scope: string): Store[] {
  return withScopes(manifests.flatMap(storesIn), ({ kind, names }) => `${kind} ${names[0]}`, scope);
}

export function storesIn(manifest: Manifest): Omit<Store, 'scope'>[] {
  const { doc, openings = [] } = manifest;
  const kind = kindOf(doc);
  if (kind === 'ConfigMap' || kind === 'Secret') return [writtenStore(kind, manifest)];
  return secretsMadeBy(doc).map(({ name, keys, complete }) => {
    const names: Store['names'] = name === undefined ? namesOf(manifest) : [name];
    const reason = `the keys of Secret ${withWildcards(names[0])} come from a ${kind}`;
    const unseen = complete ? [] : [{ site: doc.site, reason }];
    return { kind: 'Secret', names, keys, openings: [...openings, ...unseen], manifest };
  });
}

function writtenStore(kind: StoreKind, manifest: Manifest): Omit<Store, 'scope'> {
  const { doc, openings = [] } = manifest;
  const names = namesOf(manifest);
  const payloads = PAYLOAD_FIELDS.flatMap((name) => field(doc, name) ?? []);
  const entries = payloads.flatMap(entriesOf);
  const keys = entries
    .filter(([name]) => !isPartlyUnknown(name))
    .map(([name, entry]) => ({
      name,
      site: entry.site,
      value: valueAt(entry),
      addresses: entry.addresses,
      digest: digestOf(entry),
    }));
  const isFilledInLater =
    payloads.length === 0 ||
    keys.length < entries.length ||
    payloads.some((payload) => textOf(payload) !== undefined) ||
    textOf(doc, 'type') === 'kubernetes.io/service-account-token' ||
    (kind === 'Secret' && TEMPLATE_SUFFIX.test(doc.site.path)) ||
    EXAMPLE_FILE.test(`/${doc.site.path}`);
  const reason = `${kind} ${withWildcards(names[0])} is filled in elsewhere`;
  const unseen = isFilledInLater ? [{ site: doc.site, reason }] : [];
  return { kind, names, keys, openings: [...openings, ...unseen], manifest };
}

const byName = rememberedBy((stores: Store[]) =>
  groupBy(
    stores.flatMap((store) => unique(store.names).map((name) => ({ store, key: `${store.kind} ${name}` }))),
    ({ key }) => key,
  ),
);

/** What a workload means by a name. Several are variants, of which any one may be applied. */
export function findStores(stores: Store[], kind: StoreKind, name: string, user: Manifest): Store[] {
  const named = (byName(stores).get(`${kind} ${name}`) ?? [])
    .map(({ store }) => store)
    .filter((store) => mayShareNamespace(store.manifest.doc, user.doc));
  const closeness = ({ manifest: { doc, trail = [] } }: Store): number =>
    2 * trail.filter((folder) => user.trail?.includes(folder)).length +
    Number(doc.site.path === user.doc.site.path);
  const closest = Math.max(...named.map(closeness));
  return named.filter((store) => closeness(store) === closest);
}

/** Kustomize writes a hashed name into a reference only where it sees the two in one namespace. */
export function isInReach({ manifest: { doc, isHashed } }: Store, user: Manifest): boolean {
  if (!isHashed) return true;
  return (namespaceOf(doc) ?? 'default') === (namespaceOf(user.doc) ?? 'default');
}

export function nodesOf(store: Store): GraphNode[] {
  const { kind, names, scope, manifest } = store;
  const parent = storeId(kind, names[0], scope);
  const attributes = attributesOf(manifest.doc);
  const keys = uniqueBy(store.keys.toReversed(), ({ name }) => name).toReversed();
  const keyNodes = keys.map(({ name, site, digest: contents }) => ({
    id: keyId(store, name),
    type: kind === 'Secret' ? 'secret-key' : 'config-key',
    name,
    site,
    digest: contents,
    parent,
    attributes,
  }));
  const node: GraphNode = {
    id: parent,
    type: kind.toLowerCase(),
    name: withWildcards(names[0]),
    site: (field(manifest.doc, 'metadata', 'name') ?? manifest.doc).site,
    // A changed value is a change to its key alone, and does not reach the users of the other keys.
    digest: digest(String(keys.map(({ name }) => name).sort())),
    attributes,
  };
  return [node, ...keyNodes];
}

export function edgesOf(store: Store): Edge[] {
  const parent = storeId(store.kind, store.names[0], store.scope);
  return [
    ...store.keys.map(({ name, site }) => wired(parent, keyId(store, name), 'ContainsRule', site)),
    ...(store.manifest.files ?? []).map(({ key, path }) =>
      wired(fileId(path), keyId(store, key), 'GeneratorRule'),
    ),
  ];
}
