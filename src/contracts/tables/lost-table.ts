// A table, or a schema, that something made at base and nothing makes at head.
import type { GraphNode } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import { isForgotten } from '../../formats/terraform/link/state/forgotten.js';
import { guessRename } from '../../judge/rename.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import type { Loss } from '../../model/contract.js';
import { doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { COMPUTED_TABLE } from './doubts.js';
import { draftOf, isLink, tableNameOf, type Provider, type Use } from './evidence.js';
import { TABLE_REMOVED } from './rules.js';
import { isBySchema } from './table-score.js';
import { isMaker, tablesOf, type TableMatch } from './tables.js';

export function lostTable({ demand: { use }, lost, comparison }: Loss<Analysis, Use, Provider>): Candidate[] {
  const { head } = comparison;
  const { match: former } = lost;
  if (!former || !isAtStake(former, use, comparison)) return [];
  const { provider } = former;
  const isSchema = provider.attributes?.table === undefined;
  const replacement = replacementOf(provider, comparison);
  const name = (isSchema ? use.attributes?.schema : use.attributes?.table) ?? use.name;
  const draft = draftOf(TABLE_REMOVED, {
    use,
    match: former,
    lost: provider,
    name,
    site: use.site,
    replacement,
  });
  const isUnused = use.type === 'source' && head.graph.edgesFrom(use.id).length === 0;
  const maker = `${provider.type === 'resource' ? 'resource' : `dbt ${provider.type}`} \`${provider.name}\``;
  return [
    {
      ...draft,
      level: isUnused ? 'warning' : draft.level,
      doubts: [...draft.doubts, ...doubtIf(gainsComputedName(provider, comparison), COMPUTED_TABLE)],
      message: `${use.site.path} reads \`${tableNameOf(use)}\`, but the ${maker} no longer makes ${isSchema ? 'that schema' : 'it'}.`,
      remedy: `Update ${use.site.path}, or keep \`${name}\` where it was until nothing reads it.`,
    },
  ];
}

function isAtStake(former: TableMatch, use: GraphNode, { base, head, config }: Comparison): boolean {
  const { id, type, attributes } = former.provider;
  // A source hangs on its schema only where nothing here makes its table.
  if (attributes?.table === undefined && tablesOf(base).makersOf(use).length > 0) return false;
  return isLink(former, use, config) && !(type === 'resource' && isForgotten(head.project, id));
}

/** Its `name` is that of the table, which for a resource or a model with an alias is not the node's own. */
function replacementOf(lost: GraphNode, { base, head }: Comparison): GraphNode | undefined {
  const now = tablesOf(head);
  const newcomers = now.named.filter(({ id, type }) => type === lost.type && !base.graph.nodes.has(id));
  const found = now.named.find(({ id }) => id === lost.id) ?? guessRename(lost, newcomers);
  return found && { ...found, name: found.attributes?.table ?? found.attributes?.schema ?? found.name };
}

export function takesPlaceOf(offer: Provider, former: Provider, use: GraphNode): boolean {
  if (!former.match) return true;
  const [wasSchema, isSchema] = [former, offer].map(({ attributes }) => attributes?.table === undefined);
  if (wasSchema || isSchema) return wasSchema === isSchema && offer.match !== undefined;
  if (offer.match) return isInSamePlace(offer.match, former.match);
  return (
    offer.type === 'table-write' ||
    (offer.type === 'source' && use.type === 'query' && former.type !== 'resource')
  );
}

/** A model that leaves its schema for the default one still matches by name, but is not where it was. */
export function isInSamePlace(now: TableMatch, former: TableMatch): boolean {
  const isInDefault = ({ provider }: TableMatch): boolean => provider.attributes?.customSchema === '';
  return !isBySchema(former.score) || isBySchema(now.score) || !isInDefault(now) || isInDefault(former);
}

function gainsComputedName(lost: GraphNode, { base, head }: Comparison): boolean {
  const isComputed = ({ type, attributes }: GraphNode): boolean => {
    if (type !== 'resource') return attributes?.table === COMPUTED;
    const isAlike = attributes?.resourceType === lost.attributes?.resourceType;
    return (
      isAlike &&
      ['schema', 'table'].some(
        (key) => lost.attributes?.[key] !== undefined && attributes?.[key] === undefined,
      )
    );
  };
  return [...head.graph.nodes.values()].some((node) => {
    if (!isMaker(node) || !isComputed(node)) return false;
    const former = base.graph.nodes.get(node.id);
    return !former || !isComputed(former) || former.digest !== node.digest;
  });
}
