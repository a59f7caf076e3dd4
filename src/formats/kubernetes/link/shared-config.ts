// Teams often keep ConfigMaps and Secrets apart from their workloads, and apply both. Nothing wires the two
// together, so such an object is borrowed by convention: its keys count, but the workload stays open.
import { ancestorsOf, fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { stepAt } from '../../../model/site.js';
import { buildKustomization } from '../../kustomize/link/build.js';
import { kustomizeLayout } from '../../kustomize/link/layout.js';
import { podOf } from '../parse/kinds.js';
import { bundleOfFile, joinBundles, type Manifest } from './bundle.js';
import { plainFolders, type KubernetesRoot } from './roots.js';
import { storesIn } from './stores.js';

const SHARED_FOLDER = /^(\d+[-_])?(config(map|uration)?s?|config-maps?|secrets?|common|shared|base)$/;
/** Every application has a folder of this name, so it does not stand for one environment. */
const NO_ENVIRONMENT = /^(base|app|k8s|kubernetes|kustomize|manifests|deploy(ment)?s?|config|default)$/;

/** The objects of neighbouring sets that define one of the `wanted` names. */
export function borrowedConfig(project: Project, root: KubernetesRoot, wanted: Set<string>): Manifest[] {
  const offered =
    root.format === 'folder' ? besideFolder(project, root.path) : besideOverlay(project, root.path);
  return offered
    .filter((manifest) => storesIn(manifest).some(({ names }) => wanted.has(names[0])))
    .map((manifest) => {
      const { site } = manifest.doc;
      const reason = `${site.path} is applied separately`;
      return { ...manifest, openings: [{ site, reason }], via: [stepAt(site, 'is taken to be applied too')] };
    });
}

/** The parent folder, and the folders beside or inside this one whose name says that they are shared. */
function besideFolder(project: Project, folder: string): Manifest[] {
  const nearby = ancestorsOf(folder).slice(0, 2);
  const isShared = (other: string): boolean =>
    nearby.includes(other) || (nearby.includes(folderOf(other)) && SHARED_FOLDER.test(fileNameOf(other)));
  const files = project
    .ask(plainFolders, null)
    .filter(({ path }) => path !== folder && isShared(path))
    .flatMap(({ files }) => files);
  return joinBundles(files.map((path) => bundleOfFile(project, path))).manifests;
}

/** The overlays for the same environment that hold configuration and no workload. */
function besideOverlay(project: Project, folder: string): Manifest[] {
  const environment = fileNameOf(folder);
  if (NO_ENVIRONMENT.test(environment)) return [];
  return project
    .ask(kustomizeLayout, null)
    .overlays.filter((other) => other !== folder && fileNameOf(other) === environment)
    .flatMap((other) => project.ask(configOnlyOverlay, other));
}

const configOnlyOverlay = defineQuery('kustomize-config-only', (project, folder: string): Manifest[] => {
  const { manifests, gaps } = buildKustomization(project, folder);
  const mayHaveWorkloads = gaps.length > 0 || manifests.some(({ doc }) => podOf(doc));
  return mayHaveWorkloads ? [] : manifests.filter((manifest) => storesIn(manifest).length > 0);
});
