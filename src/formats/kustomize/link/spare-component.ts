// A component that nothing uses is there for users to switch on, so it is tried on the base that it patches.
import { compareText } from '../../../model/collections.js';
import { digestOf } from '../../../model/document.js';
import { sharedDepth } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { joinBundles, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { storesIn } from '../../kubernetes/link/stores.js';
import { podOf } from '../../kubernetes/parse/kinds.js';
import { buildKustomization } from './build.js';
import { kustomizeLayout } from './layout.js';
import { TARGET_MISSING } from './rules.js';

const MAX_HOSTS_TRIED = 10;

/** The objects of the nearest overlay that the component changes, less the workloads that it leaves alone. */
export function tryComponent(project: Project, component: string): Bundle | undefined {
  const hosts = project
    .ask(kustomizeLayout, null)
    .overlays.toSorted(
      (a, b) =>
        sharedDepth(b, component) - sharedDepth(a, component) ||
        a.split('/').length - b.split('/').length ||
        compareText(a, b),
    );
  for (const host of hosts.slice(0, MAX_HOSTS_TRIED)) {
    const { manifests: before, gaps } = buildKustomization(project, host);
    const after = buildKustomization(project, component, joinBundles([{ manifests: before, gaps }]));
    const untouched = new Set(before.map(({ doc }) => digestOf(doc)));
    const isChanged = ({ doc }: Manifest): boolean => !untouched.has(digestOf(doc));
    const changed = after.manifests.filter(isChanged);
    const changesStores = changed.some((manifest) => storesIn(manifest).length > 0);
    if (!changesStores && !changed.some(({ doc }) => podOf(doc))) continue;
    return {
      manifests: after.manifests.filter(
        (manifest) => changesStores || !podOf(manifest.doc) || isChanged(manifest),
      ),
      gaps: after.gaps,
      // It may be meant to follow another component, which brings what it patches.
      unresolved: after.unresolved.filter(({ rule }) => rule !== TARGET_MISSING.id),
      refusals: [],
    };
  }
  return undefined;
}
