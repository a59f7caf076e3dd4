import type { Linker } from '../../model/project.js';

export const helmLinker: Linker = {
  name: 'helm',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
