// Which kustomizations are deployed as they stand, and which files belong to one.
import { folderOf } from '../../../model/paths.js';
import { defineQuery } from '../../../model/project.js';
import { kustomizationParser } from '../parse/kustomization.js';
import { pathOf } from './layer.js';

export interface Layout {
  /** The folders of the kustomizations that no other one uses. */
  overlays: string[];
  /** The folders of the components that nothing uses. */
  spareComponents: string[];
}

interface Uses {
  isComponent: boolean;
  paths: string[];
}

/** The files and folders that one kustomization file lists. */
export const kustomizationUses = defineQuery('kustomization-uses', (project, path: string): Uses => {
  const facts = project.facts(kustomizationParser, path);
  if (!facts) return { isComponent: false, paths: [] };
  const { isComponent, resources, components, patches, generatorPlugins, transformerPlugins } = facts;
  const patchFiles = [...patches, ...facts.latePatches].flatMap(({ file }) => file ?? []);
  const entries = [...resources, ...components, ...patchFiles, ...generatorPlugins, ...transformerPlugins];
  const paths = entries.flatMap((entry) => pathOf(folderOf(path), entry) ?? []);
  return { isComponent, paths: paths.filter((used) => used !== folderOf(path)) };
});

export const kustomizeLayout = defineQuery('kustomize-layout', (project): Layout => {
  const all = project
    .filesOf(kustomizationParser)
    .map((path) => ({ folder: folderOf(path), ...project.ask(kustomizationUses, path) }));
  const components = new Set(all.filter(({ isComponent }) => isComponent).map(({ folder }) => folder));
  const used = new Set(all.flatMap(({ paths }) => paths));
  const unused = all.map(({ folder }) => folder).filter((folder) => !used.has(folder));
  return {
    overlays: unused.filter((folder) => !components.has(folder)),
    spareComponents: unused.filter((folder) => components.has(folder)),
  };
});
