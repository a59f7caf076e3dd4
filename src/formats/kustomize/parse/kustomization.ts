import type { Site } from '../../../api/index.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { isSafeToKeep, withoutCredentials } from '../../../model/secrets.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { outlineOf } from '../../kubernetes/parse/outline.js';
import { conceal } from '../../kubernetes/parse/payload.js';
import { inlinePatch, type PatchFacts } from './patch.js';

export const KUSTOMIZATION_NAMES = ['kustomization.yaml', 'kustomization.yml', 'Kustomization'];

/** A path or address, as it is written. */
export interface Entry {
  text: string;
  site: Site;
}

export interface Patch {
  site: Site;
  file?: Entry;
  inline?: PatchFacts;
  /** Selects objects by kind, name, namespace, labels or annotations. */
  target?: Doc;
  /** It may give its target another name, or another kind. */
  changesName?: boolean;
  changesKind?: boolean;
}

/** Labels for every object, and whether they also go on pod templates and into selectors. */
export interface Labels {
  pairs: [string, Doc][];
  inTemplates: boolean;
  inSelectors: boolean;
}

export interface Generator {
  kind: 'ConfigMap' | 'Secret';
  name: Entry;
  namespace?: string;
  behavior: string;
  isHashed: boolean;
  literals: [string, Doc][];
  envFiles: Entry[];
  /** Each is `path` or `key=path`. */
  files: Entry[];
}

export interface Kustomization extends Facts {
  isComponent: boolean;
  resources: Entry[];
  components: Entry[];
  generators: Generator[];
  patches: Patch[];
  /** Those of `patchesJson6902`, which run after names, labels and annotations are changed. */
  latePatches: Patch[];
  /** Each is a replacement, or has the `path` of a file of them. */
  replacements: Doc[];
  /** Files that configure generator and transformer plugins. An inline configuration has no text. */
  generatorPlugins: Entry[];
  transformerPlugins: Entry[];
  charts: Entry[];
  /** The names that Kustomize itself fills in where `$(NAME)` stands. */
  vars: { name: string; object?: Doc }[];
  /** The workloads whose count is set. */
  replicas: Entry[];
  /** Further files that must be there: schemas, and settings for transformers. */
  settingsFiles: Entry[];
  /** It brings a schema, which may say how the lists of custom resources merge. */
  hasSchema: boolean;
  annotations: [string, Doc][];
  images: Doc[];
  labels: Labels[];
  namespace?: string;
  namePrefix: string;
  nameSuffix: string;
}

export const kustomizationParser: Parser<Kustomization> = {
  name: 'kustomization',
  matches: (path) => KUSTOMIZATION_NAMES.includes(fileNameOf(path)),
  parse(file) {
    const [doc] = parseDocuments(file);
    // Flux has a resource of the same kind, which is often saved under the same file name.
    if (textOf(doc, 'apiVersion')?.includes('fluxcd.io')) return undefined;
    const listed = (...keys: string[]): Doc[] => keys.flatMap((key) => itemsOf(field(doc, key)));
    const isHashed = textOf(doc, 'generatorOptions', 'disableNameSuffixHash') !== 'true';
    return {
      isComponent: textOf(doc, 'kind') === 'Component',
      resources: listed('bases', 'resources').flatMap(addressOf),
      components: listed('components').flatMap(addressOf),
      generators: [
        ...listed('configMapGenerator').flatMap((item) => generatorOf('ConfigMap', item, isHashed)),
        ...listed('secretGenerator').flatMap((item) => generatorOf('Secret', item, isHashed)),
      ],
      patches: listed('patchesStrategicMerge', 'patches').flatMap(patchOf),
      latePatches: listed('patchesJson6902').flatMap(patchOf),
      replacements: listed('replacements'),
      generatorPlugins: listed('generators').map(pluginOf),
      transformerPlugins: listed('transformers').map(pluginOf),
      charts: listed('helmCharts', 'helmChartInflationGenerator').flatMap((chart) =>
        entryOf(field(chart, 'name') ?? field(chart, 'chartName')),
      ),
      vars: listed('vars').map((item) => ({
        name: textOf(item, 'name') ?? '',
        object: field(item, 'objref'),
      })),
      replicas: listed('replicas').flatMap((item) => entryOf(field(item, 'name'))),
      settingsFiles: [...listed('configurations', 'crds'), field(doc, 'openapi', 'path')].flatMap(entryOf),
      hasSchema: field(doc, 'openapi') !== undefined,
      annotations: entriesOf(field(doc, 'commonAnnotations')).map(([key, value]) => [
        key,
        isSafeToKeep(key, textOf(value) ?? '') ? value : outlineOf(value),
      ]),
      images: listed('images'),
      labels: [
        ...listed('labels').map(labelsOf),
        { pairs: entriesOf(field(doc, 'commonLabels')), inTemplates: true, inSelectors: true },
      ],
      namespace: textOf(doc, 'namespace'),
      namePrefix: textOf(doc, 'namePrefix') ?? '',
      nameSuffix: textOf(doc, 'nameSuffix') ?? '',
    };
  },
};

