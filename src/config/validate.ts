// Checks a settings file against its schema, and says where it is wrong.
import * as z from 'zod/mini';
import { UsageError } from '../model/errors.js';
import { suggestChoice } from './choices.js';
import { isJnknFile } from './folder.js';
import type { KeyPath, YamlFile } from './yaml-file.js';

export interface Validated<Value> {
  value: Value;
  notices: string[];
}

/** Throws `UsageError`. In jnkn's folder an unknown key is only a notice, since it may be one of jnkn's. */
export function validate<Value>(file: YamlFile, schema: z.ZodMiniType<Value>): Validated<Value> {
  const data = structuredClone(file.data);
  const ignored = isJnknFile(file.path) ? dropUnknownKeys(data, schema) : [];
  const result = z.safeParse(schema, data);
  if (!result.success) throw errorFor(result.error.issues, file);
  const notice = `${file.path} has keys that Stitchgate does not use: ${ignored.join(', ')}.`;
  return { value: result.data, notices: ignored.length > 0 ? [notice] : [] };
}

/** For names that the schema cannot list, since they depend on what takes part in the run. */
export function requireRule(file: YamlFile, keys: KeyPath, rule: string, rules: string[]): void {
  if (rules.includes(rule)) return;
  throw new UsageError(`${file.placeOf(keys)}: unknown rule \`${rule}\`.`, suggestChoice(rule, rules));
}

function dropUnknownKeys(data: unknown, schema: z.ZodMiniType): string[] {
  const issues = z.safeParse(schema, data).error?.issues ?? [];
  const dropped = new Set<string>();
  for (const issue of issues.filter((one) => one.code === 'unrecognized_keys')) {
    for (const key of issue.keys) {
      Reflect.deleteProperty(valueAt(data, issue.path) as object, key);
      dropped.add(nameOf([...issue.path, key]));
    }
  }
  return [...dropped];
}

function errorFor(issues: z.core.$ZodIssue[], file: YamlFile): UsageError {
  // A misspelled key also shows as a missing one, and the misspelling is the better clue.
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    const keys = [...unknown.path, ...unknown.keys.slice(0, 1)];
    return new UsageError(`${file.placeOf(keys)}: unknown key \`${nameOf(keys)}\`.`, unknown.message);
  }
  const { path = [], message = '' } = issues[0] ?? {};
  const subject = path.length === 0 ? 'the file' : `\`${nameOf(path)}\``;
  const value = valueAt(file.data, path);
  const fault = value === undefined ? 'is missing' : `cannot be ${describe(value)}`;
  return new UsageError(`${file.placeOf(path)}: ${subject} ${fault}.`, message);
}

function valueAt(data: unknown, keys: KeyPath): unknown {
  return keys.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | undefined)?.[key], data);
}

function nameOf(keys: KeyPath): string {
  return keys.filter((key) => typeof key === 'string').join('.');
}

/** Long text is not quoted: the file may not be a settings file at all. */
function describe(value: unknown): string {
  if (value === null || value === '') return 'empty';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'this list';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'string') return 'a map';
  return /^[\w*?./%-]{1,30}$/.test(value) ? `"${value}"` : 'this text';
}
