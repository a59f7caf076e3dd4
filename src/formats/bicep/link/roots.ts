// Which templates are deployed, and with which parameter files.
import { fileNameOf, folderOf } from '../../../model/paths.js';
import type { Project, Root } from '../../../model/project.js';
import { outlineParser } from '../parse/template.js';

export interface BicepRoot extends Root {
  /** A `.bicepparam` or JSON file. */
  parameters?: string;
  /** It has other parameter files too. */
  isOneOfMany?: boolean;
  /** It is kept for templates to call, and none does, so it deploys nothing. */
  isUncalled?: boolean;
}

const LIBRARY_FOLDER = /(?:^|\/)(?:modules?|core|lib|shared|common)(?:\/|$)/;
const PARAMETERS_FOLDER = /^(?:param(?:eter)?s|env(?:ironment)?s?)$/;

export function findRoots(project: Project): BicepRoot[] {
  const files = project.filesOf(outlineParser);
  const usesOf = (path: string): string[] => project.facts(outlineParser, path)?.uses ?? [];
  const templates = files.filter((path) => path.endsWith('.bicep'));
  const called = new Set(templates.flatMap(usesOf));
  const written = files.filter((path) => path.endsWith('.bicepparam'));
  return templates.flatMap((path): BicepRoot[] => {
    const own = written.filter((file) => usesOf(file)[0] === path);
    if (called.has(path) && own.length === 0) return [];
    const all = [...own, ...jsonParametersOf(project, path)];
    if (all.length > 0) return all.map((parameters) => ({ path, parameters, isOneOfMany: all.length > 1 }));
    // `infra/core/host/app.bicep` is a library's, but `core/infra/app.bicep` may be a project called so.
    const library = folderOf(path).replace(/^.*\b(?:infra\w*|bicep|deploy\w*)\b/, '');
    return [{ path, isUncalled: LIBRARY_FOLDER.test(library) && fileNameOf(path) !== 'main.bicep' }];
  });
}

/** `main.parameters.json`, `main.prod.parameters.json` and `parameters/main.prod.json` are for `main.bicep`. */
function jsonParametersOf(project: Project, template: string): string[] {
  const stem = fileNameOf(template).replace(/\.bicep$/, '');
  const { files, folders } = project.list(folderOf(template));
  const isAlone = stem === 'main' || files.filter((path) => path.endsWith('.bicep')).length === 1;
  const below = folders
    .filter((folder) => PARAMETERS_FOLDER.test(fileNameOf(folder)))
    .flatMap((folder) => project.list(folder).files);
  return [...files, ...below].filter((path) => {
    const words = fileNameOf(path).split('.');
    const isNamed = words[0] === stem || (isAlone && words[0] === 'parameters');
    return words.at(-1) === 'json' && isNamed && /param/.test(path.slice(folderOf(template).length));
  });
}
