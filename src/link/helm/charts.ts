// Finds charts, their subcharts, and the values files that they are installed with.
import { childOf, fileNameOf, folderOf, resolvePath } from '../../model/paths.js';
import type { Project, Query, Root } from '../../model/project.js';
import { isYamlPath } from '../../parse/document/yaml.js';
import { chartParser, type ChartFacts, type Dependency } from '../../parse/helm/chart.js';
import { VALUES_FILE } from '../../parse/helm/values.js';

export interface ChartRoot extends Root {
  /** The file that is laid over `values.yaml`, if any. */
  valuesFile?: string;
  /** All the further values files of the chart. */
  valuesFiles: string[];
}

export interface Subchart extends Omit<Dependency, 'folder'> {
  /** Absent where the chart is remote or an archive. */
  folder?: string;
}

const VALUES_FOLDER = /^(values|envs?|environments?|overrides|stages)$/;
const ILLUSTRATION = /example|sample|template|schema|\.(dist|tmpl|enc)\./;
const ENVIRONMENT =
  /(^|[/._-])(dev(elop(ment)?)?|stag(e|ing)|stg|pre-?prod|prod(uction)?|prd|live|qa|uat|test(ing)?|sandbox|local|demo)\d*[/._-]/;

export const chartFolders: Query<null, string[]> = {
  name: 'helm-chart-folders',
  run: (project) => project.filesOf(chartParser).map(folderOf),
};

export function chartIn(project: Project, folder: string): ChartFacts | undefined {
  return project.facts(chartParser, childOf(folder, 'Chart.yaml'));
}

/** A library, or a chart that another one holds, is judged only through the charts that use it. */
export function findCharts(project: Project): ChartRoot[] {
  const folders = project.ask(chartFolders, null);
  const used = new Set(folders.flatMap((folder) => subchartsOf(project, folder)).map(({ folder }) => folder));
  return folders
    .filter((folder) => !used.has(folder) && chartIn(project, folder)?.isLibrary === false)
    .flatMap((path) => {
      const isOnlyChild = folders.filter((other) => folderOf(other) === folderOf(path)).length === 1;
      const homes = isOnlyChild && folderOf(path) !== '' ? [path, folderOf(path)] : [path];
      const valuesFiles = homes
        .flatMap((home) => valuesFilesIn(project, home))
        .filter((file) => file !== childOf(path, 'values.yaml'));
      return [undefined, ...valuesFiles].map((valuesFile) => ({ path, valuesFile, valuesFiles }));
    });
}

function valuesFilesIn(project: Project, folder: string): string[] {
  const { files, folders } = project.list(folder);
  const nested = folders.filter((inner) => VALUES_FOLDER.test(fileNameOf(inner)));
  return [
    ...files.filter((path) => VALUES_FILE.test(fileNameOf(path))),
    ...nested.flatMap((inner) =>
      project
        .filesUnder(inner)
        .filter((path) => (folderOf(path) === inner ? isYamlPath(path) : VALUES_FILE.test(fileNameOf(path)))),
    ),
  ].filter((path) => project.includes(path) && !ILLUSTRATION.test(fileNameOf(path)));
}

/** Whether a values file describes a whole installation, rather than one option that is combined with others. */
export function isEnvironmentFile(path: string): boolean {
  const tail = path.split('/').slice(fileNameOf(path).startsWith('values.y') ? -2 : -1);
  return ENVIRONMENT.test(tail.join('/')) && !/secret/.test(fileNameOf(path));
}

export function subchartsOf(project: Project, folder: string): Subchart[] {
  const declared = [
    ...(chartIn(project, folder)?.dependencies ?? []),
    ...(project.facts(chartParser, childOf(folder, 'requirements.yaml'))?.dependencies ?? []),
  ];
  const { folders, files } = project.list(childOf(folder, 'charts'));
  const vendored = folders.flatMap((inner) => {
    const chart = chartIn(project, inner);
    return chart ? [{ name: chart.name ?? fileNameOf(inner), folder: inner }] : [];
  });
  const archives = files
    .filter((path) => path.endsWith('.tgz'))
    .map((path) => ({ name: fileNameOf(path).replace(/-v?\d+\.\d.*$|\.tgz$/, '') }));
  const located = declared.map((dependency): Subchart => {
    const local = dependency.folder === undefined ? undefined : resolvePath(folder, dependency.folder);
    const isThere = local !== undefined && chartIn(project, local) !== undefined;
    return {
      ...dependency,
      folder: isThere ? local : vendored.find(({ name }) => name === dependency.name)?.folder,
    };
  });
  const undeclared = [...vendored, ...archives].filter(
    ({ name }) => !declared.some((other) => other.name === name),
  );
  return [...located, ...undeclared.map((chart) => ({ ...chart, conditions: [], importsValues: false }))];
}
