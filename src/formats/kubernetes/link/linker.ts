import type { Linker, Project } from '../../../model/project.js';
import { buildKustomization } from '../../kustomize/link/build.js';
import { BUILD_FAILS, PATH_MISSING, TARGET_MISSING } from '../../kustomize/link/rules.js';
import { tryComponent } from '../../kustomize/link/spare-component.js';
import { kustomizationParser } from '../../kustomize/parse/kustomization.js';
import { manifestParser } from '../parse/manifest.js';
import { bundleOfFile, joinBundles, type Bundle } from './bundle.js';
import { linkBundle } from './deployment-set.js';
import { SET_ON_INSTALL, UNREAD_MANIFEST } from './doubts.js';
import { findRoots, type KubernetesRoot } from './roots.js';
import { KEY_MISSING, OBJECT_INVALID, OBJECT_MISSING } from './rules.js';
import { borrowedConfig } from './shared-config.js';

/** Serves folders of manifests and kustomizations, which compete for the same files. */
export const kubernetesLinker: Linker<KubernetesRoot> = {
  name: 'kubernetes',
  parsers: [manifestParser, kustomizationParser],
  rules: [OBJECT_MISSING, KEY_MISSING, OBJECT_INVALID, PATH_MISSING, TARGET_MISSING, BUILD_FAILS],
  doubts: [UNREAD_MANIFEST, SET_ON_INSTALL],
  sharing: async () => (await import('./sharing.js')).sharing,
  findRoots,
  link(project, root) {
    const bundle = bundleOf(project, root);
    if (!bundle) return [];
    const { path, format } = root;
    const id = `${format === 'folder' ? 'kubernetes' : 'kustomize'}:${path}`;
    const place = { id, scope: path, folder: path };
    const set = linkBundle(bundle, place);
    const missing = set.unresolved.filter(({ rule }) => rule === OBJECT_MISSING.id).map(({ name }) => name);
    const manifests = missing.length > 0 ? borrowedConfig(project, root, new Set(missing)) : [];
    return [manifests.length > 0 ? linkBundle(joinBundles([bundle, { manifests }]), place) : set];
  },
};

function bundleOf(project: Project, root: KubernetesRoot): Bundle | undefined {
  switch (root.format) {
    case 'folder':
      return joinBundles(root.files.map((file) => bundleOfFile(project, file)));
    case 'overlay':
      return buildKustomization(project, root.path);
    case 'component':
      return tryComponent(project, root.path);
  }
}
