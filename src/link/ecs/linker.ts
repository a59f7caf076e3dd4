import type { Linker } from '../../model/project.js';

export const ecsLinker: Linker = { name: 'ecs', parsers: [], rules: [], findRoots: () => [], link: () => [] };
