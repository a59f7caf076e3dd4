// Airflow's pod tasks as deployments, in repositories that have a dbt project.
import type { Deployment } from '../../model/deployment.js';
import { nodeId } from '../../model/graph.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Linker, Query } from '../../model/project.js';
import { podTasksParser, type PodTask } from '../../parse/dbt/pods.js';
import { foldersBesideDbt } from './layout.js';

const DAG_FOLDER = /(^|[/_-])(dags?|airflow|composer|mwaa|orchestration)($|[/_-])/;

const filesWithPods: Query<string, string[]> = {
  name: 'airflow-pod-files',
  run(project, folder) {
    const files = project
      .list(folder)
      .files.filter((path) => /\.(py|ya?ml)$/.test(path) && project.includes(path));
    project.preload(podTasksParser, files);
    return files.filter((path) => project.facts(podTasksParser, path));
  },
};

export const podTasksLinker: Linker = {
  name: 'airflow',
  parsers: [],
  rules: [],
  findRoots: (project) =>
    foldersBesideDbt(project)
      .filter((folder) => DAG_FOLDER.test(folder))
      .flatMap((folder) => project.ask(filesWithPods, folder))
      .map((path) => ({ path })),
  link(project, { path }) {
    const tasks = project.facts(podTasksParser, path)?.tasks ?? [];
    const names = tasks.map(({ name }) => name ?? fileNameOf(path).replace(/\.\w+$/, ''));
    const deployments = tasks.map((task, index) => {
      const name = names[index] ?? '';
      const earlier = names.slice(0, index).filter((other) => other === name).length;
      return deploymentOf(task, earlier > 0 ? `${name}.${earlier + 1}` : name, path);
    });
    return [{ id: `airflow:${path}`, nodes: [], edges: [], deployments, unresolved: [], skipped: [] }];
  },
};

function deploymentOf(
  { line, image, entrypoint, command, variables, opening }: PodTask,
  name: string,
  path: string,
): Deployment {
  const site = { path, line };
  return {
    id: nodeId('k8s', `task/${name}`, path),
    label: `Airflow task ${name} (${path})`,
    platform: 'kubernetes',
    site,
    supplies: variables.map((variable) => ({ name: variable.name, site: { path, line: variable.line } })),
    openings: opening === undefined ? [] : [{ site, reason: opening }],
    runs: {
      image,
      entrypoint: entrypoint && { words: entrypoint, site },
      command: command && { words: command, site },
      folder: folderOf(path),
      names: [],
    },
  };
}
