// Takes from dbt's manifest.json what the repository cannot show.
import * as z from 'zod/mini';
import type { SourceFile } from '../../../api/index.js';
import { UsageError } from '../../../model/errors.js';
import { jsonIn } from '../../../syntax/document/data.js';

/** What a dbt manifest adds to the files of its project. */
export interface Manifest {
  project: string;
  /** The real schema for each configured one. That of a model with none is under ''. */
  schemas: Record<string, string>;
  /** The ids, without scope, of the models and sources of its installed packages. */
  packaged: string[];
}

const NODE = z.object({
  resource_type: z.string(),
  package_name: z.string(),
  name: z.string(),
  source_name: z.optional(z.string()),
  schema: z.nullish(z.string()),
  config: z.optional(z.object({ schema: z.nullish(z.string()) })),
});

const MANIFEST = z.object({
  metadata: z.object({ project_name: z.string() }),
  nodes: z.record(z.string(), NODE),
  sources: z.record(z.string(), NODE),
});

export function parseManifest({ path, text }: SourceFile): Manifest {
  const { data } = MANIFEST.safeParse(jsonIn(text));
  if (!data) {
    throw new UsageError(
      `${path} is not a dbt manifest.`,
      'Give the target/manifest.json that `dbt parse` writes, in dbt 1.6 or later.',
    );
  }
  const project = data.metadata.project_name;
  const tables = Object.values(data.nodes).filter((node) =>
    ['model', 'seed', 'snapshot'].includes(node.resource_type),
  );
  const own = tables.filter((node) => node.package_name === project && node.resource_type !== 'snapshot');
  const schemas = new Map<string, Set<string>>();
  for (const { config, schema } of own) {
    const custom = config?.schema?.toLowerCase() ?? '';
    schemas.set(custom, (schemas.get(custom) ?? new Set<string>()).add(schema?.toLowerCase() ?? ''));
  }
  return {
    project,
    // A macro may place models by more than their configured schema.
    schemas: Object.fromEntries(
      [...schemas].flatMap(([custom, real]) => (real.size === 1 ? [[custom, [...real].join()]] : [])),
    ),
    packaged: [...tables, ...Object.values(data.sources)]
      .filter((node) => node.package_name !== project)
      .map(({ source_name, name }) =>
        source_name === undefined ? `data:model.${name}` : `data:source.${source_name}.${name}`,
      ),
  };
}
