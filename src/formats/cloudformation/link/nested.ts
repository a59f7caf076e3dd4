// The contract between a template and a nested stack whose own template is in the repository.
import type { NodeId, Site } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { fileId } from '../../../model/graph.js';
import { folderOf, resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Resource, TemplateFacts } from '../parse/facts.js';
import { templateParser } from '../parse/template.js';
import { logicalId, outputId } from './nodes.js';
import { OUTPUT_MISSING, PARAMETER_MISMATCH } from './rules.js';

export interface Child {
  path: string;
  facts: TemplateFacts;
}

export function childOf(project: Project, { nested }: Resource, parent: string): Child | undefined {
  const path = nested && resolvePath(folderOf(parent), nested.path);
  const facts = path === undefined ? undefined : project.facts(templateParser, path);
  return path === undefined || !facts ? undefined : { path, facts };
}

export function missingOutput(
  name: string,
  { path, facts }: Child,
  use: { site: Site; source: NodeId },
): Unresolved {
  return {
    rule: OUTPUT_MISSING.id,
    name,
    target: outputId(name, path),
    parent: fileId(path),
    ...use,
    certainty: facts.isOpen ? 'unknown' : 'absent',
    message: `The nested stack ${path} has no output \`${name}\`, but its parent uses it.`,
    remedy: `Declare the output \`${name}\` in ${path}, or stop using it in ${use.site.path}.`,
  };
}

export function mismatchedParameters(stack: Resource, { path, facts }: Child, source: NodeId): Unresolved[] {
  const given = stack.nested?.arguments;
  if (!given) return [];
  const common = { rule: PARAMETER_MISMATCH.id, source };
  const undeclared = given
    .filter(({ name }) => !facts.parameters.some((parameter) => parameter.name === name))
    .map(({ name, site }): Unresolved => ({
      ...common,
      name,
      target: logicalId(name, path),
      parent: fileId(path),
      site,
      certainty: facts.isOpen ? 'unknown' : 'absent',
      message: `The nested stack ${path} is passed \`${name}\`, but declares no such parameter.`,
      remedy: `Declare \`${name}\` in ${path}, or stop passing it in ${site.path}.`,
    }));
  const omitted = facts.parameters
    .filter(({ name, isRequired }) => isRequired && !given.some((argument) => argument.name === name))
    .map(({ name, site }): Unresolved => ({
      ...common,
      name,
      target: logicalId(name, path),
      site: stack.site,
      provider: site,
      certainty: 'absent',
      message: `The nested stack ${path} requires the parameter \`${name}\`, but is not passed it.`,
      remedy: `Pass \`${name}\` in ${stack.site.path}, or give it a default.`,
    }));
  return [...undeclared, ...omitted];
}
