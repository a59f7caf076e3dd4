// Renders every template of a release.
import { messageOf } from '../../../model/errors.js';
import { childOf, fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { UnseenPart } from '../../kubernetes/link/bundle.js';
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
}

export interface Rendering {
  files: RenderedFile[];
  /** The templates that could not be parsed or rendered. */
  gaps: UnseenPart[];
}

export function renderRelease(project: Project, release: Release, { takesOptions = false } = {}): Rendering {
  const engine: Engine = { definitions: new Map(), steps: 0, takesOptions };
  const rendering: Rendering = { files: [], gaps: [] };
  // Where two charts define one name, the outer one's wins, so it is loaded last.
  const charts = release.members
    .toReversed()
    .map((member) => ({ member, templates: loadTemplates(project, member, engine, rendering.gaps) }))
    .filter(({ member }) => !member.chart.isLibrary && isEnabled(member, release.values))
    .toReversed();
  for (const { member, templates } of charts) {
    const context = contextOf(project, release, member);
    for (const template of templates.filter(({ path }) => !fileNameOf(path).startsWith('_'))) {
      const { path } = template;
      context.set('Template', Dict.of({ Name: path, BasePath: childOf(member.folder, 'templates') }));
      try {
        rendering.files.push({ path, ...renderFile(engine, template, context) });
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
  { folder }: Member,
  engine: Engine,
  gaps: UnseenPart[],
): Definition[] {
  return filesBelow(project, childOf(folder, 'templates')).flatMap((path) => {
    if (project.failure(templateParser, path) !== undefined) {
      gaps.push({ path });
      return [];
    }
    const facts = project.facts(templateParser, path) ?? project.facts(anyTemplateParser, path);
    if (!facts) {
      gaps.push({ path, reason: project.failure(anyTemplateParser, path) });
      return [];
    }
    for (const { name, body } of [...facts.definitions, { name: path, body: facts.body }]) {
      engine.definitions.set(name, { path, body });
    }
    return project.includes(path) ? [{ path, body: facts.body }] : [];
  });
}

/** Excluded files are listed too, since they may define templates that the others include. */
function filesBelow(project: Project, folder: string): string[] {
  const { files, folders } = project.list(folder);
  return [...files, ...folders.flatMap((inner) => filesBelow(project, inner))];
}
