// How surely a table that code or a source names is the one that a model or a resource makes. docs/dbt.md has the table.
import type { GraphNode, Score } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import { matchesWildcard } from '../../model/id-pattern.js';

const SIGNALS = {
  schema_and_table: 0.95,
  /** dbt's own rule: the target's schema, an underscore, and the model's. */
  prefixed_schema: 0.9,
  /** The model is in the target's schema, whose name is not in the repository. */
  default_schema: 0.8,
  /** No schema to go by, and a name that follows dbt's conventions. */
  model_like_name: 0.8,
  table_name: 0.65,
  /** The schema is the model's own, which dbt puts a prefix on unless a macro says otherwise. */
  unprefixed_schema: 0.7,
};

const PENALTIES = {
  /** A source, or the application itself, has a table of that name too. */
  namesake: 0.6,
  one_word: 0.8,
  /** Nothing shows that a SQL file is ever run. */
  sql_file: 0.8,
};

type Signal = keyof typeof SIGNALS;
export type Penalty = keyof typeof PENALTIES;

const MODEL_LIKE = /^(fct|fact|dim|stg|int|mart|rpt|agg|base)_|__/;
const BY_SCHEMA = new Set<string | undefined>(['schema_and_table', 'prefixed_schema', 'unprefixed_schema']);

export function isBySchema({ signals }: Score): boolean {
  return BY_SCHEMA.has(signals[0]?.name);
}

/** Undefined where the two are in different schemas. `project` is the node of a model's project. */
export function scoreTable(
  use: GraphNode,
  provider: GraphNode,
  project: GraphNode | undefined,
  hasNamesake: boolean,
): Score | undefined {
  const name = signalOf(use, provider, project);
  if (!name) return undefined;
  const isGuess = !BY_SCHEMA.has(name);
  const applies: [Penalty, boolean][] = [
    ['namesake', isGuess && hasNamesake],
    ['one_word', isGuess && !use.name.includes('_')],
    ['sql_file', use.site.path.endsWith('.sql')],
  ];
  const penalties = applies
    .filter(([, holds]) => holds)
    .map(([penalty]) => ({ name: penalty, multiplier: PENALTIES[penalty] }));
  const final = penalties.reduce((product, { multiplier }) => product * multiplier, SIGNALS[name]);
  return {
    signals: [{ name, weight: SIGNALS[name] }],
    penalties,
    base: SIGNALS[name],
    final: Math.round(final * 1000) / 1000,
  };
}

function signalOf(use: GraphNode, provider: GraphNode, project: GraphNode | undefined): Signal | undefined {
  const { schema: asked = COMPUTED } = use.attributes ?? {};
  const { schema, customSchema = COMPUTED } = provider.attributes ?? {};
  const byName = MODEL_LIKE.test(use.name) ? 'model_like_name' : 'table_name';
  if (asked === COMPUTED || (schema ?? customSchema) === COMPUTED) return byName;
  if (schema !== undefined) return matchesWildcard(asked, schema) ? 'schema_and_table' : undefined;
  return inConfiguredSchema(asked, customSchema, project);
}

function inConfiguredSchema(
  asked: string,
  customSchema: string,
  project: GraphNode | undefined,
): Signal | undefined {
  const { targetSchemas = COMPUTED, schemaMacro } = project?.attributes ?? {};
  if (customSchema === '') return inDefaultSchema(asked, targetSchemas.split(','));
  if (asked.endsWith(`_${customSchema}`)) return 'prefixed_schema';
  if (!matchesWildcard(asked, customSchema)) return undefined;
  return schemaMacro ? 'schema_and_table' : 'unprefixed_schema';
}

/** The committed targets may be those for development only, so another schema is not ruled out. */
function inDefaultSchema(asked: string, targets: string[]): Signal {
  if (targets.some((target) => matchesWildcard(asked, target))) return 'schema_and_table';
  return targets.includes(COMPUTED) ? 'default_schema' : 'table_name';
}
