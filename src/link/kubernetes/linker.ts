import { groupBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Linker, Root } from '../../model/project.js';
import { manifestParser } from '../../parse/kubernetes/manifest.js';
import { bundleOfFile, joinBundles } from './bundle.js';
import { linkBundle } from './deployment-set.js';
import { KEY_MISSING, OBJECT_MISSING } from './rules.js';

interface FolderRoot extends Root {
  files: string[];
}

export const kubernetesLinker: Linker<FolderRoot> = {
  name: 'kubernetes',
  parsers: [manifestParser],
  rules: [OBJECT_MISSING, KEY_MISSING],
  findRoots: (project) =>
    [...groupBy(project.filesOf(manifestParser), folderOf)].map(([path, files]) => ({ path, files })),
  link(project, { path, files }) {
    const bundle = joinBundles(files.map((file) => bundleOfFile(project, file)));
    return [linkBundle(bundle, { id: `kubernetes:${path}`, scope: path, folder: path })];
  },
};
