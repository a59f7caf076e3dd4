// How layers, their baseline and their findings name a node.
import type { GraphNode } from '../../api/index.js';
import { withoutScope } from '../../model/graph.js';
import { childOf, folderOf } from '../../model/paths.js';

/** A file's path, or any other node's id without its scope. */
export function labelOf({ id, type, site }: GraphNode): string {
  return type === 'file' ? site.path : withoutScope(id);
}

/** Go imports a package whole, so a file that is added to one is no new dependency. */
export function usedAs(node: GraphNode): string {
  const { type, site } = node;
  return type === 'file' && site.path.endsWith('.go') ? childOf(folderOf(site.path), '*.go') : labelOf(node);
}
