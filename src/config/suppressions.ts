// Reads `suppressions.yaml`, ours and jnkn's.
import type { Suppression } from '../model/config.js';
import { digest } from '../model/digest.js';
import { isJnknFile } from './folder.js';
import { STITCHING_RULES } from './schema/stitching.js';
import { suppressionsSchema, type StoredSuppression } from './schema/suppressions.js';
import { requireRule, validate, type Validated } from './validate.js';
import type { YamlFile } from './yaml-file.js';

/** An entry of the file. It stands for one suppression for each pair of a source and a target. */
export interface Entry extends Omit<Suppression, 'sourcePattern' | 'targetPattern'> {
  sources: string[];
  targets: string[];
  enabled: boolean;
}

/** Rule names are checked only where `ruleIds` is given, so that an entry with a stale one can be removed. */
export function readSuppressions(file: YamlFile, ruleIds?: string[]): Validated<Entry[]> {
  const data = isJnknFile(file.path) ? fromJnkn(file.data) : file.data;
  const { value, notices } = validate({ ...file, data }, suppressionsSchema);
  const entries = (value.suppressions ?? []).map(entryOf);
  entries.forEach(({ rule }, index) => {
    if (rule && ruleIds) requireRule(file, ['suppressions', index, 'rule'], rule, suppressibleRules(ruleIds));
  });
  return { value: entries, notices };
}

export function suppressibleRules(ruleIds: string[]): string[] {
  return [...ruleIds, ...Object.keys(STITCHING_RULES)];
}

export function suppressionsOf({ sources, targets, enabled, ...rest }: Entry): Suppression[] {
  if (!enabled) return [];
  return sources.flatMap((sourcePattern) =>
    targets.map((targetPattern) => ({ ...rest, sourcePattern, targetPattern })),
  );
}

/** The id of an entry that has none. It depends only on what the entry matches. */
export function derivedId({ sources, targets, rule }: Pick<Entry, 'sources' | 'targets' | 'rule'>): string {
  const ends = [sources, targets].map((patterns) => patterns.toSorted().join('\n')).sort();
  return digest(JSON.stringify([ends, rule ?? ''])).slice(0, 8);
}

function entryOf(stored: StoredSuppression): Entry {
  const { id, source_pattern, target_pattern, reason, rule, expires, enabled = true } = stored;
  const match = { sources: [source_pattern].flat(), targets: [target_pattern].flat(), rule };
  return { id: String(id ?? derivedId(match)), ...match, reason, expires, enabled };
}

const JNKN_SPELLINGS = new Map([
  ['source', 'source_pattern'],
  ['target', 'target_pattern'],
  ['expires_at', 'expires'],
]);
const JNKN_BOOKKEEPING = new Set(['created_at', 'created_by']);

/** jnkn's own command writes shorter keys than its manual shows, times for dates, and empty reasons. */
function fromJnkn(data: unknown): unknown {
  if (!isRecord(data) || !Array.isArray(data.suppressions)) return data;
  const suppressions = data.suppressions.map((stored: unknown) => {
    if (!isRecord(stored)) return stored;
    const entry = Object.fromEntries(
      Object.entries(stored)
        .filter(([key, value]) => !JNKN_BOOKKEEPING.has(key) && value !== '')
        .map(([key, value]) => [JNKN_SPELLINGS.get(key) ?? key, value]),
    );
    if (typeof entry.expires === 'string') entry.expires = entry.expires.slice(0, 'YYYY-MM-DD'.length);
    return { reason: 'No reason given', ...entry };
  });
  return { ...data, suppressions };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
