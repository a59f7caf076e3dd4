import type { Linker } from '../../model/project.js';

export const cloudformationLinker: Linker = {
  name: 'cloudformation',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
