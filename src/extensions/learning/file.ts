// `learned.yaml`: what `stitchgate learn` found out, as people read it and as checks use it.
import { stringify } from 'yaml';
import * as z from 'zod/mini';
import type { SourceFile } from '../../api/index.js';
import { count, listOf, numberBetween, section, text } from '../../config/schema/values.js';
import { validate } from '../../config/validate.js';
import { parseYamlFile } from '../../config/yaml-file.js';
import { UsageError } from '../../model/errors.js';

const VERSION = 1;
const REMEDY = 'Delete the file, and run `stitchgate learn` again.';

const entries = <Shape extends Record<string, z.ZodMiniType>>(
  shape: Shape,
): z.ZodMiniDefault<z.ZodMiniArray<z.ZodMiniObject<Shape, z.core.$strict>>> =>
  z._default(listOf(section(shape)), []);

const SCHEMA = section({
  version: z.literal(VERSION, REMEDY),
  /** Fitted to this repository. Absent where the defaults stand. */
  weights: z.optional(z.record(z.string(), numberBetween(-50, 50, REMEDY))),
  /** Names in lower case, with `{}` for the words that the two have in common. */
  patterns: entries({ provider: text, variable: text, examples: count }),
  synonyms: entries({ provider: text, variable: text, examples: count }),
  /** Files that change together. */
  history: entries({ provider: text, variable: text, commits: count }),
  documents: entries({ provider: text, variable: text, path: text }),
  /** The folder to which nearly all the links of a folder of code lead. */
  neighbours: entries({ provider: text, variable: text, examples: count }),
});

export type Learned = Omit<z.infer<typeof SCHEMA>, 'version'>;

/** Throws `UsageError`. */
export function readLearned(source: SourceFile): Learned {
  const file = parseYamlFile(source);
  const { version } = file.data as { version?: unknown };
  if (typeof version === 'number' && version > VERSION) {
    throw new UsageError(
      `${file.placeOf(['version'])}: a newer Stitchgate wrote this file, in version ${version} of its format.`,
      'Upgrade Stitchgate, or delete the file and run `stitchgate learn` again.',
    );
  }
  return validate(file, SCHEMA).value;
}

export function formatLearned({ weights, ...lists }: Learned): string {
  const sections = Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => {
      const lines = items.map((item) => `  - ${stringify(item, { collectionStyle: 'flow', lineWidth: 0 })}`);
      return `${name}:\n${lines.join('')}`;
    });
  const header = '# Written by `stitchgate learn`. Delete any line that is wrong.\n';
  return [header, stringify({ version: VERSION, weights }), ...sections].join('');
}
