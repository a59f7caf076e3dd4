// The file of violations that were there before the rules were. Every later release has to open it.
import { stringify } from 'yaml';
import * as z from 'zod/mini';
import type { BaselineFormat, Violations } from '../../api/index.js';
import { folderInUse } from '../../config/folder.js';
import { skipsIn } from '../../config/layers.js';
import { violationsSchema } from '../../config/schema/layers.js';
import { section } from '../../config/schema/values.js';
import { validate } from '../../config/validate.js';
import { parseYamlFile } from '../../config/yaml-file.js';
import { compareText, groupBy, unique } from '../../model/collections.js';
import type { Skip } from '../../model/layers.js';
import type { SettingsSource } from '../../model/settings.js';
import type { Dependency } from './architecture.js';
import { labelOf, usedAs } from './label.js';

const FILE = 'layer-baseline.yaml';
const HEADER = '# Written by `stitchgate baseline`. These layer violations are let stand.\n';

const baselineSchema = section({
  version: z.literal(1, 'This release reads version 1. Update Stitchgate, or run `stitchgate baseline`.'),
  skip_violations: z.optional(violationsSchema),
});

export function baselinePath(source: SettingsSource, format: BaselineFormat | undefined): string {
  return `${folderInUse(source)}/${format?.file ?? FILE}`;
}

/** `format` is a plugin's, in place of ours. */
export function readBaseline(source: SettingsSource, format: BaselineFormat | undefined): Skip[] {
  const path = baselinePath(source, format);
  const text = source.read(path);
  if (!text?.trim()) return [];
  if (format) return skipsIn({ siteOf: () => ({ path, line: 1 }) }, format.parse(text));
  const file = parseYamlFile({ path, text });
  return skipsIn(file, validate(file, baselineSchema).value.skip_violations ?? {});
}

export function printBaseline(violations: Violations, format: BaselineFormat | undefined): string {
  if (format) return format.print(violations);
  return HEADER + stringify({ version: 1, skip_violations: violations }, { lineWidth: 0 });
}

/** Sorted, so that the file changes only where the violations do. */
export function byDepender(uses: Dependency[]): Violations {
  return Object.fromEntries(
    [...groupBy(uses, ({ depender }) => labelOf(depender))]
      .sort(([a], [b]) => compareText(a, b))
      .map(([depender, group]) => [
        depender,
        unique(group.map(({ dependency }) => usedAs(dependency))).sort(compareText),
      ]),
  );
}