/** A file that holds one replacement or a list of them. */
export const replacementsParser: Parser<Facts & { replacements: Doc[] }> = {
  name: 'kustomize-replacements',
  matches: () => false,
  parse: (file) => ({
    replacements: parseDocuments(file)
      .flatMap((doc) => [doc, ...itemsOf(doc)])
      .filter((doc) => field(doc, 'targets')),
  }),
};

function entryOf(doc: Doc | undefined): Entry[] {
  const text = textOf(doc);
  return doc && text ? [{ text, site: doc.site }] : [];
}

function addressOf(doc: Doc | undefined): Entry[] {
  return entryOf(doc).map(({ text, site }) => ({ text: withoutCredentials(text), site }));
}

function pluginOf(doc: Doc): Entry {
  const text = textOf(doc) ?? '';
  return { text: /\n|^\{/.test(text) ? '' : withoutCredentials(text), site: doc.site };
}

function patchOf(doc: Doc): Patch[] {
  const [bare] = entryOf(doc);
  const [file] = bare && !bare.text.includes('\n') ? addressOf(doc) : addressOf(field(doc, 'path'));
  const common = {
    site: doc.site,
    target: field(doc, 'target'),
    changesName: textOf(doc, 'options', 'allowNameChange') === 'true',
    changesKind: textOf(doc, 'options', 'allowKindChange') === 'true',
  };
  if (file) return [{ ...common, file }];
  const [written] = bare ? [bare] : entryOf(field(doc, 'patch'));
  return written ? [{ ...common, inline: inlinePatch(written.text, written.site) }] : [];
}

function generatorOf(kind: Generator['kind'], doc: Doc, isHashed: boolean): Generator[] {
  const entries = (key: string): Entry[] => itemsOf(field(doc, key)).flatMap(entryOf);
  return entryOf(field(doc, 'name')).map((name) => ({
    kind,
    name,
    namespace: textOf(doc, 'namespace'),
    behavior: textOf(doc, 'behavior') ?? 'create',
    isHashed: isHashed && textOf(doc, 'options', 'disableNameSuffixHash') !== 'true',
    literals: entries('literals').flatMap(literalOf),
    envFiles: [...entryOf(field(doc, 'env')), ...entries('envs')],
    files: entries('files'),
  }));
}

function literalOf({ text, site }: Entry): [string, Doc][] {
  const equals = text.indexOf('=');
  if (equals === -1) return [];
  const value = text.slice(equals + 1).replace(/^(["'])(.*)\1$/s, '$2');
  return [[text.slice(0, equals), conceal({ site, value })]];
}

function labelsOf(item: Doc): Labels {
  const inSelectors = textOf(item, 'includeSelectors') === 'true';
  const inTemplates = inSelectors || textOf(item, 'includeTemplates') === 'true';
  return { pairs: entriesOf(field(item, 'pairs')), inTemplates, inSelectors };
}
