import { deploymentSet, type Opening } from '../../../model/deployment.js';
import { resolvePath } from '../../../model/paths.js';
import type { Linker, Project } from '../../../model/project.js';
import { deploymentOf } from '../../cloudformation/link/deployment.js';
import { renderStepsParser, WORKFLOWS } from '../parse/render-steps.js';
import { taskDefinitionParser } from '../parse/task-definition.js';

export const ecsLinker: Linker = {
  name: 'ecs',
  parsers: [taskDefinitionParser, renderStepsParser],
  rules: [],
  findRoots: (project) => project.filesOf(taskDefinitionParser).map((path) => ({ path })),
  link(project, { path }) {
    const facts = project.facts(taskDefinitionParser, path);
    if (!facts) return [];
    const deployments = facts.containers.map((container) => {
      const openings = [...container.openings, ...addedByWorkflows(project, path, container.names.at(-1))];
      return deploymentOf({ ...container, openings }, { path, resources: [], targetOf: () => undefined });
    });
    return [deploymentSet(`ecs:${path}`, { deployments })];
  },
};

function addedByWorkflows(project: Project, path: string, name: string | undefined): Opening[] {
  return project
    .filesOf(renderStepsParser, WORKFLOWS)
    .flatMap((workflow) => project.facts(renderStepsParser, workflow)?.steps ?? [])
    .filter(({ file = path, container = name }) => resolvePath('', file) === path && container === name)
    .map(({ site }) => ({ site, reason: `${site.path} adds variables when it deploys the task` }));
}
