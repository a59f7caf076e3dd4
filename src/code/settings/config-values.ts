// Files of settings that a program loads beneath its environment, in any of the usual formats.
import { parse as parseJson } from 'jsonc-parser';
import type { SourceFile } from '../../api/index.js';
import { entriesOf, fieldsOf, textOf, type Doc } from '../../model/document.js';
import { LIMITS } from '../../model/limits.js';
import type { Facts, Parser } from '../../model/project.js';
import { valueOf, type Value } from '../../model/value.js';
import { parseToml } from '../../syntax/document/toml.js';
import { isYamlPath, parseDocuments } from '../../syntax/document/yaml.js';

export interface ConfigValue {
  /** In lower case, with a dot between levels. */
  key: string;
  /** The same, where it is written with capitals. */
  written?: string;
  /** Absent for a section or a list. */
  value?: Value;
}

export const configValuesParser: Parser<Facts & { values: ConfigValue[] }> = {
  name: 'config-values',
  matches: () => false,
  parse: (file) => ({ values: valuesIn(contentsOf(file), '', 0) }),
};

function contentsOf(file: SourceFile): unknown {
  const { path, text } = file;
  if (isYamlPath(path)) return parseDocuments(file).map(plain)[0];
  if (path.endsWith('.json')) return parseJson(text);
  if (path.endsWith('.toml')) return parseToml(text);
  return undefined;
}

function plain(doc: Doc): unknown {
  if (Array.isArray(doc.value)) return [];
  if (!fieldsOf(doc)) return textOf(doc);
  return Object.fromEntries(entriesOf(doc).map(([key, inner]) => [key, plain(inner)]));
}

function valuesIn(section: unknown, prefix: string, depth: number): ConfigValue[] {
  if (typeof section !== 'object' || section === null || depth > LIMITS.nesting) return [];
  return Object.entries(section).flatMap(([name, inner]: [string, unknown]) => {
    const written = prefix + name;
    const key = written.toLowerCase();
    if (typeof inner === 'object' && inner !== null) {
      return [{ key }, ...valuesIn(inner, `${written}.`, depth + 1)];
    }
    const isScalar = typeof inner === 'string' || typeof inner === 'number' || typeof inner === 'boolean';
    return [{ key, ...(written !== key && { written }), value: valueOf(isScalar ? inner : '') }];
  });
}
