import { lookup } from '../../../model/collections.js';
import { entriesOf, field, fieldsOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { isOpaque } from '../../kubernetes/parse/outline.js';
import { mapDoc } from './edit.js';

/** The lists whose items are merged one by one, and the key that pairs them. Other lists are replaced. */
const MERGE_KEYS: Record<string, string> = {
  containers: 'name',
  initContainers: 'name',
  env: 'name',
  volumes: 'name',
  volumeMounts: 'mountPath',
  volumeDevices: 'devicePath',
  imagePullSecrets: 'name',
  webhooks: 'name',
  secrets: 'name',
  hostAliases: 'ip',
  ports: 'port',
};

/** Undefined where the patch deletes what it is applied to. */
export function strategicMerge(
  base: Doc | undefined,
  patch: Doc,
  mergesLists = true,
  key = '',
): Doc | undefined {
  const directive = textOf(patch, '$patch');
  if (patch.value === null || directive === 'delete') return undefined;
  if (Array.isArray(patch.value)) {
    return mergeLists(base, patch, mergesLists ? mergeKeyOf(key, patch) : undefined);
  }
  if (!fieldsOf(patch)) return patch;
  if (isOpaque(base) && directive !== 'replace') return base;
  const entries = new Map(directive === 'replace' ? [] : entriesOf(base));
  for (const [name, change] of entriesOf(patch).filter(([name]) => !name.startsWith('$'))) {
    const merged = strategicMerge(entries.get(name), change, mergesLists, name);
    if (merged) entries.set(name, merged);
    else entries.delete(name);
  }
  return mapDoc([...entries], (base ?? patch).site);
}

/** The ports of a container are paired by another key than those of a Service. */
function mergeKeyOf(key: string, list: Doc): string | undefined {
  return itemsOf(list).some((item) => field(item, 'containerPort'))
    ? 'containerPort'
    : lookup(MERGE_KEYS, key);
}

function mergeLists(base: Doc | undefined, patch: Doc, mergeKey: string | undefined): Doc {
  const isListDirective = (item: Doc): boolean => entriesOf(item).length === 1 && !!field(item, '$patch');
  const changes = itemsOf(patch).filter((item) => !isListDirective(item));
  if (mergeKey === undefined || changes.length < itemsOf(patch).length) return { ...patch, value: changes };
  const originals = itemsOf(base);
  const twinOf = (change: Doc): Doc | undefined =>
    originals.findLast((item) => textOf(item, mergeKey) === textOf(change, mergeKey));
  const patched = new Set(changes.map(twinOf));
  // Kustomize puts the patch's items first, which matters to a later patch that counts positions.
  const merged = changes.flatMap((change) => strategicMerge(twinOf(change), change) ?? []);
  return {
    site: (base ?? patch).site,
    value: [...merged, ...originals.filter((item) => !patched.has(item))],
  };
}
