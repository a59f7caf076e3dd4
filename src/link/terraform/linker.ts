import type { Linker } from '../../model/project.js';

export const terraformLinker: Linker = {
  name: 'terraform',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
