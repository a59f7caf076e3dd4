// Renders every template of a release.
import { Minimatch } from 'minimatch';
import { messageOf } from '../../../model/errors.js';
import { ancestorsOf, childOf, fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { UnseenPart } from '../../kubernetes/link/bundle.js';
import { helmignoreParser } from '../parse/helmignore.js';
import { anyTemplateParser, templateParser } from '../parse/template.js';
import { contextOf } from './built-ins.js';
import type { Definition, Engine, Observations } from './engine/context.js';
import { renderFile } from './engine/execute.js';
import { Dict, RenderError, type Traced } from './engine/value.js';
import { isEnabled, type Member, type Release } from './release.js';

export interface RenderedFile {
  path: string;
  text: Traced;
  seen: Observations;
  /** It is a test, or the config leaves it out. Helm renders it all the same. */
  isLeftOut: boolean;
}

export interface Rendering {
  files: RenderedFile[];
  /** The templates that could not be parsed or rendered. */
  gaps: UnseenPart[];
  /** The named templates and the files of every chart. */
  definitions: Map<string, Definition>;
}

export function renderRelease(project: Project, release: Release, { takesOptions = false } = {}): Rendering {
  const engine: Engine = { definitions: new Map(), steps: 0, takesOptions };
  const rendering: Rendering = { files: [], gaps: [], definitions: engine.definitions };
  // Where two charts define one name, the outer one's wins, so it is loaded last.
  const charts = release.members
    .toReversed()
    .map((member) => ({ member, templates: loadTemplates(project, member, release, rendering) }))
    .filter(({ member }) => !member.chart.isLibrary && isEnabled(member, release.values))
    .toReversed();
  for (const { member, templates } of charts) {
    const context = contextOf(project, release, member);
    const basePath = nameIn(release, member, childOf(member.folder, 'templates'));
    for (const template of templates.filter(({ path }) => !fileNameOf(path).startsWith('_'))) {
      const { path } = template;
      context.set('Template', Dict.of({ Name: nameIn(release, member, path), BasePath: basePath }));
      try {
        rendering.files.push({
          path,
          isLeftOut: !project.includes(path),
          ...renderFile(engine, template, context),
        });
      } catch (error) {
        rendering.gaps.push({ path, reason: `the template cannot be rendered: ${causeOf(error)}` });
      }
    }
  }
  return rendering;
}

function causeOf(error: unknown): string {
  if (error instanceof RenderError) return messageOf(error);
  if (error instanceof RangeError) return 'it is too large or too deeply nested';
  throw error;
}

/** Makes a chart's named templates and files known to `include`, and returns the files. */
function loadTemplates(
  project: Project,
  member: Member,
  release: Release,
  rendering: Rendering,
): Definition[] {
  const { gaps, definitions } = rendering;
  return templatesOf(project, member.folder).flatMap((path) => {
    if (project.failure(templateParser, path) !== undefined) {
      gaps.push({ path });
      return [];
    }
    const facts = project.facts(templateParser, path) ?? project.facts(anyTemplateParser, path);
    if (!facts) {
      gaps.push({ path, reason: project.failure(anyTemplateParser, path) });
      return [];
    }
    for (const { name, body } of [
      ...facts.definitions,
      { name: nameIn(release, member, path), body: facts.body },
    ]) {
      definitions.set(name, { path, body });
    }
    return project.includes(path, path) ? [{ path, body: facts.body }] : [];
  });
}

/** Helm knows a file by the names of the charts that lead to it, whatever their folders are called. */
function nameIn({ members: [root] }: Release, { folder, keys }: Member, path: string): string {
  return `${[root?.name, ...keys].join('/charts/')}/${pathIn(folder, path)}`;
}

function pathIn(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

function templatesOf(project: Project, chart: string): string[] {
  const { globs = [] } = project.facts(helmignoreParser, childOf(chart, '.helmignore')) ?? {};
  const ignored = ['templates/.?*', ...globs].map((glob) => new Minimatch(glob, { dot: true }));
  const isIgnored = (path: string): boolean => path !== '' && ignored.some((glob) => glob.match(path));
  return filesBelow(project, childOf(chart, 'templates')).filter(
    (path) => !ancestorsOf(pathIn(chart, path)).some(isIgnored),
  );
}

/** Excluded files are listed too, since they may define templates that the others include. */
function filesBelow(project: Project, folder: string): string[] {
  const { files, folders } = project.list(folder);
  return [...files, ...folders.flatMap((inner) => filesBelow(project, inner))];
}
