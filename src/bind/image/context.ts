// What a Dockerfile copies tells which folder it is built in.
import { maxBy } from '../../model/collections.js';
import { ancestorsOf, folderOf, resolvePath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { expand } from '../../syntax/template/placeholders.js';
import type { Recipe } from '../builds/facts.js';
import { dockerfileParser } from '../dockerfile/parser.js';
import { holdsSource } from '../layout.js';

/** The nearest folder at or above a Dockerfile in which most of what it copies exists. */
export function likelyContext(project: Project, dockerfile: string): string {
  const sources = copiedBy(project, dockerfile);
  const scoreOf = (folder: string): number =>
    foundIn(project, folder, sources) +
    (project.ask(holdsSource, folder) || !sources.includes('.') ? 0.5 : 0);
  return maxBy(ancestorsOf(folderOf(dockerfile)), scoreOf) ?? '';
}

/** False for a build that is out of date or was misread, whose context has nothing that the Dockerfile copies. */
export function findsItsFiles(project: Project, { context, dockerfile }: Recipe): boolean {
  const sources = dockerfile === undefined ? [] : copiedBy(project, dockerfile);
  return sources.length === 0 || foundIn(project, context, sources) > 0;
}

function copiedBy(project: Project, dockerfile: string): string[] {
  const { args = [], stages = [] } = project.facts(dockerfileParser, dockerfile) ?? {};
  const directives = [...args, ...stages.flatMap((stage) => stage.directives)];
  const defaults = new Map(
    directives.flatMap((one) => (one.kind === 'arg' && one.text ? [[one.name, one.text]] : [])),
  );
  return directives
    .flatMap((directive) => (directive.kind === 'copy' && !directive.from ? directive.sources : []))
    .map((source) => expand(source, (name) => defaults.get(name)).replace(/\/\*[^/]*$/, ''));
}

function foundIn(project: Project, folder: string, sources: string[]): number {
  return sources.filter((source) => project.kindOf(resolvePath(folder, source) ?? source)).length;
}
