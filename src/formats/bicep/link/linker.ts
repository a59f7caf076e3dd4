import type { Linker } from '../../../model/project.js';
import { outlineParser } from '../parse/template.js';
import { type BicepRoot, findRoots } from './roots.js';
import { DECLARED_TWICE, PARAMETER_MISMATCH, REFERENCE_MISSING, UNCALLED_MODULE } from './rules.js';
import { setOf } from './set.js';

export const bicepLinker: Linker<BicepRoot> = {
  name: 'bicep',
  parsers: [outlineParser],
  rules: [REFERENCE_MISSING, PARAMETER_MISMATCH, DECLARED_TWICE],
  doubts: [UNCALLED_MODULE],
  findRoots,
  link: (project, root) => [setOf(project, root)],
};
