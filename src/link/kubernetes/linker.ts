import type { Linker } from '../../model/project.js';

export const kubernetesLinker: Linker = {
  name: 'kubernetes',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
