// `graph`: the whole graph, one layer, what surrounds a node, or the layers alone.
import type { Graph, NodeId, RunOptions } from '../../api/index.js';
import { readPageAssets } from '../../bundle/assets.js';
import { inspect, type Inspection } from '../../engine/run.js';
import { Architecture } from '../../extensions/architecture/architecture.js';
import { labelOf, usedAs } from '../../extensions/architecture/label.js';
import { crossingsOf, type Crossing } from '../../extensions/architecture/violations.js';
import { compareText, groupBy, unique } from '../../model/collections.js';
import { idShortener, walk } from '../../model/traversal.js';
import { GRAPH_FORMATS, type GraphFormat } from '../../report/graph/formats.js';
import { pictureOf, type Picture } from '../../report/graph/picture.js';
import { formatHtml } from '../../report/html/html.js';
import { architectureOf } from './layers.js';
import { Selector } from './selection.js';

export interface GraphOptions extends RunOptions {
  format: GraphFormat | 'html';
  byLayer?: boolean;
  layer?: string;
  maxDepth?: number;
}

export async function drawGraph(around: string[], options: GraphOptions): Promise<string> {
  const picture = await inspect(options, (inspection) =>
    options.byLayer ? layerPicture(inspection) : nodePicture(inspection, around, options),
  );
  if (options.format === 'html') return formatHtml({ picture }, readPageAssets());
  return GRAPH_FORMATS[options.format](picture);
}

function nodePicture(inspection: Inspection, around: string[], { layer, maxDepth }: GraphOptions): Picture {
  const architecture =
    layer === undefined
      ? new Architecture(inspection.analysis.graph, inspection.registry.layers)
      : architectureOf(inspection, layer);
  const { graph } = architecture;
  const near = around.length > 0 ? surroundings(graph, around, maxDepth) : graph.nodes;
  return pictureOf(graph, {
    includes: (node) => near.has(node.id) && (!layer || architecture.layersOf(node).includes(layer)),
    shorten: idShortener(graph),
    layersOf: (node) => architecture.layersOf(node),
  });
}

function surroundings(graph: Graph, around: string[], maxDepth: number | undefined): Set<NodeId> {
  const selector = new Selector(graph);
  const starts = around.flatMap((text) => selector.select(text).nodes.map(({ id }) => id));
  const visits = [true, false].flatMap((upstream) => walk(graph, starts, { upstream, maxDepth }));
  return new Set([...starts, ...visits.map(({ id }) => id)]);
}

function layerPicture(inspection: Inspection): Picture {
  const { layering } = inspection.config;
  const crossings = crossingsOf(architectureOf(inspection), layering);
  const countOf = (some: Crossing[]): number =>
    unique(some.map(({ depender, dependency }) => `${labelOf(depender)} ${usedAs(dependency)}`)).length;
  return {
    schemaVersion: 1,
    nodes: layering.layers.map(({ name }) => ({ id: name, type: 'layer' })),
    edges: [...groupBy(crossings, ({ from, to }) => `${from}\n${to}`)]
      .sort(([a], [b]) => compareText(a, b))
      .map(([, group]) => ({
        depender: group[0].from,
        dependency: group[0].to,
        count: countOf(group),
        violations: countOf(group.filter(({ verdict }) => verdict !== 'allowed')),
      })),
  };
}
