// The plugins are read ahead of the rest of the config, which may name the rules that they bring.
import { isMap } from 'yaml';
import type { SourceFile } from '../api/index.js';
import { parseYamlFile } from './yaml-file.js';

export interface PluginEntry {
  /** A path from the repository's root, or a package name. */
  specifier: string;
  options: unknown;
}

/** Unlike any other key, a plugin with no value counts: it has no options. */
export function pluginEntries(file: SourceFile): PluginEntry[] {
  const { document } = parseYamlFile(file);
  if (!isMap(document.contents) || !isMap(document.get('plugins'))) return [];
  const { plugins } = document.toJS() as { plugins: Record<string, unknown> };
  return Object.entries(plugins).map(([specifier, options]) => ({ specifier, options: options ?? {} }));
}
