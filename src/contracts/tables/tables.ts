// One commit's tables: what makes each, and what names it from outside dbt's own references.
import type { GraphNode, NodeId, Score } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import type { Linked } from '../../model/analysis.js';
import { groupBy, maxBy, uniqueBy } from '../../model/collections.js';
import { rememberedBy } from '../../model/lazy.js';
import { isBySchema, scoreTable } from './table-score.js';
import { TABLE_USES } from './table-uses.js';

export interface TableMatch {
  provider: GraphNode;
  score: Score;
}

/** False in a repository without a dbt project. */
export function hasTables({ sets }: Linked): boolean {
  return sets.some(({ id }) => id === TABLE_USES);
}

export function isMaker({ type }: GraphNode): boolean {
  return ['model', 'seed', 'snapshot', 'resource'].includes(type);
}

export const tablesOf = rememberedBy((linked: Linked) => new Tables(linked));

export class Tables {
  /** Every node that names a table or a schema. */
  readonly named: GraphNode[];
  private readonly byTable: Map<string | undefined, GraphNode[]>;
  private readonly members: Map<NodeId | undefined, GraphNode[]>;
  private readonly projects: Map<NodeId | undefined, GraphNode>;

  constructor({ sets }: Linked) {
    const nodes = sets.flatMap((set) => set.nodes);
    this.named = uniqueBy(
      nodes.filter(({ attributes }) => attributes?.table !== undefined || attributes?.schema !== undefined),
      ({ id }) => id,
    );
    this.byTable = groupBy(this.named, ({ attributes }) => attributes?.table?.toLowerCase());
    this.members = groupBy(
      nodes.filter(({ type }) => type === 'column' || type === 'query-column'),
      ({ parent }) => parent,
    );
    this.projects = new Map(
      nodes.filter(({ type }) => type === 'dbt-project').map((node) => [node.id, node]),
    );
  }

  ofType(type: string): GraphNode[] {
    return this.named.filter((node) => node.type === type);
  }

  columnsOf({ id }: GraphNode): GraphNode[] {
    return this.members.get(id) ?? [];
  }

  /** Everything that names a table like this one's, in any schema. */
  namesakesOf({ attributes }: GraphNode): GraphNode[] {
    return this.byTable.get(attributes?.table) ?? [];
  }

  score(use: GraphNode, provider: GraphNode): Score | undefined {
    const hasNamesake = this.namesakesOf(use).some(({ type }) => type === 'source' || type === 'table-write');
    const schema = provider.attributes?.schema?.toLowerCase();
    const placed = schema === undefined ? provider : { ...provider, attributes: { schema } };
    return scoreTable(use, placed, this.projects.get(provider.parent), hasNamesake);
  }

  /** What most likely makes the table of a query or a source. Only a schema ties it to Terraform, or a source to a model. */
  makersOf(use: GraphNode): TableMatch[] {
    const matches = this.namesakesOf(use)
      .filter(isMaker)
      .flatMap((provider) => {
        const score = this.score(use, provider);
        const mayGuess = use.type === 'query' && provider.type !== 'resource';
        return score && (mayGuess || isBySchema(score)) ? [{ provider, score }] : [];
      });
    const best = maxBy(matches, ({ score }) => score.final)?.score.final;
    return matches.filter(({ score }) => score.final === best);
  }

  /** The Terraform datasets and schemas that hold a source. */
  schemasOf(source: GraphNode): TableMatch[] {
    if (source.attributes?.schema === COMPUTED) return [];
    return (this.byTable.get(undefined) ?? [])
      .filter(({ attributes }) => /_(dataset|schema|database)$/.test(attributes?.resourceType ?? ''))
      .flatMap((provider) => {
        const score = this.score(source, provider);
        return score ? [{ provider, score }] : [];
      });
  }
}
