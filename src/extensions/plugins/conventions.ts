// `conventions` in the config: links between paths that share a name.
import type { Edge, Graph } from '../../api/index.js';
import type { GraphRule } from '../../judge/names/rule.js';
import type { Linked } from '../../model/analysis.js';
import { groupBy } from '../../model/collections.js';
import type { Convention } from '../../model/config.js';
import { deploymentSet } from '../../model/deployment.js';
import { trimGlob } from '../../model/globs.js';
import { fileNode } from '../../model/graph.js';
import { byLinks } from './stitch-rules.js';

const PLACEHOLDER_OR_WILDCARD = /(\{\w+\}|\*\*\/|\*\*?)/;
const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

export function conventionRule(conventions: Convention[]): GraphRule {
  return byLinks('ConventionRule', (graph) => conventions.flatMap((one) => linksOf(one, graph)));
}

/** A file that imports and reads nothing is not otherwise in the graph. */
export function withConventionFiles(linked: Linked, conventions: Convention[]): Linked {
  const namers = conventions.flatMap(({ from, to, shared }) => [namer(from, shared), namer(to, shared)]);
  const paths = linked.project.filesUnder('').filter((path) => namers.some((nameOf) => nameOf(path)));
  const set = deploymentSet('conventions', { nodes: paths.map(fileNode) });
  return { ...linked, sets: [...linked.sets, set] };
}

/** A file under `to` depends on everything that is defined under `from`. */
function linksOf({ from, to, shared, confidence }: Convention, graph: Graph): Omit<Edge, 'rule'>[] {
  const [providerName, consumerName] = [namer(from, shared), namer(to, shared)];
  const nodes = [...graph.nodes.values()].filter(({ type }) => type !== 'env');
  const providers = groupBy(nodes, ({ site }) => providerName(site.path));
  const metadata = { convention: `${from} → ${to}` };
  return nodes.flatMap(({ id, type, site }) => {
    const name = type === 'file' ? consumerName(site.path) : undefined;
    const sources = name === undefined ? [] : (providers.get(name) ?? []);
    return sources
      .filter((source) => source.site.path !== site.path)
      .map((source) => ({ from: source.id, to: id, confidence, site, metadata }));
  });
}

/** Gives what a path has in the shared placeholders, with case and separators levelled. */
function namer(template: string, shared: string[]): (path: string) => string | undefined {
  const parts = trimGlob(template).split(PLACEHOLDER_OR_WILDCARD);
  const isPlaceholder = (part: string): boolean => /^\{\w+\}$/.test(part);
  const sourceOf = (part: string): string => {
    if (isPlaceholder(part)) return '([^/]+)';
    return part.startsWith('*') ? (WILDCARDS[part] ?? '') : part.replace(/[^\w/]/g, '\\$&');
  };
  const pattern = new RegExp(`^${parts.map(sourceOf).join('')}(?:/|$)`);
  const placeholders = parts.filter(isPlaceholder);
  return (path) => {
    const match = pattern.exec(path);
    const texts = match && shared.map((placeholder) => match[placeholders.indexOf(placeholder) + 1]);
    return texts?.join('/').toLowerCase().replace(/[-_]/g, '');
  };
}
