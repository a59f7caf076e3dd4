import type { Linked } from '../model/analysis.js';
import type { Config } from '../model/config.js';
import type { Edge } from '../model/graph.js';

/** The links that no file wires: inferred from names, declared in the config, or confirmed by a person. */
export const stitch: (linked: Linked, config: Config) => Edge[] = () => [];
