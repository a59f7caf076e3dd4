// Values and templates that no longer meet under one name. Helm says nothing, and a default or `false` takes over.
import type { Site } from '../../../api/index.js';
import { uniqueBy } from '../../../model/collections.js';
import type { Unresolved } from '../../../model/deployment.js';
import { entriesOf, field, type Doc } from '../../../model/document.js';
import { nearestSpelling } from '../../../model/spelling.js';
import { partsOf, type Statement } from '../parse/ast.js';
import { referenceTo, type Installation } from './missing.js';
import { isEnabled } from './release.js';
import type { Rendering } from './render.js';

const ALL_BUT_THE_SAME = 0.85;

/** The overrides that the chart beneath neither defines nor reads. One that it did at base is a loss. */
export function orphanedOverrides(
  { files, gaps, definitions }: Rendering,
  { release, scope }: Installation,
): Unresolved[] {
  const { layers, members, unseenValues, values } = release;
  if (layers.length < 2 || gaps.length > 0 || release.hasHiddenValues) return [];
  const used = new Set([
    ...files.flatMap(({ seen }) => [...seen.used]),
    ...[...unseenValues, ...members.filter((one) => !isEnabled(one, values)).map(({ keys }) => keys)].map(
      (keys) => keys.join('.'),
    ),
  ]);
  const mentioned = new Set([
    ...[
      'global',
      'tags',
      ...members.flatMap(({ switches }) => switches.flatMap(({ conditions }) => conditions.flat())),
    ],
    ...[...definitions.values()].flatMap(({ body }) => wordsIn(body)),
  ]);
  const orphansIn = (doc: Doc, path: string[], beneath: Doc[]): Unresolved[] =>
    entriesOf(doc).flatMap(([key, entry]) => {
      const own = [...path, key];
      const defaults = beneath.flatMap((one) => field(one, key) ?? []);
      if (used.has(own.join('.'))) return [];
      if (defaults.length > 0) return orphansIn(entry, own, defaults);
      return mentioned.has(key) || beneath.length === 0 ? [] : [orphan(own, entry.site, scope)];
    });
  return layers.flatMap((layer, at) => orphansIn(layer, [], layers.slice(0, at)));
}

/** The keys and the texts of a template's actions, in any branch. */
function wordsIn(body: Statement[]): string[] {
  return body.flatMap((statement) => {
    if (!('expression' in statement)) return [];
    const own = partsOf(statement.expression).flatMap((part) => {
      if (part.type === 'field') return part.keys;
      return part.type === 'literal' ? [String(part.value)] : [];
    });
    return statement.type === 'action'
      ? own
      : [...own, ...wordsIn(statement.body), ...wordsIn(statement.otherwise)];
  });
}

function orphan(path: string[], site: Site, scope: string): Unresolved {
  return {
    ...referenceTo({ path, site }, scope),
    certainty: 'unknown',
    optional: true,
    message: `\`${path.join('.')}\` is set, but the chart has no value of that name, so the setting has no effect.`,
    remedy: 'Use the name that the chart has now, or remove the setting.',
  };
}

/** A branch tests a value that is not defined, while one of all but the same name is read by nothing. */
export function misnamedFlags({ files }: Rendering, { release, scope }: Installation): Unresolved[] {
  const used = new Set(files.flatMap(({ seen }) => [...seen.used]));
  const tests = uniqueBy(
    files.flatMap(({ seen }) => seen.tests),
    ({ path }) => path.join('.'),
  );
  return tests.flatMap((miss) => {
    const { path } = miss;
    const parent = path.slice(0, -1);
    const unread = entriesOf(field(release.values, ...parent))
      .filter(([key, { value }]) => value === true && !used.has([...parent, key].join('.')))
      .map(([key]) => key);
    const meant = nearestSpelling(path.at(-1) ?? '', unread, ALL_BUT_THE_SAME);
    if (meant === undefined || field(release.values, ...path)) return [];
    return {
      ...referenceTo(miss, scope),
      certainty: 'absent',
      optional: true,
      message: `A template tests \`.Values.${path.join('.')}\`, but the values call it \`${meant}\`, so it counts as false.`,
      remedy: 'Use one spelling in both.',
    };
  });
}
