// The files of a deployment, and the ids of what they declare.
import type { NodeId } from '../../../api/index.js';
import { nodeId } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import type { Template } from '../parse/syntax.js';
import { outlineParser, templateParser } from '../parse/template.js';

/** Undefined where the file is absent, is not Bicep, or was not understood. */
export function templateAt(project: Project, path: string): Template | undefined {
  const template = outlineParser.matches(path) ? project.facts(templateParser, path) : undefined;
  return template?.incomplete === undefined ? template : undefined;
}

/** A template, and every Bicep file that it leads to. */
export function filesFrom(project: Project, root: string): string[] {
  const paths = new Set([root]);
  for (const path of paths) {
    for (const used of project.facts(outlineParser, path)?.uses ?? []) {
      if (outlineParser.matches(used) && project.kindOf(used) === 'file') paths.add(used);
    }
  }
  return [...paths];
}

/** Parameters, variables, resources and modules share one space of names. */
export function symbolId(name: string, path: string): NodeId {
  return nodeId('infra', name, path);
}

export function outputId(name: string, path: string): NodeId {
  return nodeId('infra', `output.${name}`, path);
}
