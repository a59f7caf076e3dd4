// A table, or a schema, that something made at base and nothing makes at head.
import type { GraphNode } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import { isForgotten } from '../../formats/terraform/link/state/forgotten.js';
import { guessRename } from '../../judge/rename.js';
import { doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { COMPUTED_TABLE } from './doubts.js';
import { draftOf, tableNameOf, type Change } from './evidence.js';
import { TABLE_REMOVED } from './rules.js';
import { isBySchema } from './table-score.js';
import { isMaker, type TableMatch } from './tables.js';

export function judgeTable(use: GraphNode, former: TableMatch, change: Change): Candidate[] {
  if (isStillMade(use, former, change)) return [];
  const { provider } = former;
  if (provider.type === 'resource' && isForgotten(change.head.project, provider.id)) return [];
  const replacement = replacementOf(provider, change);
  const isSchema = provider.attributes?.table === undefined;
  const name = (isSchema ? use.attributes?.schema : use.attributes?.table) ?? use.name;
  const draft = draftOf(TABLE_REMOVED, {
    use,
    match: former,
    lost: provider,
    name,
    site: use.site,
    replacement,
  });
  const isUnused = use.type === 'source' && change.head.graph.edgesFrom(use.id).length === 0;
  const maker = `${provider.type === 'resource' ? 'resource' : `dbt ${provider.type}`} \`${provider.name}\``;
  return [
    {
      ...draft,
      level: isUnused ? 'warning' : draft.level,
      doubts: [...draft.doubts, ...doubtIf(gainsComputedName(provider, change), COMPUTED_TABLE)],
      message: `${use.site.path} reads \`${tableNameOf(use)}\`, but the ${maker} no longer makes ${isSchema ? 'that schema' : 'it'}.`,
      remedy: `Update ${use.site.path}, or keep \`${name}\` where it was until nothing reads it.`,
    },
  ];
}

/** Its `name` is that of the table, which for a resource or a model with an alias is not the node's own. */
function replacementOf(lost: GraphNode, { base, now }: Change): GraphNode | undefined {
  const newcomers = now.named.filter(({ id, type }) => type === lost.type && !base.graph.nodes.has(id));
  const found = now.named.find(({ id }) => id === lost.id) ?? guessRename(lost, newcomers);
  return found && { ...found, name: found.attributes?.table ?? found.attributes?.schema ?? found.name };
}

function isStillMade(use: GraphNode, { provider, score }: TableMatch, { now }: Change): boolean {
  if (provider.attributes?.table === undefined) return now.schemasOf(use).length > 0;
  // A model that leaves its schema for the default one still matches by name, but is not where it was.
  const isSamePlace = (match: TableMatch): boolean =>
    !isBySchema(score) ||
    isBySchema(match.score) ||
    match.provider.attributes?.customSchema !== '' ||
    provider.attributes?.customSchema === '';
  const takesOver = (other: GraphNode): boolean =>
    (other.type === 'table-write' ||
      (other.type === 'source' && use.type === 'query' && provider.type !== 'resource')) &&
    now.score(use, other) !== undefined;
  return now.makersOf(use).some(isSamePlace) || now.namesakesOf(use).some(takesOver);
}

function gainsComputedName(lost: GraphNode, { base, head }: Change): boolean {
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
