import type { Site } from '../../../api/index.js';
import type { Read } from '../../../model/read.js';
import type { Need, Shape } from '../../../syntax/sql/shape.js';

/** A setting whose value depends on the target, a variable or a macro. */
export const COMPUTED = '*';

/** The part of a node's config that decides whether it exists, and as which table. */
export interface Settings {
  enabled?: string;
  schema?: string;
  /** A snapshot's schema, which no macro changes. */
  target_schema?: string;
  alias?: string;
  materialized?: string;
  tags?: string[];
}

export const TEXT_SETTINGS = ['enabled', 'schema', 'target_schema', 'alias', 'materialized'] as const;

/** A call of `ref()` or `source()`. */
export interface Reference {
  kind: 'ref' | 'source';
  /** The package of a model, or the source of a table. */
  owner?: string;
  name: string;
  version?: string;
  line: number;
  isConditional?: boolean;
}

export interface MacroCall {
  name: string;
  /** What stands before the last dot: a package, or some object whose method this is. */
  owner?: string;
  line: number;
  isConditional?: boolean;
}

/** A call of `var()`. */
export interface VariableUse {
  name: string;
  line: number;
  hasDefault?: boolean;
  isConditional?: boolean;
}

/** What some Jinja calls. */
export interface Calls {
  references: Reference[];
  reads: Read[];
  variables: VariableUse[];
  /** All else that it calls. */
  macros: MacroCall[];
}

export interface Columns {
  /** What the numbers in `output` and `needs` stand for. Null for a table that dbt does not know. */
  tables: (Reference | null)[];
  output: Shape;
  needs: Need[];
  /** A digest of the Jinja that may make columns, where some does. */
  jinja?: string;
}

export type Kind =
  'model' | 'seed' | 'snapshot' | 'analysis' | 'test' | 'exposure' | 'semantic-model' | 'macro' | 'project';

/** Anything that dbt makes a node of, as its own file describes it. */
export interface Definition extends Calls {
  kind: Kind;
  name: string;
  site: Site;
  digest: string;
  settings: Settings;
  /** Absent where nothing is known of them. */
  columns?: Columns;
}

export interface Definitions {
  definitions: Definition[];
  incomplete?: string;
}

export function noCalls(): Calls {
  return { references: [], reads: [], variables: [], macros: [] };
}

export function allCalls(parts: Calls[]): Calls {
  return {
    references: parts.flatMap(({ references }) => references),
    reads: parts.flatMap(({ reads }) => reads),
    variables: parts.flatMap(({ variables }) => variables),
    macros: parts.flatMap(({ macros }) => macros),
  };
}

/** Later layers win, except that tags add up. */
export function layered(layers: (Settings | undefined)[]): Settings {
  const settings: Settings = { tags: layers.flatMap((layer) => layer?.tags ?? []) };
  for (const key of TEXT_SETTINGS) {
    settings[key] = layers.findLast((layer) => layer?.[key] !== undefined)?.[key];
  }
  return settings;
}
