import type { DeploymentSet, Opening } from '../../model/deployment.js';
import { childOf } from '../../model/paths.js';
import type { Linker, Project } from '../../model/project.js';
import { chartParser } from '../../parse/helm/chart.js';
import { templateParser } from '../../parse/helm/template.js';
import { joinBundles } from '../kubernetes/bundle.js';
import { linkBundle } from '../kubernetes/deployment-set.js';
import { KEY_MISSING, OBJECT_MISSING } from '../kubernetes/rules.js';
import { findCharts, isEnvironmentFile, type ChartRoot } from './charts.js';
import { missingTemplates, missingValues } from './missing.js';
import { bundleOf } from './objects.js';
import { loadRelease } from './release.js';
import { renderRelease } from './render.js';
import { TEMPLATE_MISSING, VALUE_MISSING } from './rules.js';
import { valueEdges, valueNodes } from './value-graph.js';

export const helmLinker: Linker<ChartRoot> = {
  name: 'helm',
  parsers: [chartParser, templateParser],
  rules: [VALUE_MISSING, TEMPLATE_MISSING, OBJECT_MISSING, KEY_MISSING],
  findRoots: (project) => findCharts(project).filter(isInstalled),
  link: (project, root) => [linkChart(project, root)],
};

/** With a values file for each of several environments, the bare defaults are only their common base. */
function isInstalled({ valuesFile, valuesFiles }: ChartRoot): boolean {
  return valuesFile !== undefined || valuesFiles.filter(isEnvironmentFile).length < 2;
}

function linkChart(project: Project, root: ChartRoot): DeploymentSet {
  const { path, valuesFile } = root;
  const scope = valuesFile ?? path;
  const release = loadRelease(project, path, valuesFile);
  const installation = { project, root, release, scope };
  const isComplete = valuesFile !== undefined && isEnvironmentFile(valuesFile);
  const place = { id: `helm:${scope}`, scope, folder: path, name: release.members[0]?.name };
  // Rendered without some of its values, a chart would seem to have lost whatever they give it.
  if (release.gaps.some(({ isRemote }) => !isRemote)) return linkBundle(joinBundles([release]), place);

  const rendering = renderRelease(project, release);
  const unresolved = [
    ...missingValues(rendering, installation),
    ...missingTemplates(rendering, installation),
  ];
  const bundle = joinBundles([
    release,
    { gaps: rendering.gaps, unresolved },
    ...rendering.files.map((file) => bundleOf(file, !isComplete)),
  ]);
  const further = isComplete ? [] : otherValuesFiles(root);
  const manifests = bundle.manifests.map((manifest) => ({
    ...manifest,
    openings: [...(manifest.openings ?? []), ...further],
  }));
  const set = linkBundle({ ...bundle, manifests }, place);
  return {
    ...set,
    nodes: [...set.nodes, ...valueNodes(release.values, scope)],
    edges: [...set.edges, ...valueEdges(rendering.files, release.values, set, scope)],
  };
}

/** An environment's file may be passed along with this one, and is judged as a set of its own. */
function otherValuesFiles({ path, valuesFile, valuesFiles }: ChartRoot): Opening[] {
  if (valuesFile === undefined && !valuesFiles.some(isEnvironmentFile)) return [];
  const site = { path: valuesFile ?? childOf(path, 'Chart.yaml'), line: 1 };
  return [{ site, reason: 'the chart may be installed with a further values file' }];
}
