// Django keeps a file of settings for each stage, and loads only the one that a variable chooses.
import { STAGE_NAMES, UNDEPLOYED_STAGES } from '../../../conventions/stages.js';
import { withDoubts } from '../../../model/doubt.js';
import { lazy } from '../../../model/lazy.js';
import { fileNameOf, folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { valueOf, type Value } from '../../../model/value.js';
import { MAY_NOT_RUN } from '../../doubts.js';
import type { FoundRead } from '../../evaluate/file-usage.js';
import { usageOf } from '../../folder-usage.js';
import { importsOf } from '../../imports/imports.js';
import { under, whereUnset } from '../../settings/layer.js';

const DJANGO_SETTINGS = 'DJANGO_SETTINGS_MODULE';

const STAGE = `(${[...STAGE_NAMES, ...UNDEPLOYED_STAGES].join('|')})`;
const DJANGO_FILE = new RegExp(String.raw`(^|/)(settings[/_]${STAGE}|${STAGE}_settings)\.py$`);

/** What is known of how a Django project is started. */
interface Django {
  /** All the source files in reach. */
  files: string[];
  /** The settings modules that its scripts fall back on. */
  defaults: Value[];
}

export function inDjangoStages(project: Project, reads: FoundRead[], files: string[]): FoundRead[] {
  const defaults = lazy(() =>
    files
      .flatMap((path) => usageOf(project, path)?.assigned ?? [])
      .flatMap(({ name, value }) => (name === DJANGO_SETTINGS && value) || []),
  );
  return reads.flatMap((read) =>
    DJANGO_FILE.test(read.site.path)
      ? inDjangoSettings(project, read, { files, defaults: defaults() })
      : [read],
  );
}

function inDjangoSettings(project: Project, read: FoundRead, { files, defaults }: Django): FoundRead[] {
  const loaders = loadersOf(project, read.site.path, files);
  // With no script that names a module, or with one for all stages that imports this one, it is chosen otherwise.
  if (defaults.length === 0 || !loaders.every((path) => DJANGO_FILE.test(path))) return [read];
  const modules = loaders.flatMap(moduleNamesOf).map(valueOf);
  const chosen = modules.map((is) => under(read, { name: DJANGO_SETTINGS, is }));
  const matching = defaults.filter(({ digest }) => modules.some((module) => module.digest === digest));
  const byDefault = whereUnset(read, DJANGO_SETTINGS);
  if (matching.length === defaults.length) return [...chosen, byDefault];
  // A start script may name other settings, unseen.
  const unsure = { ...byDefault, elsewhere: 'the project may be started with other settings' };
  return [...chosen, matching.length > 0 ? unsure : withDoubts(unsure, MAY_NOT_RUN)];
}

/** A settings file, and those beside it that import it. */
function loadersOf(project: Project, path: string, files: string[]): string[] {
  const siblings = files.filter(
    (file) => folderOf(file) === folderOf(path) && fileNameOf(file).endsWith('.py'),
  );
  const loaders = new Set([path]);
  for (const loaded of loaders) {
    for (const sibling of siblings) {
      if (importsOf(project, sibling).some((one) => one.files.includes(loaded))) loaders.add(sibling);
    }
  }
  return [...loaders];
}

/** Any folder above a module may be on Python's path. */
function moduleNamesOf(path: string): string[] {
  const segments = path.replace(/\.py$/, '').split('/');
  return segments.map((_, position) => segments.slice(position).join('.'));
}
