import { groupBy } from '../../../model/collections.js';
import { field } from '../../../model/document.js';
import { ancestorsOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project, type Root } from '../../../model/project.js';
import { chartFolders } from '../../helm/link/charts.js';
import { kustomizationUses, kustomizeLayout } from '../../kustomize/link/layout.js';
import { kustomizationParser } from '../../kustomize/parse/kustomization.js';
import { kindOf, podOf } from '../parse/kinds.js';
import { manifestParser, TEMPLATE_SUFFIX } from '../parse/manifest.js';

export interface FolderRoot extends Root {
  format: 'folder';
  files: string[];
}

export interface KustomizeRoot extends Root {
  format: 'overlay' | 'component';
}

export type KubernetesRoot = FolderRoot | KustomizeRoot;

const PATCH_FILE = /(^|[/._-])patch(es)?[/._-]/;
const NEEDS_SELECTOR = new Set(['Deployment', 'StatefulSet', 'DaemonSet']);

export function findRoots(project: Project): KubernetesRoot[] {
  const { overlays, spareComponents } = project.ask(kustomizeLayout, null);
  return [
    ...project.ask(plainFolders, null),
    ...overlays.map((path): KustomizeRoot => ({ format: 'overlay', path })),
    ...spareComponents.map((path): KustomizeRoot => ({ format: 'component', path })),
  ];
}

/** The manifests that belong to no kustomization and no chart, by folder. */
export const plainFolders = defineQuery('kubernetes-folders', (project): FolderRoot[] => {
  const kustomizations = project.filesOf(kustomizationParser);
  const listed = new Set(kustomizations.flatMap((path) => project.ask(kustomizationUses, path).paths));
  const kustomized = new Set([...kustomizations, ...listed].map(folderOf));
  const charts = new Set(project.ask(chartFolders, null));
  const isInChart = (path: string): boolean =>
    ancestorsOf(path).some(
      (folder) => /(^|\/)(templates|crds)$/.test(folder) && charts.has(folderOf(folder)),
    );
  const isPlain = (path: string): boolean => {
    if (listed.has(path) || kustomizationParser.matches(path) || isInChart(path)) return false;
    const isSuperseded =
      TEMPLATE_SUFFIX.test(path) &&
      ['', '.yaml', '.yml'].some(
        (ending) => project.kindOf(path.replace(TEMPLATE_SUFFIX, ending)) === 'file',
      );
    if (isSuperseded || PATCH_FILE.test(path)) return false;
    // A file that its kustomization leaves out is not applied, unless it is a whole workload.
    return !kustomized.has(folderOf(path)) || project.ask(holdsWholeWorkload, path);
  };
  const folders = groupBy(project.filesOf(manifestParser).filter(isPlain), folderOf);
  return [...folders].map(([path, files]) => ({ format: 'folder', path, files }));
});

const holdsWholeWorkload = defineQuery('kubernetes-whole-workload', (project, path: string): boolean =>
  (project.facts(manifestParser, path)?.objects ?? []).some(
    (doc) => podOf(doc) && (!NEEDS_SELECTOR.has(kindOf(doc)) || field(doc, 'spec', 'selector')),
  ),
);
