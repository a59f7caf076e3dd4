import type { NodeId } from '../../../api/index.js';
import { isDefined } from '../../../model/collections.js';
import type { Deployment, Runs } from '../../../model/deployment.js';
import { ENV_VAR_TO_INFRA_RULE, nodeId } from '../../../model/graph.js';
import { folderOf, resolvePath } from '../../../model/paths.js';
import type { Reference, Resource, Workload } from '../parse/facts.js';

const KINDS = { lambda: 'function', ecs: 'container' };

/** The file that declares a workload, and what its references mean there. */
export interface Declarer {
  path: string;
  /** Tells apart the deployments that one file makes in several stages. */
  stage?: string;
  resources: Resource[];
  targetOf(reference: Reference): NodeId | undefined;
}

export function deploymentOf(workload: Workload, declarer: Declarer): Deployment {
  const { platform, names, site, variables, openings } = workload;
  const place = [declarer.path, declarer.stage].filter(isDefined);
  return {
    id: nodeId(platform, names.join('/'), place.join('#')),
    label: `${KINDS[platform]} ${names.join('/')} (${place.join(', ')})`,
    platform,
    site,
    supplies: variables.map(({ references, ...variable }) => ({
      ...variable,
      resource: references.length === 1 && !references[0]?.isImport ? references[0]?.name : undefined,
      sources: references
        .map((reference) => declarer.targetOf(reference))
        .filter(isDefined)
        .map((id) => ({ id, rule: ENV_VAR_TO_INFRA_RULE })),
    })),
    openings,
    runs: runsOf(workload, declarer),
  };
}

function runsOf(
  { image, build, entrypoint, command, code, names }: Workload,
  { path, resources }: Declarer,
): Runs {
  const folder = folderOf(path);
  const runs: Runs = { image, entrypoint, command, folder, names: names.toReversed() };
  const context = build && resolvePath(folder, build.context);
  if (build && context !== undefined) {
    runs.build = {
      ...build,
      context,
      dockerfile: build.dockerfile && resolvePath(context, build.dockerfile),
    };
  }
  if (code) {
    const { layers, path: own, ...bundle } = code;
    const layerPaths = resources
      .filter(({ name }) => layers.includes(name))
      .map(({ layerPath }) => layerPath);
    // A layer alone is not the function's code.
    const paths = own === undefined ? [] : [own, ...layerPaths.filter(isDefined)];
    runs.bundle = {
      ...bundle,
      paths: paths.map((written) => resolvePath(folder, written)).filter(isDefined),
    };
  }
  return runs;
}
