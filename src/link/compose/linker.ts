import type { Linker } from '../../model/project.js';

export const composeLinker: Linker = {
  name: 'compose',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
