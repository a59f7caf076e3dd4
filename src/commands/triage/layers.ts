// `layers …` and `baseline`.
import type { GraphNode, RunOptions, Site } from '../../api/index.js';
import { sourceParser } from '../../code/parser.js';
import { suggestChoice } from '../../config/choices.js';
import { ignoredWarnings, workTreeOf } from '../../config/work-tree.js';
import { replaceFile } from '../../config/write.js';
import { inspect, type Inspection } from '../../engine/run.js';
import { Architecture } from '../../extensions/architecture/architecture.js';
import { baselinePath, byDepender, printBaseline } from '../../extensions/architecture/baseline.js';
import { labelOf, usedAs } from '../../extensions/architecture/label.js';
import { crossingsOf, skipFinder, violationsOf } from '../../extensions/architecture/violations.js';
import { compareText, unique, uniqueBy } from '../../model/collections.js';
import { UsageError } from '../../model/errors.js';
import { fileNode } from '../../model/graph.js';
import { formatSite } from '../../model/site.js';
import { counted } from '../../report/wording.js';
import { settingsOnDisk } from '../../source/settings.js';
import type { Answer } from './commands.js';
import { Selector } from './selection.js';
import { indented, table } from './text/layout.js';

interface Listed extends Site {
  id: string;
  type: string;
}

/** Source files that import nothing and read nothing are no part of the graph, but they are of a layer. */
export function architectureOf({ analysis, config, registry }: Inspection, ...named: string[]): Architecture {
  const names = config.layering.layers.map(({ name }) => name);
  if (names.length === 0) throw new UsageError('The config has no layers.', 'Define them under `layers`.');
  const unknown = named.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no layer \`${unknown}\`.`, suggestChoice(unknown, names));
  }
  const { graph, project } = analysis;
  const files = project.filesOf(sourceParser).map(fileNode);
  const nodes = new Map([...files.map((node) => [node.id, node] as const), ...graph.nodes]);
  const whole = {
    nodes,
    edges: graph.edges,
    edgesFrom: (id: string) => graph.edgesFrom(id),
    edgesTo: (id: string) => graph.edgesTo(id),
  };
  return new Architecture(whole, registry.layers);
}

export function members(layer: string | undefined, options: RunOptions): Promise<Answer> {
  return inspect(options, (inspection) => {
    const names = layer === undefined ? inspection.config.layering.layers.map(({ name }) => name) : [layer];
    const architecture = architectureOf(inspection, ...names);
    const layers = names.map((name) => ({
      name,
      members: listed(architecture, (node) => architecture.layersOf(node).includes(name)),
    }));
    const lines = layers.flatMap((one) => [
      `${one.name}: ${counted(one.members.length, 'member')}`,
      ...indented(nodeLines(one.members)),
    ]);
    return { data: { layers }, lines };
  });
}

export function layersOf(id: string, options: RunOptions): Promise<Answer> {
  return inspect(options, (inspection) => {
    const architecture = architectureOf(inspection);
    const selector = new Selector(architecture.graph);
    const nodes = selector
      .select(id)
      .nodes.map((node) => ({ id: selector.shorten(node.id), layers: architecture.membershipsOf(node) }));
    const rows = nodes.map((node) => [
      node.id,
      node.layers.map(({ layer, isPrivate }) => (isPrivate ? `${layer} (private)` : layer)).join(', ') ||
        'in no layer',
    ]);
    return { data: { nodes }, lines: table(rows) };
  });
}

export function unassigned(options: RunOptions): Promise<Answer> {
  return inspect(options, (inspection) => {
    const architecture = architectureOf(inspection);
    const { project } = inspection.analysis;
    const nodes = listed(
      architecture,
      (node) => architecture.isUnassigned(node) && project.includes(node.site.path),
    );
    return { data: { nodes }, lines: nodes.length > 0 ? nodeLines(nodes) : ['Everything is in a layer.'] };
  });
}

export function between(from: string, to: string | undefined, options: RunOptions): Promise<Answer> {
  return inspect(options, (inspection) => {
    const { layering } = inspection.config;
    const skipsOf = skipFinder(layering.skips);
    const found = crossingsOf(architectureOf(inspection, from, to ?? from), layering)
      .filter((one) => one.from === from && one.to === (to ?? one.to))
      .map((one) => ({
        ...one.site,
        depender: labelOf(one.depender),
        dependency: usedAs(one.dependency),
        layer: one.to,
        verdict: one.verdict !== 'allowed' && skipsOf(one).length > 0 ? 'skipped' : one.verdict,
      }));
    const dependencies = uniqueBy(found, (one) => JSON.stringify(one)).sort(bySite);
    const rows = dependencies.map((one) => [formatSite(one), one.dependency, one.layer, one.verdict]);
    const none = `${from} uses nothing in ${to ?? 'another layer'}.`;
    return { data: { dependencies }, lines: rows.length > 0 ? table(rows) : [none] };
  });
}

export function unused(options: RunOptions): Promise<Answer> {
  return inspect(options, (inspection) => {
    const { layering } = inspection.config;
    const crossings = crossingsOf(architectureOf(inspection), layering);
    const allowances = layering.allowances
      .filter(({ layer, grants }) => !crossings.some(({ from, to }) => from === layer && grants.includes(to)))
      .map(({ layer, entry }) => ({ layer, entry }));
    const lines = allowances.map(({ layer, entry }) => `${layer} may use ${entry}, and does not.`);
    return { data: { allowances }, lines: lines.length > 0 ? lines : ['Every allowance is used.'] };
  });
}

/** What the config's own `skip_violations` lets stand is not written a second time. */
export function writeBaseline(options: RunOptions): Promise<Answer> {
  const root = workTreeOf(options.repo);
  return inspect({ ...options, withoutBaseline: true }, (inspection) => {
    const { config, registry } = inspection;
    const skipsOf = skipFinder(config.layering.skips);
    const violations = byDepender(
      violationsOf(architectureOf(inspection), config.layering).filter((one) => skipsOf(one).length === 0),
    );
    const path = baselinePath(settingsOnDisk(root), registry.baseline);
    replaceFile(root, path, printBaseline(violations, registry.baseline));
    const count = counted(Object.values(violations).flat().length, 'violation');
    const lines = [`Wrote ${count} to ${path}. Commit that file.`, ...ignoredWarnings(root, path)];
    return { data: { path, violations }, lines };
  });
}

function listed({ graph }: Architecture, keep: (node: GraphNode) => boolean): Listed[] {
  const nodes = [...graph.nodes.values()].filter(keep);
  return nodes.map((node) => ({ id: labelOf(node), type: node.type, ...node.site })).sort(bySite);
}

function nodeLines(nodes: Listed[]): string[] {
  return unique(nodes.map((node) => (node.type === 'file' ? node.id : `${node.id}  ${formatSite(node)}`)));
}

function bySite(a: Site, b: Site): number {
  return compareText(a.path, b.path) || a.line - b.line;
}
