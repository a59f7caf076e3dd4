// What `kustomize build` would yield, step by step in the order that it takes.
import { uniqueBy } from '../../../model/collections.js';
import { LIMITS } from '../../../model/limits.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { formatSite } from '../../../model/site.js';
import { bundleOfFile, joinBundles, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { kindOf, nameOf, namespaceOf } from '../../kubernetes/parse/kinds.js';
import { kustomizationParser, type Entry, type Kustomization } from '../parse/kustomization.js';
import { transformersParser, type Transformer } from '../parse/transformer.js';
import { withReplicasSet, withTwinsChecked, withVarChecked } from './checks.js';
import { applyGenerator } from './generators.js';
import { kustomizationIn, missingFile, pathOf, unreachable, withUnseenEdit, type Layer } from './layer.js';
import { applyPatch, withDoc } from './patches.js';
import { applyReplacement } from './replacements.js';
import { labelled, renamed, withImages, withVarsFilled } from './transformers.js';

/** Built-in transformers that neither add nor take away a variable or a key. */
const HARMLESS_TRANSFORMER =
  /^(Label|Annotations|Namespace|Prefix|Suffix|PrefixSuffix|ReplicaCount|ImageTag)Transformer$/;
/** Bases that include each other many times over would otherwise take exponential time. */
const MAX_LAYERS = 2000;

interface Build {
  project: Project;
  /** The kustomizations that lead to this one. */
  chain: string[];
  spent: { layers: number };
  /** Whichever layer declares one, it is filled in everywhere once the build is done. */
  vars: Set<string>;
  schemas: { isGiven: boolean };
}

/** A component works on `incoming`, the objects of the kustomization that uses it. */
export function buildKustomization(project: Project, folder: string, incoming = joinBundles([])): Bundle {
  const vars = new Set<string>();
  const bundle = buildFolder(folder, incoming, {
    project,
    chain: [],
    spent: { layers: 0 },
    vars,
    schemas: { isGiven: false },
  });
  if (vars.size === 0) return bundle;
  const manifests = bundle.manifests.map((manifest) => ({
    ...manifest,
    doc: withVarsFilled(manifest.doc, vars),
  }));
  return { ...bundle, manifests };
}

function buildFolder(folder: string, incoming: Bundle, outer: Build): Bundle {
  const { project, chain, spent } = outer;
  const path = kustomizationIn(project, folder);
  if (path === undefined) return joinBundles([incoming, plainFolder(project, folder)]);
  const site = { path, line: 1 };
  if (chain.includes(folder)) return withUnseenEdit(incoming, site, 'the kustomization includes itself');
  if (chain.length > LIMITS.nesting || ++spent.layers > MAX_LAYERS) {
    return withUnseenEdit(incoming, site, 'too many kustomizations include one another');
  }
  const kustomization = project.facts(kustomizationParser, path);
  if (!kustomization) return withUnseenEdit(incoming, site, `${path} cannot be read`);

  const build = { ...outer, chain: [...chain, folder] };
  for (const { name } of kustomization.vars) build.vars.add(name);
  build.schemas.isGiven ||= kustomization.hasSchema;
  const { resources, generators, components, settingsFiles } = kustomization;
  let bundle = joinBundles([
    incoming,
    ...resources.map((entry) => load(entry, folder, build)),
    unseen(kustomization),
    {
      refusals: [...settingsFiles, ...kustomization.generatorPlugins].flatMap((entry) =>
        missingFile(project, folder, entry),
      ),
    },
  ]);
  const layer = { project, folder, kustomization, hasSchema: build.schemas.isGiven };
  bundle = withTwinsChecked(bundle, site);
  // Bases that repeat an object would multiply the work.
  bundle = { ...bundle, manifests: uniqueBy(bundle.manifests, identityOf) };
  for (const generator of generators) bundle = applyGenerator(bundle, generator, layer);
  for (const component of components) bundle = applyComponent(bundle, component, folder, build);
  bundle = kustomization.vars.reduce(withVarChecked, transformed(bundle, layer));
  const manifests = bundle.manifests.map((manifest) => ({
    ...manifest,
    trail: [...(manifest.trail ?? []), folder],
  }));
  return { ...bundle, manifests };
}

function transformed(incoming: Bundle, layer: Layer): Bundle {
  const { kustomization } = layer;
  const { patches, latePatches, replicas, images, replacements, transformerPlugins } = kustomization;
  let bundle = incoming;
  for (const patch of patches) bundle = applyPatch(bundle, patch, layer);
  bundle = withEach(bundle, (manifest) => labelled(renamed(manifest, kustomization), kustomization));
  for (const patch of latePatches) bundle = applyPatch(bundle, patch, layer);
  bundle = replicas.reduce(withReplicasSet, bundle);
  bundle = withEach(bundle, (manifest) => withDoc(manifest, withImages(manifest.doc, images)));
  for (const replacement of replacements) bundle = applyReplacement(bundle, replacement, layer);
  for (const plugin of transformerPlugins) bundle = applyPlugin(bundle, plugin, layer);
  return bundle;
}

function withEach(bundle: Bundle, change: (manifest: Manifest) => Manifest): Bundle {
  return { ...bundle, manifests: bundle.manifests.map(change) };
}

function identityOf({ doc }: Manifest): string {
  return [formatSite(doc.site), kindOf(doc), namespaceOf(doc), nameOf(doc)].join(' ');
}

function load(entry: Entry, folder: string, build: Build): Partial<Bundle> {
  const { project } = build;
  const path = pathOf(folder, entry);
  const kind = path === undefined ? undefined : project.kindOf(path);
  if (path === undefined || kind === undefined) return unreachable(project, folder, entry);
  if (kind === 'folder') {
    return buildFolder(path, joinBundles([{ refusals: unkustomized(project, path, entry) }]), build);
  }
  const contents = bundleOfFile(project, path);
  return contents.manifests ? contents : { gaps: [{ path }] };
}

function unkustomized(project: Project, folder: string, { site }: Entry): Refusal[] {
  if (kustomizationIn(project, folder) !== undefined) return [];
  return missingFile(project, folder, { text: 'kustomization.yaml', site });
}

/** Kustomize itself refuses a folder with no kustomization, but Flux writes one that lists its files. */
function plainFolder(project: Project, folder: string): Bundle {
  const files = project.list(folder).files.map((path) => bundleOfFile(project, path));
  return joinBundles([...files, { gaps: [{ path: folder }] }]);
}

function applyComponent(bundle: Bundle, entry: Entry, folder: string, build: Build): Bundle {
  const path = pathOf(folder, entry);
  if (path !== undefined && build.project.kindOf(path) === 'folder') return buildFolder(path, bundle, build);
  const absence = unreachable(build.project, folder, entry);
  const reason = 'a component is not in the repository';
  return withUnseenEdit(joinBundles([bundle, { ...absence, gaps: [] }]), entry.site, reason);
}

function unseen({ charts, generatorPlugins }: Kustomization): Partial<Bundle> {
  return {
    gaps: [
      ...charts.map(({ text, site }) => ({
        path: site.path,
        reason: `the chart ${text} is not rendered`,
        isRemote: true,
      })),
      ...generatorPlugins.map(({ site }) => ({ path: site.path, reason: 'a generator plugin is not run' })),
    ],
  };
}

function applyPlugin(bundle: Bundle, entry: Entry, { project, folder }: Layer): Bundle {
  const path = pathOf(folder, entry);
  const isFile = path !== undefined && project.kindOf(path) === 'file';
  const transformers = isFile ? project.facts(transformersParser, path)?.transformers : undefined;
  if (transformers?.every(({ kind }) => HARMLESS_TRANSFORMER.test(kind))) {
    return withEach(bundle, (manifest) => transformers.reduce(applyBuiltIn, manifest));
  }
  const refusals = missingFile(project, folder, entry);
  return withUnseenEdit(joinBundles([bundle, { refusals }]), entry.site, 'a transformer plugin is not run');
}

function applyBuiltIn(
  manifest: Manifest,
  { kind, prefix, suffix, namespace, renames }: Transformer,
): Manifest {
  if (/^(Label|Annotations|ReplicaCount)/.test(kind)) return { ...manifest, isPartial: true };
  const isRenamed = renames.includes('') || renames.includes(kindOf(manifest.doc));
  return renamed(manifest, {
    namespace,
    namePrefix: isRenamed ? prefix : '',
    nameSuffix: isRenamed ? suffix : '',
  });
}
