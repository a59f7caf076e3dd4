import type { Linker } from '../../../model/project.js';
import { outlineParser } from '../parse/template.js';
import { type BicepRoot, findRoots } from './roots.js';
import { DECLARED_TWICE, PARAMETER_MISMATCH, REFERENCE_MISSING, UNCALLED_MODULE } from './rules.js';

const finder: Linker<BicepRoot> = {
  name: 'bicep',
  parsers: [outlineParser],
  rules: [REFERENCE_MISSING, PARAMETER_MISMATCH, DECLARED_TWICE],
  doubts: [UNCALLED_MODULE],
  findRoots,
  link: () => [],
  // Parameter files in JSON look like ARM's.
  runs: (project) => findRoots(project).flatMap(({ parameters }) => parameters ?? []),
};

export const bicepLinker: Linker<BicepRoot> = {
  ...finder,
  async load(): Promise<Linker<BicepRoot>> {
    const { setOf } = await import('./set.js');
    return { ...finder, link: (project, root) => [setOf(project, root)] };
  },
};
