// Cuts an object down to what bears on its contracts, which keeps facts small and free of payloads.
import {
  entriesOf,
  field,
  fieldsOf,
  itemsOf,
  mapChildren,
  textOf,
  type Doc,
} from '../../../model/document.js';
import { mayBeSecret } from '../../../model/secrets.js';
import { resourceType } from '../../../platforms/registry.js';
import { maskValues } from '../../helm/parse/mask.js';
import { kindOf, podOf, secretsMadeBy, settingsOf } from './kinds.js';
import { templateObjects, withTriggeredImages } from './openshift.js';
import { outlineOf } from './outline.js';
import { conceal, PAYLOAD_FIELDS, UNKNOWN } from './payload.js';

const HEADER = new Set([
  'apiVersion',
  'kind',
  'metadata',
  'type',
  '$patch',
  'roleRef',
  'subjects',
  'aggregationRule',
]);
const POD_HOLDERS = ['template', 'jobTemplate', 'jobTargetRef', 'containers'];
const IRRELEVANT = new Set([
  ...['resources', 'securityContext', 'affinity', 'tolerations', 'topologySpreadConstraints', 'strategy'],
  ...['managedFields', 'httpHeaders', 'filters', 'matches', 'triggers', 'params'],
  // It repeats the whole object, payload included.
  'kubectl.kubernetes.io/last-applied-configuration',
]);

/** The objects in a document: itself, or the items of a `List` or of an OpenShift `Template`. */
export function objectsIn(doc: Doc): Doc[] {
  const kind = kindOf(doc);
  if (kind.endsWith('List') && field(doc, 'items')) return itemsOf(field(doc, 'items')).flatMap(objectsIn);
  if (kind === 'Template') return templateObjects(doc).flatMap(whole);
  return whole(withTriggeredImages(doc));
}

function whole(object: Doc): Doc[] {
  return kindOf(object) === '' ? [] : [condense(object)];
}

/** Also serves for a patch, whose `kind` may be a stand-in, so payloads are concealed whatever the kind. */
export function condense(object: Doc): Doc {
  const isSecret = kindOf(object) === 'Secret';
  const entries = entriesOf(object).flatMap(([key, entry]): [string, Doc][] => {
    if (PAYLOAD_FIELDS.includes(key)) {
      return [[key, conceal(entry, isSecret && key === 'data' ? 'base64' : 'utf8')]];
    }
    if (key === 'spec' && settingsOf(object) && !podOf(object)) return [[key, maskValues(entry)]];
    if (key === 'rules' && kindOf(object).endsWith('Role')) return [[key, entry]];
    if (HEADER.has(key) || (key === 'spec' && specMatters(object))) return [[key, prune(entry)]];
    // A definition's schema can run to megabytes.
    const isBulky = kindOf(object) === 'CustomResourceDefinition';
    return [[key, isBulky ? { site: entry.site, value: UNKNOWN } : outlineOf(entry)]];
  });
  return { site: object.site, value: Object.fromEntries(entries) };
}

function specMatters(object: Doc): boolean {
  return (
    resourceType(kindOf(object)) !== undefined ||
    POD_HOLDERS.some((key) => field(object, 'spec', key)) ||
    secretsMadeBy(object).length > 0
  );
}

export function prune(doc: Doc): Doc {
  if (Array.isArray(doc.value)) return { ...doc, value: doc.value.map(prune) };
  if (!fieldsOf(doc)) return doc;
  return mapChildren(doc, (entry, key) => {
    if (IRRELEVANT.has(key)) return outlineOf(entry);
    return isPayload(key, doc) ? conceal(entry) : prune(entry);
  });
}

/** The data inside a custom resource, or a credential that is written straight into `env`. */
function isPayload(key: string, holder: Doc): boolean {
  if (key !== 'value') return PAYLOAD_FIELDS.includes(key) && fieldsOf(field(holder, key)) !== undefined;
  return mayBeSecret(textOf(holder, 'name') ?? '', textOf(holder, 'value') ?? '');
}
