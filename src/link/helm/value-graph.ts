// Values as nodes, with edges to what they end up in, for the blast radius.
import { groupBy, uniqueBy } from '../../model/collections.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { envId, nodeId, wired, type Edge, type GraphNode, type NodeId } from '../../model/graph.js';
import { formatSite, type Site } from '../../model/site.js';
import { digestOf, entriesOf, field, type Doc } from '../../parse/document/document.js';
import type { RenderedFile } from './render.js';

export function valueId(path: string[], scope: string): NodeId {
  return nodeId('helm', ['values', ...path].join('.'), scope);
}

export function valueNodes(values: Doc | undefined, scope: string, path: string[] = []): GraphNode[] {
  return entriesOf(values).flatMap(([name, entry]) => {
    const node: GraphNode = {
      id: valueId([...path, name], scope),
      type: 'helm-value',
      name,
      site: entry.site,
      digest: entriesOf(entry).length > 0 ? undefined : digestOf(entry),
      parent: valueId(path, scope),
    };
    return entry.value === null ? [] : [node, ...valueNodes(entry, scope, [...path, name])];
  });
}

/** A value feeds the variable or key on whose line it is read, or else the workloads of that file. */
export function valueEdges(files: RenderedFile[], values: Doc, set: DeploymentSet, scope: string): Edge[] {
  const variables = set.deployments.flatMap(({ id, supplies }) =>
    supplies
      .filter(({ sources = [] }) => sources.length === 0)
      .map(({ name, site }) => ({ id: envId(name, id), site })),
  );
  const keysAt = groupBy(set.nodes, ({ site }) => formatSite(site));
  const variablesAt = groupBy(variables, ({ site }) => formatSite(site));
  const usersAt = (site: Site, file: string): { id: NodeId }[] =>
    keysAt.get(formatSite(site)) ??
    variablesAt.get(formatSite(site)) ??
    // A variable's `value` stands on the line after its `name`.
    variablesAt.get(formatSite({ ...site, line: site.line - 1 })) ??
    set.deployments.filter((deployment) => deployment.site.path === file);
  const edges = files.flatMap(({ path: file, seen }) =>
    uniqueBy(seen.reads, ({ path, site }) => `${path.join('.')} ${formatSite(site)}`).flatMap(
      ({ path, site }) => {
        const read = [
          valueId(path, scope),
          ...valueNodes(field(values, ...path), scope, path).map(({ id }) => id),
        ];
        return usersAt(site, file).flatMap(({ id }) =>
          read.map((from) => wired(from, id, 'HelmValueRule', site)),
        );
      },
    ),
  );
  return uniqueBy(edges, ({ from, to }) => `${from} ${to}`);
}
