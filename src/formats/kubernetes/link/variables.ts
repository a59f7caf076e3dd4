// A container's `env` and `envFrom`.
import type { Opening, Supply, Unresolved } from '../../../model/deployment.js';
import { digestOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { envId } from '../../../model/graph.js';
import { stepAt } from '../../../model/site.js';
import { addressesAt, isPartlyUnknown, valueAt, withWildcards } from '../parse/payload.js';
import {
  EDGE_RULES,
  follow,
  isCertainAbout,
  keysOf,
  missingKey,
  missingObject,
  type Reference,
  type Referrer,
} from './references.js';
import { storeId } from './stores.js';

export interface Variables {
  supplies: Supply[];
  openings: Opening[];
  unresolved: Unresolved[];
}

const EARLIER_VARIABLE = /\$\((\w+)\)/g;

export function variablesOf(container: Doc, referrer: Referrer): Variables {
  // `env` comes last, since it wins over `envFrom`.
  const parts = [
    ...entriesIn(field(container, 'envFrom')).map((entry) => fromStore(entry, referrer)),
    ...entriesIn(field(container, 'env')).map((entry) => fromEntry(entry, referrer)),
  ];
  return {
    supplies: parts.flatMap(({ supplies = [] }) => supplies),
    openings: parts.flatMap(({ openings = [] }) => openings),
    unresolved: parts.flatMap(({ unresolved = [] }) => unresolved),
  };
}

/** Where a placeholder stands for the whole list, it counts as one entry that cannot be read. */
function entriesIn(list: Doc | undefined): Doc[] {
  return list && list.value !== null && !Array.isArray(list.value) ? [list] : itemsOf(list);
}

function unreadable({ site }: Doc, prefix?: string): Partial<Variables> {
  return { openings: [{ site, reason: 'some of its variables are named when it is deployed', prefix }] };
}

function referenceIn(holder: Doc | undefined, suffix: string, referrer: Referrer): Reference | undefined {
  const configMap = field(holder, `configMap${suffix}`);
  if (configMap) return follow('ConfigMap', configMap, referrer);
  const secret = field(holder, `secret${suffix}`);
  return secret && follow('Secret', secret, referrer);
}

function fromStore(entry: Doc, referrer: Referrer): Partial<Variables> {
  const reference = referenceIn(entry, 'Ref', referrer);
  const prefix = textOf(entry, 'prefix');
  if (!reference || isPartlyUnknown(prefix ?? '')) return unreadable(entry);
  const { kind, name, site, stores } = reference;
  if (stores.length === 0) {
    const target = storeId(kind, name, referrer.scope);
    return {
      openings: [{ site, reason: `${kind} ${name} is made elsewhere`, prefix, target }],
      unresolved: missingObject(reference, referrer),
    };
  }
  const route = stores.flatMap(({ manifest }) => manifest.via ?? []);
  return {
    supplies: keysOf(reference).map((key) => ({
      name: (prefix ?? '') + key.name,
      site: key.site,
      value: key.value,
      addresses: key.addresses,
      digest: key.digest,
      via: [...route, stepAt(site, `\`envFrom\` loads all of ${kind} \`${name}\``)],
      sources: [{ id: key.id, rule: EDGE_RULES[kind] }],
    })),
    openings: stores
      .flatMap(({ openings }) => openings)
      .map((opening) => ({ ...opening, prefix: (prefix ?? '') + (opening.prefix ?? '') })),
    unresolved: missingObject(reference, referrer),
  };
}

function fromEntry(entry: Doc, referrer: Referrer): Partial<Variables> {
  if (entry.value === null) return {};
  const name = textOf(entry, 'name');
  if (name === undefined) return unreadable(entry);
  if (isPartlyUnknown(name)) return unreadable(entry, withWildcards(name).split('*')[0]);
  const { site } = field(entry, 'name') ?? entry;
  const valueFrom = field(entry, 'valueFrom');
  if (!valueFrom?.value) return { supplies: [{ name, site, ...literal(field(entry, 'value'), referrer) }] };

  const supply: Supply = { name, site, digest: digestOf(valueFrom) };
  const reference = referenceIn(valueFrom, 'KeyRef', referrer);
  if (!reference) return { supplies: [supply] };
  const keyDoc = field(valueFrom, 'configMapKeyRef', 'key') ?? field(valueFrom, 'secretKeyRef', 'key');
  const key = keysOf(reference).findLast((candidate) => candidate.name === textOf(keyDoc));
  if (key) {
    const sources = [{ id: key.id, rule: EDGE_RULES[reference.kind] }];
    return { supplies: [{ ...supply, value: key.value, addresses: key.addresses, sources }] };
  }
  // A required key that is missing stops the pod, which is one finding. An optional one leaves the variable unset.
  const staysUnset =
    reference.optional &&
    isCertainAbout(reference, textOf(keyDoc) ?? '') &&
    !isPartlyUnknown(textOf(keyDoc) ?? '');
  return {
    supplies: staysUnset ? [] : [supply],
    unresolved: [
      ...missingObject(reference, referrer).map((missing) => ({ ...missing, member: textOf(keyDoc) })),
      ...missingKey(reference, keyDoc, referrer),
    ],
  };
}

function literal(
  doc: Doc | undefined,
  { id }: Referrer,
): Pick<Supply, 'value' | 'digest' | 'addresses' | 'sources'> {
  const value = valueAt(doc);
  if (value) return { value };
  const sources = [...(textOf(doc) ?? '').matchAll(EARLIER_VARIABLE)].map(([, name = '']) => ({
    id: envId(name, id),
    rule: 'EnvExpansionRule',
  }));
  return { digest: digestOf(doc), addresses: addressesAt(doc), sources };
}
