// Links across the warehouse, where only the name of a table joins the two sides.
import type { Edge, GraphNode } from '../../api/index.js';
import { columnId } from '../../formats/dbt/link/nodes.js';
import type { GraphRule } from '../../judge/names/rule.js';
import { hasTables, tablesOf, type TableMatch } from './tables.js';

function linkOf({ provider, score }: TableMatch, { id, site }: GraphNode): Omit<Edge, 'rule'> {
  return { from: provider.id, to: id, confidence: score.final, site, score };
}

export const tableToCodeRule: GraphRule = {
  name: 'TableToCodeRule',
  appliesTo: hasTables,
  links(_graph, { linked }) {
    const tables = tablesOf(linked);
    return tables.ofType('query').flatMap((query) =>
      tables.makersOf(query).flatMap((match) => [
        linkOf(match, query),
        ...tables.columnsOf(query).map((column) => ({
          ...linkOf(match, column),
          from: columnId(match.provider.id, column.name),
        })),
      ]),
    );
  },
};

export const tableToSourceRule: GraphRule = {
  name: 'TableToSourceRule',
  appliesTo: hasTables,
  links(_graph, { linked }) {
    const tables = tablesOf(linked);
    return tables
      .ofType('source')
      .flatMap((source) =>
        [...tables.makersOf(source), ...tables.schemasOf(source)].map((match) => linkOf(match, source)),
      );
  },
};
