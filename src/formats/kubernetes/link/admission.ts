// What the API server refuses, as far as it can be told from one object.
import type { Site } from '../../../api/index.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import type { Refusal } from '../../../model/refusal.js';
import { legacyValueOf } from '../../../syntax/document/legacy.js';
import { containersOf, isBuiltIn, kindOf, podOf } from '../parse/kinds.js';
import { isOpaque } from '../parse/outline.js';
import { isPartlyUnknown, withWildcards } from '../parse/payload.js';
import type { Manifest } from './bundle.js';
import { OBJECT_INVALID } from './rules.js';

interface Fault {
  name: string;
  site: Site;
  /** Goes on from the object's kind and name. */
  problem: string;
  remedy: string;
  related?: Site[];
  /** A field is empty, which a template's value may be only until it is passed. */
  isBlank?: boolean;
}

const CONTROLLERS = new Set(['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'Job', 'CronJob']);
/** Other tools have files with a `kind` too, so only these are taken for Kubernetes's own. */
const COMMON_KINDS = new Set([
  ...CONTROLLERS,
  ...['Pod', 'Service', 'ConfigMap', 'Secret', 'ServiceAccount', 'Ingress', 'PersistentVolumeClaim'],
  ...['Role', 'RoleBinding', 'ClusterRole', 'ClusterRoleBinding', 'NetworkPolicy', 'Namespace'],
  ...['HorizontalPodAutoscaler', 'PodDisruptionBudget'],
]);

export function refusedByServer(manifest: Manifest): Refusal[] {
  const { doc } = manifest;
  if (!COMMON_KINDS.has(kindOf(doc)) || !isBuiltIn(doc)) return [];
  const faults = [
    ...headerFaults(manifest),
    ...(CONTROLLERS.has(kindOf(doc)) ? workloadFaults(manifest) : []),
  ];
  // The object goes unnamed, so that renaming it does not make its faults new.
  return faults.map(({ problem, isBlank, ...fault }) => ({
    ...fault,
    rule: OBJECT_INVALID.id,
    message: `Kubernetes refuses this ${kindOf(doc)}: ${problem}.`,
    outside: isBlank ? { source: 'values', isAsked: false } : undefined,
  }));
}

/** Whether nothing unseen can add to what lies below these keys. */
function isSeen({ isPartial, partialUnder }: Manifest, ...keys: string[]): boolean {
  return !isPartial || (partialUnder !== undefined && !keys.some((key) => partialUnder.includes(key)));
}

function isEmpty(doc: Doc | undefined): doc is Doc {
  return doc?.value === null || doc?.value === '';
}

function headerFaults(manifest: Manifest): Fault[] {
  const { doc } = manifest;
  const [kind, metadata, name] = [field(doc, 'kind'), field(doc, 'metadata'), field(doc, 'metadata', 'name')];
  const faults: Fault[] = [];
  if (!kind || !isSeen(manifest, '')) return faults;
  if (metadata && !textOf(doc, 'apiVersion')) {
    const remedy = 'Give it one. In a template, check that `-}}` does not join it to the comment above.';
    faults.push({ name: 'apiVersion', site: kind.site, problem: 'it has no `apiVersion`', remedy });
  }
  if (kind.isRepeated && metadata?.isRepeated) {
    const problem = '`kind` and `metadata` stand twice in one document, so the object above it is lost';
    faults.push({ name: 'kind', site: kind.site, problem, remedy: 'Put `---` between the two objects.' });
  }
  if (isEmpty(name) && !field(metadata, 'generateName')) faults.push(blank('metadata.name', name));
  return faults;
}

function blank(name: string, { site }: Doc): Fault {
  return { name, site, problem: `\`${name}\` is empty`, remedy: `Give \`${name}\` a value.`, isBlank: true };
}

function workloadFaults(manifest: Manifest): Fault[] {
  const { doc } = manifest;
  const pod = podOf(doc);
  const containers = containersOf(pod);
  // A container with no image is a fragment that some tool merges into a whole one.
  if (!pod || !containers.every((container) => field(container, 'image'))) return [];
  return [
    ...emptyPod(pod, manifest),
    ...scalarStrategy(doc),
    ...selectorFaults(pod, manifest),
    ...containers.flatMap((container) => [
      ...variableFaults(container),
      ...mountFaults(container, pod, manifest),
    ]),
  ];
}

function emptyPod(pod: Doc, manifest: Manifest): Fault[] {
  const list = field(pod, 'spec', 'containers');
  if (!list || itemsOf(list).length > 0 || isOpaque(list) || !isSeen(manifest, 'containers')) return [];
  const problem = 'its `containers` is no list of containers';
  return [{ name: 'containers', site: list.site, problem, remedy: 'Give it at least one container.' }];
}

function scalarStrategy(object: Doc): Fault[] {
  const name = kindOf(object) === 'Deployment' ? 'strategy' : 'updateStrategy';
  const strategy = field(object, 'spec', name);
  if (!strategy || textOf(strategy) === undefined || isOpaque(strategy)) return [];
  const remedy = 'Write a map with a `type`. In a template, print it with `toYaml`.';
  return [{ name, site: strategy.site, problem: `its \`${name}\` is text, and must be a map`, remedy }];
}

function selectorFaults(pod: Doc, manifest: Manifest): Fault[] {
  const labels = field(pod, 'metadata', 'labels');
  const hasUnknownKeys = isOpaque(labels) || entriesOf(labels).some(([key]) => isPartlyUnknown(key));
  if (!labels || hasUnknownKeys || !isSeen(manifest, 'labels', 'metadata', 'template')) return [];
  return entriesOf(field(manifest.doc, 'spec', 'selector', 'matchLabels')).flatMap(([name, wanted]) => {
    const label = field(labels, name);
    if (textOf(label) === textOf(wanted) || isPartlyUnknown(name) || [label, wanted].some(isOpaque)) {
      return [];
    }
    return {
      name,
      site: wanted.site,
      related: [(label ?? labels).site],
      problem: `its selector's \`${name}\` does not match the labels of its own template`,
      remedy: `Give \`${name}\` the same value in \`matchLabels\` and in the template's labels.`,
    };
  });
}

function variableFaults(container: Doc): Fault[] {
  return itemsOf(field(container, 'env')).flatMap((entry) => {
    const [name, value] = [withWildcards(textOf(entry, 'name') ?? '*'), field(entry, 'value')];
    // Kustomize may put `yes` in quotes on the way.
    const type = value && typeof legacyValueOf(value) === 'number' ? 'number' : typeof value?.value;
    if (!value || (type !== 'number' && type !== 'boolean')) return [];
    const problem = `the value of \`${name}\` is a ${type}, and must be a string`;
    return { name, site: value.site, problem, remedy: 'Put the value in quotes.' };
  });
}

function mountFaults(container: Doc, pod: Doc, manifest: Manifest): Fault[] {
  const lists = [field(pod, 'spec', 'volumes'), field(manifest.doc, 'spec', 'volumeClaimTemplates')];
  const names = lists.flatMap(itemsOf).map((one) => textOf(one, 'name') ?? textOf(one, 'metadata', 'name'));
  const mayGainList = !lists[0] || (kindOf(manifest.doc) === 'StatefulSet' && !lists[1]);
  // With no selector it is a patch, whose volumes are in the object that it is for.
  const isWhole =
    kindOf(manifest.doc).endsWith('Job') || field(manifest.doc, 'spec', 'selector') !== undefined;
  const areAllKnown =
    isWhole &&
    isSeen(manifest, 'volumes', 'volumeClaimTemplates', ...(mayGainList ? ['spec'] : [])) &&
    !lists.some(isOpaque) &&
    names.every((name) => name !== undefined && !isPartlyUnknown(name));
  return itemsOf(field(container, 'volumeMounts')).flatMap((mount) => {
    const [name, path] = [textOf(mount, 'name'), field(mount, 'mountPath')];
    if (isEmpty(path)) return blank('mountPath', path);
    if (!areAllKnown || !name || isPartlyUnknown(name) || names.includes(name)) return [];
    return {
      name,
      site: mount.site,
      related: [(lists[0] ?? pod).site],
      problem: `a container mounts \`${name}\`, but the pod has no such volume`,
      remedy: `Declare the volume \`${name}\`, or update the mount.`,
    };
  });
}
