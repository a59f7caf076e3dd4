// Airflow's pod tasks as deployments. Each file of tasks is a set.
import { deploymentSet, type Deployment } from '../../../model/deployment.js';
import { nodeId } from '../../../model/graph.js';
import { fileNameOf, folderOf } from '../../../model/paths.js';
import type { Linker } from '../../../model/project.js';
import { podTasksParser, type PodTask } from '../parse/pods.js';

export const airflowLinker: Linker = {
  name: 'airflow',
  parsers: [podTasksParser],
  rules: [],
  findRoots: (project) => project.filesOf(podTasksParser).map((path) => ({ path })),
  link(project, { path }) {
    const tasks = project.facts(podTasksParser, path)?.tasks ?? [];
    const names = tasks.map(({ name }) => name ?? fileNameOf(path).replace(/\.\w+$/, ''));
    const deployments = tasks.map((task, index) => {
      const name = names[index] ?? '';
      const earlier = names.slice(0, index).filter((other) => other === name).length;
      return deploymentOf(task, earlier > 0 ? `${name}.${earlier + 1}` : name, path);
    });
    return [deploymentSet(`airflow:${path}`, { deployments })];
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
