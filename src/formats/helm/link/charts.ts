// Finds charts, their subcharts, and the values files that they are installed with.
import { groupBy } from '../../../model/collections.js';
import { childOf, fileNameOf, folderOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project, type Root } from '../../../model/project.js';
import { isYamlPath } from '../../../syntax/document/yaml.js';
import { chartParser, type ChartFacts, type Dependency } from '../parse/chart.js';
import { VALUES_FILE } from '../parse/values.js';
import { chartFor, strayValuesFiles } from './stray-values.js';
import { filesBeneath, isEnvironmentFile, isInstallable, isValuesFolder } from './values-files.js';

export interface ChartRoot extends Root {
  /** The file that is laid over `values.yaml`, if any. */
  valuesFile?: string;
  /** The common files that are passed before it. */
  beneath: string[];
  /** All the further values files of the chart. */
  valuesFiles: string[];
  /** Whether these files are all that the chart is installed with. */
  isComplete: boolean;
}

export interface Subchart extends Omit<Dependency, 'folder'> {
  /** Absent where the chart is remote or an archive. */
  folder?: string;
  /** It is copied in from elsewhere in the repository, by `helm dependency build`. */
  isCopied?: boolean;
}

export const chartFolders = defineQuery('helm-chart-folders', (project): string[] =>
  project.filesOf(chartParser).map(folderOf),
);

export function chartIn(project: Project, folder: string): ChartFacts | undefined {
  return project.facts(chartParser, childOf(folder, 'Chart.yaml'));
}

/** A library, or a chart that another one holds, is judged only through the charts that use it. */
export function findCharts(project: Project): ChartRoot[] {
  const folders = project.ask(chartFolders, null);
  const used = new Set(folders.flatMap((folder) => subchartsOf(project, folder)).map(({ folder }) => folder));
  const charts = folders.filter(
    (folder) => !used.has(folder) && chartIn(project, folder)?.isLibrary === false,
  );
  const own = new Map(charts.map((chart) => [chart, ownValuesFiles(project, chart, folders)]));
  const taken = new Set([...own.values()].flat());
  const strays = groupBy(
    project.ask(strayValuesFiles, null).filter((path) => !taken.has(path) && isInstallable(path)),
    (path) => chartFor(project, path, charts),
  );
  const withChart = [...own].flatMap(([path, near]) => {
    const valuesFiles = [...near, ...(strays.get(path) ?? [])];
    // With a values file for each of several environments, the bare defaults are only their common base.
    const defaults = near.filter(isEnvironmentFile).length < 2 ? [{ beneath: [] }] : [];
    return [...defaults, ...installations(valuesFiles)].map(({ valuesFile, beneath }: Layers) => {
      // Where a template makes the values, the tool that runs it passes more of them.
      const isComplete = near.some(
        (file) => file === valuesFile && isEnvironmentFile(file) && isYamlPath(file),
      );
      return { path, valuesFile, beneath, valuesFiles, isComplete };
    });
  });
  const withoutChart = installations(strays.get(undefined) ?? []).map(({ valuesFile, beneath }) => ({
    path: folderOf(valuesFile),
    valuesFile,
    beneath,
    valuesFiles: [],
    isComplete: isEnvironmentFile(valuesFile),
  }));
  return [...withChart, ...withoutChart];
}

type Layers = Pick<ChartRoot, 'valuesFile' | 'beneath'>;

/** A file that lies beneath others is never installed alone. */
function installations(files: string[]): Required<Layers>[] {
  const all = files.map((valuesFile) => ({ valuesFile, beneath: filesBeneath(valuesFile, files) }));
  const bases = new Set(all.flatMap(({ beneath }) => beneath));
  return all.filter(({ valuesFile }) => !bases.has(valuesFile));
}

function ownValuesFiles(project: Project, chart: string, charts: string[]): string[] {
  const isOnlyChild = charts.filter((other) => folderOf(other) === folderOf(chart)).length === 1;
  const homes = isOnlyChild && folderOf(chart) !== '' ? [chart, folderOf(chart)] : [chart];
  return homes
    .flatMap((home) => valuesFilesIn(project, home))
    .filter((file) => file !== childOf(chart, 'values.yaml'));
}

function valuesFilesIn(project: Project, folder: string): string[] {
  const { files, folders } = project.list(folder);
  const nested = folders.filter(isValuesFolder);
  return [
    ...files.filter((path) => VALUES_FILE.test(fileNameOf(path))),
    ...nested.flatMap((inner) =>
      project
        .filesUnder(inner)
        .filter((path) =>
          folderOf(path) === inner
            ? isYamlPath(path.replace(/\.gotmpl$/, ''))
            : VALUES_FILE.test(fileNameOf(path)),
        ),
    ),
  ].filter((path) => project.includes(path) && isInstallable(path));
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
      isCopied: isThere && !folders.includes(local) && !archives.some(({ name }) => name === dependency.name),
      folder: isThere ? local : vendored.find(({ name }) => name === dependency.name)?.folder,
    };
  });
  const undeclared = [...vendored, ...archives].filter(
    ({ name }) => !declared.some((other) => other.name === name),
  );
  return [...located, ...undeclared.map((chart) => ({ ...chart, conditions: [], tags: [], imports: [] }))];
}
