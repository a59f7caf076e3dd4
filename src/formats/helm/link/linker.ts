import type { DeploymentSet } from '../../../model/deployment.js';
import { entriesOf } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Linker, Project } from '../../../model/project.js';
import { joinBundles, type Manifest } from '../../kubernetes/link/bundle.js';
import { linkBundle } from '../../kubernetes/link/deployment-set.js';
import { KEY_MISSING, OBJECT_MISSING } from '../../kubernetes/link/rules.js';
import { podOf } from '../../kubernetes/parse/kinds.js';
import { chartParser } from '../parse/chart.js';
import { installParser } from '../parse/install.js';
import { templateParser } from '../parse/template.js';
import { chartIn, findCharts, type ChartRoot } from './charts.js';
import { MAY_BE_PASSED } from './doubts.js';
import { missingTemplates, missingValues } from './missing.js';
import { bundleOf } from './objects.js';
import { describesEnvironment, otherValues } from './on-install.js';
import { withAllOptions } from './options.js';
import { misnamedFlags, orphanedOverrides } from './orphans.js';
import { refusalsOf } from './refusals.js';
import { loadRelease, type Release } from './release.js';
import { renderRelease } from './render.js';
import { RENDER_FAILS, TEMPLATE_MISSING, VALUE_MISSING } from './rules.js';
import { valueEdges, valueNodes } from './value-graph.js';

export const helmLinker: Linker<ChartRoot> = {
  name: 'helm',
  parsers: [chartParser, templateParser, installParser],
  rules: [VALUE_MISSING, TEMPLATE_MISSING, RENDER_FAILS, OBJECT_MISSING, KEY_MISSING],
  doubts: [MAY_BE_PASSED],
  findRoots: findCharts,
  link: (project, root) =>
    chartIn(project, root.path) ? linkChart(project, root) : linkValuesAlone(project, root),
};

function linkChart(project: Project, root: ChartRoot): DeploymentSet[] {
  const { path, valuesFile, isComplete } = root;
  const scope = valuesFile ?? path;
  const release = loadRelease(project, path, layersOf(root));
  const installation = { project, root, release, scope };
  const place = { id: `helm:${scope}`, scope, folder: path, name: release.members[0]?.name };
  // Rendered without some of its values, a chart would seem to have lost whatever they give it.
  if (release.gaps.some(({ isRemote }) => !isRemote)) return [linkBundle(joinBundles([release]), place)];

  const rendering = renderRelease(project, release);

  const bundle = joinBundles([
    release,
    { gaps: rendering.gaps },
    ...rendering.files.map((file) => bundleOf(file, !isComplete && !describesEnvironment(root))),
  ]);
  const further = otherValues(project, root);
  const manifests = [...bundle.manifests, ...unseenPart(release, bundle.manifests)].map((manifest) => ({
    ...manifest,
    openings: [...(manifest.openings ?? []), ...further],
  }));
  const set = linkBundle({ ...bundle, manifests }, place);
  const usual = {
    ...set,
    unresolved: [
      ...missingValues(rendering, set, installation),
      ...missingTemplates(rendering, installation),
      ...orphanedOverrides(rendering, installation),
      ...misnamedFlags(rendering, installation),
      ...set.unresolved,
    ],
    refusals: refusalsOf(rendering, set, installation),
    nodes: [...set.nodes, ...valueNodes(release.values, scope)],
    edges: [...set.edges, ...valueEdges(rendering.files, release.values, set, scope)],
  };
  const hasOptions = valuesFile === undefined && rendering.files.some(({ seen }) => seen.hasOptions);
  return hasOptions ? [usual, withAllOptions(project, release, place, usual)] : [usual];
}

/** The chart is someone else's, so the values are all there is to go by. They count only if they name an image. */
function linkValuesAlone(project: Project, root: ChartRoot): DeploymentSet[] {
  const { path, valuesFile = path } = root;
  const release = loadRelease(project, path, layersOf(root));
  const openings = otherValues(project, root);
  const manifests = release.gaps.length > 0 ? [] : [{ ...asManifest(release, fileNameOf(path)), openings }];
  const set = linkBundle(joinBundles([{ manifests }]), {
    id: `helm:${valuesFile}`,
    scope: valuesFile,
    folder: path,
  });
  return set.deployments.length > 0 ? [set] : [];
}

function layersOf({ beneath, valuesFile }: ChartRoot): string[] {
  return valuesFile === undefined ? beneath : [...beneath, valuesFile];
}

/** The values that go to dependencies which cannot be rendered. With no workload in sight, one of those makes it. */
function unseenPart(release: Release, rendered: Manifest[]): Manifest[] {
  const { members, unseenValues, values } = release;
  if (unseenValues.length === 0) return [];
  const rendersWorkloads = rendered.some(({ doc }) => podOf(doc));
  const isUnseen = (key: string): boolean =>
    key === 'global' || unseenValues.some((keys) => keys.length === 1 && keys[0] === key);
  const entries = entriesOf(values).filter(([key]) => !rendersWorkloads || isUnseen(key));
  return [asManifest({ values: { ...values, value: Object.fromEntries(entries) } }, members[0]?.name ?? '')];
}

/** Flux's way to write "some chart, with these values". */
function asManifest({ values }: Pick<Release, 'values'>, name: string): Manifest {
  const { site } = values;
  const kind = { site, value: 'HelmRelease' };
  const metadata = { site, value: { name: { site, value: name } } };
  return { doc: { site, value: { kind, metadata, spec: { site, value: { values } } } } };
}
