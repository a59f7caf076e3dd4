import type { Binding } from '../../model/binding.js';
import type { Runs } from '../../model/deployment.js';
import type { Parser, Query } from '../../model/project.js';
import type { Site } from '../../model/site.js';
import { dockerfileParser } from '../../parse/dockerfile/parser.js';
import { bindContainer } from './container.js';
import { bindFunction } from './function/bundle.js';
import { BUILD_PARSERS } from './image/declared.js';

export const bindingParsers: Parser[] = [dockerfileParser, ...BUILD_PARSERS];

/** Finds the code that a deployment runs. */
export const bindDeployment: Query<{ runs: Runs; site: Site; platform: string }, Binding> = {
  name: 'binding',
  run(project, { runs, site }) {
    const isContainer = runs.image !== undefined || runs.build !== undefined;
    return runs.bundle && !isContainer
      ? bindFunction(project, runs.bundle, runs)
      : bindContainer(project, runs, site);
  },
};
