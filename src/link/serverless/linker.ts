import type { Linker } from '../../model/project.js';

export const serverlessLinker: Linker = {
  name: 'serverless',
  parsers: [],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
