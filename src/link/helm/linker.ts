import type { Linker } from '../../model/project.js';
import { chartParser } from '../../parse/helm/chart.js';

export const helmLinker: Linker = {
  name: 'helm',
  parsers: [chartParser],
  rules: [],
  findRoots: () => [],
  link: () => [],
};
