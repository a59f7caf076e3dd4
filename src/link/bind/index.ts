import type { Binding } from '../../model/binding.js';
import type { Parser, Query } from '../../model/project.js';
import { dockerfileParser } from '../../parse/dockerfile/parser.js';
import { bindContainer } from './container.js';
import { bindFunction } from './function/bundle.js';
import { BUILD_PARSERS } from './image/declared.js';
import type { Container } from './startup/start.js';

export const bindingParsers: Parser[] = [dockerfileParser, ...BUILD_PARSERS];

/** Finds the code that a deployment runs. */
export const bindDeployment: Query<Container, Binding> = {
  name: 'binding',
  run(project, deployment) {
    const { bundle, image, build } = deployment.runs;
    const isFunction = bundle && image === undefined && !build;
    return isFunction ? bindFunction(project, bundle, deployment.runs) : bindContainer(project, deployment);
  },
};
