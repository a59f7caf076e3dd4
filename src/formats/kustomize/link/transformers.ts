// The fields of a kustomization that change every object: namespace, name, labels, annotations and images.
import { isDefined, lookup } from '../../../model/collections.js';
import { field, itemsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';
import type { Manifest } from '../../kubernetes/link/bundle.js';
import { containersOf, kindOf, nameOf, podOf } from '../../kubernetes/parse/kinds.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import type { Kustomization, Labels } from '../parse/kustomization.js';
import { editAt, withText } from './edit.js';
import { withDoc } from './patches.js';

const NEVER_RENAMED = new Set(['Namespace', 'CustomResourceDefinition', 'APIService']);
const MATCH_LABELS = ['spec', 'selector', 'matchLabels'];
const VAR = /\$\(([\w.-]+)\)/g;
const IMAGE = /^(?<name>[^@]*?)(?<tag>:[^:/@]*)?(?<digest>@.*)?$/;

type Naming = Pick<Kustomization, 'namespace' | 'namePrefix' | 'nameSuffix'>;

export function renamed(manifest: Manifest, { namespace, namePrefix, nameSuffix }: Naming): Manifest {
  let { doc } = manifest;
  if (namespace) {
    doc = withText(doc, ['metadata', kindOf(doc) === 'Namespace' ? 'name' : 'namespace'], namespace);
  }
  if ((namePrefix || nameSuffix) && !NEVER_RENAMED.has(kindOf(doc))) {
    doc = withText(doc, ['metadata', 'name'], namePrefix + nameOf(doc) + nameSuffix);
  }
  return withDoc(manifest, doc);
}

export function labelled(manifest: Manifest, { labels, annotations }: Kustomization): Manifest {
  const doc = labels.reduce(withLabels, manifest.doc);
  const holders = [[], lookup(TEMPLATE_PATHS, kindOf(doc))].filter(isDefined);
  return withDoc(
    manifest,
    withPairs(
      doc,
      holders.map((path) => [...path, 'metadata', 'annotations']),
      annotations,
    ),
  );
}

function withPairs(object: Doc, maps: string[][], pairs: [string, Doc][]): Doc {
  let doc = object;
  for (const map of maps) for (const [key, value] of pairs) doc = editAt(doc, [...map, key], () => [value]);
  return doc;
}

/** Kustomize knows where the built-in kinds keep their pods, and leaves those of custom resources alone. */
const TEMPLATE_PATHS: Record<string, string[]> = {
  ...Object.fromEntries(
    ['Deployment', 'ReplicaSet', 'DaemonSet', 'StatefulSet', 'Job', 'ReplicationController'].map((kind) => [
      kind,
      ['spec', 'template'],
    ]),
  ),
  CronJob: ['spec', 'jobTemplate', 'spec', 'template'],
};

function withLabels(object: Doc, { pairs, inTemplates, inSelectors }: Labels): Doc {
  const template = inTemplates ? lookup(TEMPLATE_PATHS, kindOf(object)) : undefined;
  const maps = [
    ['metadata', 'labels'],
    ...(template ? [[...template, 'metadata', 'labels']] : []),
    ...(inSelectors && kindOf(object) === 'Service' ? [['spec', 'selector']] : []),
    ...(inSelectors && template && field(object, ...MATCH_LABELS) ? [MATCH_LABELS] : []),
  ];
  return withPairs(object, maps, pairs);
}

export function withImages(workload: Doc, overrides: Doc[]): Doc {
  if (overrides.length === 0) return workload;
  return mapContainers(workload, (container) => {
    const image = textOf(container, 'image');
    return image === undefined
      ? container
      : withText(container, ['image'], overrides.reduce(overridden, image));
  });
}

/** Takes `vars` out of commands, where they would pass for variables that the container needs. */
export function withVarsFilled(workload: Doc, vars: Set<string>): Doc {
  const fillWord = (word: Doc): Doc => {
    if (typeof word.value !== 'string') return word;
    const value = word.value.replace(VAR, (written, name: string) => (vars.has(name) ? UNKNOWN : written));
    return { ...word, value };
  };
  const fillList = (list: Doc | undefined): Doc[] =>
    list ? [{ ...list, value: itemsOf(list).map(fillWord) }] : [];
  return mapContainers(workload, (container) =>
    ['command', 'args'].reduce((doc, key) => editAt(doc, [key], fillList), container),
  );
}

function mapContainers(workload: Doc, change: (container: Doc) => Doc): Doc {
  const containers = new Set(containersOf(podOf(workload)));
  const visit = (doc: Doc): Doc => (containers.has(doc) ? change(doc) : mapChildren(doc, visit));
  return containers.size > 0 ? visit(workload) : workload;
}

function overridden(image: string, override: Doc): string {
  const { name = image, tag = '', digest = '' } = IMAGE.exec(image)?.groups ?? {};
  if (![name, image].includes(textOf(override, 'name') ?? '')) return image;
  const [newTag, newDigest] = [textOf(override, 'newTag'), textOf(override, 'digest')];
  const newVersion = (newTag ? `:${newTag}` : '') + (newDigest ? `@${newDigest}` : '');
  return (textOf(override, 'newName') ?? name) + (newVersion || tag + digest);
}
