// Values as nodes, with edges to what they end up in, for the blast radius.
import type { Edge, GraphNode, NodeId, Site } from '../../../api/index.js';
import { groupBy, uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { digestOf, entriesOf, field, type Doc } from '../../../model/document.js';
import { envId, nodeId, wired } from '../../../model/graph.js';
import { formatSite } from '../../../model/site.js';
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
    // A template prints an empty value as it does a missing one, so it is no loss.
    return entry.value === null || entry.value === ''
      ? []
      : [node, ...valueNodes(entry, scope, [...path, name])];
  });
}

/** The variables or keys whose value is written on a line of a template. */
export function usersByLine({ deployments, nodes }: DeploymentSet): (site: Site) => NodeId[] | undefined {
  const variables = deployments.flatMap(({ id, supplies }) =>
    supplies
      .filter(({ sources = [] }) => sources.length === 0)
      .map(({ name, site }) => ({ id: envId(name, id), site })),
  );
  const keysAt = groupBy(nodes, ({ site }) => formatSite(site));
  const variablesAt = groupBy(variables, ({ site }) => formatSite(site));
  return (site) => {
    // A variable's `value` stands on the line after its `name`.
    const [own, above] = [formatSite(site), formatSite({ ...site, line: site.line - 1 })];
    return (keysAt.get(own) ?? variablesAt.get(own) ?? variablesAt.get(above))?.map(({ id }) => id);
  };
}

/** A value feeds the variable or key on whose line it is read, or else the workloads of that file. */
export function valueEdges(files: RenderedFile[], values: Doc, set: DeploymentSet, scope: string): Edge[] {
  const usersOf = usersByLine(set);
  const usersAt = (site: Site, file: string): NodeId[] =>
    usersOf(site) ?? set.deployments.filter((one) => one.site.path === file).map(({ id }) => id);
  const edges = files.flatMap(({ path: file, seen }) =>
    uniqueBy(seen.reads, ({ path, site }) => `${path.join('.')} ${formatSite(site)}`).flatMap(
      ({ path, site }) => {
        const read = [
          valueId(path, scope),
          ...valueNodes(field(values, ...path), scope, path).map(({ id }) => id),
        ];
        return usersAt(site, file).flatMap((id) =>
          read.map((from) => wired(from, id, 'HelmValueRule', site)),
        );
      },
    ),
  );
  return uniqueBy(edges, ({ from, to }) => `${from} ${to}`);
}
