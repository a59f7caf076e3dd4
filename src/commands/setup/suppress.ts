// Adds, lists and removes the entries of `suppressions.yaml`.
import { suggestChoice } from '../../config/choices.js';
import { dropEntry, editList, openList, putEntry } from '../../config/list-file.js';
import { currentDay } from '../../config/load.js';
import { day } from '../../config/schema/values.js';
import { derivedId, readSuppressions, suppressibleRules, type Entry } from '../../config/suppressions.js';
import { ignoredWarnings, workTreeOf } from '../../config/work-tree.js';
import { BUILT_IN, type Registry } from '../../engine/registry.js';
import { registryFor } from '../../engine/setup.js';
import { unique } from '../../model/collections.js';
import { UsageError } from '../../model/errors.js';
import { hasExpired } from '../../model/suppressions.js';

export interface AddOptions {
  repo?: string;
  source: string[];
  target: string[];
  reason: string;
  rule?: string;
  expires?: string;
}

export interface Listed extends Omit<Entry, 'enabled'> {
  state: 'active' | 'expired' | 'disabled';
}

export interface Outcome {
  action: 'added' | 'updated' | 'removed' | 'listed';
  path: string;
  suppressions: Listed[];
  warnings: string[];
}

/** An entry that already matches the same things gets the new reason and date instead of a twin. */
export async function addSuppression(options: AddOptions): Promise<Outcome> {
  checkPatterns(options);
  checkTerms(options);
  await checkRule(options);
  const { reason, rule, expires } = options;
  const match = { sources: unique(options.source), targets: unique(options.target), rule };
  const root = workTreeOf(options.repo);
  const file = openList(root, 'suppressions');
  const entries = readSuppressions(file).value;
  const index = entries.findIndex((entry) => derivedId(entry) === derivedId(match));
  const twin = entries[index];
  const id = twin?.id ?? derivedId(match);
  const fields = twin
    ? { reason, expires, expires_at: undefined, enabled: undefined }
    : {
        id,
        source_pattern: oneOrAll(match.sources),
        target_pattern: oneOrAll(match.targets),
        reason,
        rule,
        expires,
      };
  editList(root, file, 'suppressions', (list) => {
    putEntry(list, index, fields, file.document);
  });
  return {
    action: twin ? 'updated' : 'added',
    path: file.path,
    suppressions: [listed({ id, ...match, reason, expires, enabled: true })],
    warnings: ignoredWarnings(root, file.path),
  };
}

export function listSuppressions({ repo }: { repo?: string }): Outcome {
  const file = openList(workTreeOf(repo), 'suppressions');
  const { value, notices } = readSuppressions(file);
  return { action: 'listed', path: file.path, suppressions: value.map(listed), warnings: notices };
}

export function removeSuppression({ repo, id }: { repo?: string; id: string }): Outcome {
  const root = workTreeOf(repo);
  const file = openList(root, 'suppressions');
  const entries = readSuppressions(file).value;
  const removed = entries.filter((entry) => entry.id === id);
  if (removed.length === 0) {
    const ids = entries.map((entry) => entry.id);
    const remedy = ids.length > 0 ? suggestChoice(id, ids) : 'There is none to remove.';
    throw new UsageError(`No suppression in ${file.path} has the id "${id}".`, remedy);
  }
  editList(root, file, 'suppressions', (list) => {
    for (const entry of removed.toReversed()) dropEntry(list, entries.indexOf(entry));
  });
  return { action: 'removed', path: file.path, suppressions: removed.map(listed), warnings: [] };
}

function checkPatterns({ source, target, rule }: AddOptions): void {
  if ([...source, ...target].some((pattern) => pattern.trim() === '')) {
    throw new UsageError('A pattern is empty.', "Give an id or a pattern, such as 'env:*_ID'.");
  }
  const matchesAll = (pattern: string): boolean => /^\*+$/.test(pattern);
  if (rule === undefined && source.some(matchesAll) && target.some(matchesAll)) {
    throw new UsageError(
      'These patterns would silence every finding.',
      'Narrow one of them, or set `gate.fail_on: never` in the config to report without blocking.',
    );
  }
}

/** Plugins are loaded only where the rule is no built-in one. */
async function checkRule({ repo, rule }: AddOptions): Promise<void> {
  const namesIn = ({ rules, stitchRules }: Registry): string[] =>
    unique([...suppressibleRules(rules.map(({ id }) => id)), ...stitchRules.map(({ name }) => name)]);
  if (rule === undefined || namesIn(BUILT_IN).includes(rule)) return;
  const rules = namesIn(await registryFor({ repo }));
  if (!rules.includes(rule)) {
    throw new UsageError(`There is no rule \`${rule}\`.`, suggestChoice(rule, rules));
  }
}

function checkTerms({ reason, expires }: AddOptions): void {
  if (reason.trim() === '') throw new UsageError('The reason is empty.', 'Say why it is safe to silence.');
  if (expires === undefined) return;
  const remedy = `Give --expires as YYYY-MM-DD, no earlier than ${currentDay()}.`;
  if (!day.safeParse(expires).success) throw new UsageError(`"${expires}" is not a date.`, remedy);
  if (hasExpired({ expires }, currentDay())) throw new UsageError(`${expires} has passed.`, remedy);
}

function oneOrAll(patterns: string[]): string | string[] | undefined {
  return patterns.length === 1 ? patterns[0] : patterns;
}

function listed({ enabled, ...entry }: Entry): Listed {
  if (!enabled) return { ...entry, state: 'disabled' };
  return { ...entry, state: hasExpired(entry, currentDay()) ? 'expired' : 'active' };
}
