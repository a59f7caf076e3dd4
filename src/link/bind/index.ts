import type { Binding } from '../../model/binding.js';
import type { Runs } from '../../model/deployment.js';
import type { Parser, Query } from '../../model/project.js';
import type { Site } from '../../model/site.js';

export const bindingParsers: Parser[] = [];

/** Finds the code that a deployment runs. */
export const bindDeployment: Query<{ runs: Runs; site: Site; platform: string }, Binding> = {
  name: 'binding',
  run: () => ({
    unbound: 'nothing ties it to code',
    confidence: 1,
    evidence: [],
    supplies: [],
    openings: [],
    reads: [],
  }),
};
