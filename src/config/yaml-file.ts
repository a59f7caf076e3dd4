// A settings file as YAML: its data, and the line of each key.
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Document, ErrorCode, Node } from 'yaml';
import type { Site, SourceFile } from '../api/index.js';
import { messageOf, UsageError } from '../model/errors.js';
import { formatSite } from '../model/site.js';

export type KeyPath = readonly PropertyKey[];

export interface YamlFile {
  path: string;
  document: Document.Parsed;
  /** A key with no value counts as absent, as when all its contents are commented out. */
  data: unknown;
  /** The line of a key, or of the nearest key above it that is written. */
  siteOf(keys: KeyPath): Site;
  /** The same, as `path:line`. */
  placeOf(keys: KeyPath): string;
}

const SYNTAX_ERRORS: Partial<Record<ErrorCode, [cause: string, remedy: string]>> = {
  TAB_AS_INDENT: ['a tab is used to indent', 'YAML allows only spaces there. Replace the tabs.'],
  DUPLICATE_KEY: ['this key is written twice', 'Merge the two, or delete one.'],
  MULTIPLE_DOCS: ['a second YAML document starts here', 'Remove the `---` line.'],
};

export function parseYamlFile({ path, text }: SourceFile): YamlFile {
  const lines = new LineCounter();
  const options = { lineCounter: lines, merge: true, prettyErrors: false, logLevel: 'error' } as const;
  const document = parseDocument(text, options);
  const siteAt = (offset = 0): Site => ({ path, line: lines.linePos(offset).line });
  const placeAt = (offset?: number): string => formatSite(siteAt(offset));
  const stray = strayAlias(document);
  if (stray) {
    throw new UsageError(
      `${placeAt(stray.range?.[0])}: YAML reads a value that starts with \`*\` as an alias.`,
      'Put the pattern in quotes.',
    );
  }
  const [error] = document.errors;
  if (error) {
    const [cause, remedy] = SYNTAX_ERRORS[error.code] ?? [
      `invalid YAML (${error.code.toLowerCase().replaceAll('_', ' ')})`,
      'Check the indentation, brackets and quotes on and above that line.',
    ];
    throw new UsageError(`${placeAt(error.pos[0])}: ${cause}.`, remedy);
  }
  return {
    path,
    document,
    data: dataOf(document, path),
    siteOf: (keys) => siteAt(nodeAt(document.contents, keys)?.range?.[0]),
    placeOf: (keys) => placeAt(nodeAt(document.contents, keys)?.range?.[0]),
  };
}

function strayAlias(document: Document): Node | undefined {
  let stray: Node | undefined;
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) stray ??= alias;
    },
  });
  return stray;
}

function dataOf(document: Document, path: string): unknown {
  try {
    return withoutNulls(document.toJS()) ?? {};
  } catch (error) {
    throw new UsageError(`${path} cannot be expanded: ${messageOf(error)}.`, 'Write its aliases out.');
  }
}

function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutNulls(inner)]));
}

function nodeAt(parent: unknown, [key, ...rest]: KeyPath): Node | undefined {
  if (key === undefined) return undefined;
  if (isSeq(parent)) {
    const item = parent.items[Number(key)];
    return isNode(item) ? (nodeAt(item, rest) ?? item) : undefined;
  }
  if (!isMap(parent)) return undefined;
  const pair = parent.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
  return pair && isNode(pair.key) ? (nodeAt(pair.value, rest) ?? pair.key) : undefined;
}
