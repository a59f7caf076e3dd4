// What may be passed to a chart when it is installed, besides the values that it is rendered with here.
import type { Opening } from '../../../model/deployment.js';
import { childrenOf, entriesOf, textOf, type Doc } from '../../../model/document.js';
import { childOf, fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { installParser } from '../parse/install.js';
import { valuesParser } from '../parse/values.js';
import type { ChartRoot } from './charts.js';
import { isEnvironmentFile, isEnvironmentFolder } from './values-files.js';

const SECRETS_FILE = /secret.*\.ya?ml/;
const VARIABLE_NAME = /^[A-Z][A-Z\d_]+$/;

export function otherValues(project: Project, root: ChartRoot): Opening[] {
  return [...(root.isComplete ? [] : otherValuesFiles(project, root)), ...project.ask(passedOnInstall, null)];
}

/** Which chart a command installs is mostly computed, so each may be given any of these. */
const passedOnInstall = defineQuery('helm-passed-on-install', (project): Opening[] =>
  project.filesOf(installParser).flatMap((path) =>
    (project.facts(installParser, path)?.variables ?? []).map(({ name, line }) => ({
      site: { path, line },
      reason: `${path} passes ${name} with --set`,
      prefix: name,
    })),
  ),
);

export const pathsSetOnInstall = defineQuery('helm-paths-set-on-install', (project): string[] =>
  project.filesOf(installParser).flatMap((path) => project.facts(installParser, path)?.paths ?? []),
);

/** It is the chart's one file in the folder of an environment, as helmfile and Argo CD lay them out. */
export function describesEnvironment({ valuesFile, valuesFiles }: ChartRoot): boolean {
  if (valuesFile === undefined || !isEnvironmentFolder(folderOf(valuesFile))) return false;
  const beside = valuesFiles.filter((other) => folderOf(other) === folderOf(valuesFile));
  return beside.filter((other) => !SECRETS_FILE.test(fileNameOf(other))).join() === valuesFile;
}

/** An environment's file may be passed along with this one, and is judged as a set of its own. */
function otherValuesFiles(project: Project, root: ChartRoot): Opening[] {
  const { path, valuesFile, valuesFiles } = root;
  if (valuesFile === undefined && !valuesFiles.some(isEnvironmentFile)) return [];
  const site = { path: valuesFile ?? childOf(path, 'Chart.yaml'), line: 1 };
  const further = { site, reason: 'the chart may be installed with a further values file' };
  if (!describesEnvironment(root)) return [further];
  return [{ ...further, isSpare: true }, ...inSecretsBeside(project, site.path)];
}

/** An encrypted file still shows its keys. */
function inSecretsBeside(project: Project, valuesFile: string): Opening[] {
  const files = project
    .list(folderOf(valuesFile))
    .files.filter((path) => SECRETS_FILE.test(fileNameOf(path)));
  return files.flatMap((path): Opening[] => {
    const site = { path, line: 1 };
    const values = project.facts(valuesParser, path)?.values;
    if (!values) return [{ site, reason: `${path} cannot be read` }];
    return variablesIn(values).map((name) => ({ site, reason: `${path} holds ${name}`, prefix: name }));
  });
}

function variablesIn(doc: Doc): string[] {
  const names = [...entriesOf(doc).map(([key]) => key), textOf(doc, 'name') ?? ''];
  return [...names.filter((name) => VARIABLE_NAME.test(name)), ...childrenOf(doc).flatMap(variablesIn)];
}
