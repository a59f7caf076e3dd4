import type { Binding } from '../model/binding.js';
import { unique } from '../model/collections.js';
import type { Deployment } from '../model/deployment.js';
import { defineQuery, type Parser, type Project } from '../model/project.js';
import { bindByVariables } from './by-variables.js';
import { bindContainer, originOf } from './container.js';
import { dockerfileParser } from './dockerfile/parser.js';
import { bindFunction } from './function/bundle.js';
import { BUILD_PARSERS } from './image/declared.js';
import { isLikely } from './image/origin.js';
import type { Container } from './startup/start.js';

export const bindingParsers: Parser[] = [dockerfileParser, ...BUILD_PARSERS];

/** Finds the code that a deployment runs. */
export const bindDeployment = defineQuery('binding', (project, deployment: Container): Binding => {
  const { bundle, image, build } = deployment.runs;
  const isFunction = bundle && image === undefined && !build;
  return isFunction
    ? bindFunction(project, bundle, deployment.runs)
    : bindContainer(project, deployment, originOf(project, deployment));
});

/** Goes by what a deployment says that it runs and, where that leaves a doubt, by the variables that it gets. */
export function bindingOf(project: Project, { runs, site, platform, supplies }: Deployment): Binding {
  const binding = project.ask(bindDeployment, { runs, site, platform });
  const isSettled = binding.scope ? isLikely(binding) : binding.runsNoSource;
  if (isSettled === true || runs.image === undefined) return binding;
  const variables = unique(supplies.filter(({ implicit }) => !implicit).map(({ name }) => name));
  return project.ask(bindByVariables, { runs, site, platform, variables }) ?? binding;
}
