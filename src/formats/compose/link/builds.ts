// The images that Compose files build, for the deployments elsewhere that run them.
import type { Build } from '../../../bind/builds/facts.js';
import { childOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { composeParser } from '../parse/compose.js';
import { runsOf } from './runs.js';
import { loadStack } from './stack.js';

const buildsIn = defineQuery('compose-builds', (project, path: string): Build[] => {
  const stack = loadStack(project, [path]);
  return [...stack.services.values()].flatMap((service): Build[] => {
    const { build, image } = runsOf(project, service, stack);
    if (!build) return [];
    const { dockerfile = childOf(build.context, 'Dockerfile') } = build;
    const naming = image === undefined ? { image: service.name, unnamed: true } : { image };
    return [{ ...build, dockerfile, ...naming }];
  });
});

export function composeBuilds(project: Project): Build[] {
  return project.filesOf(composeParser).flatMap((path) => project.ask(buildsIn, path));
}
