// The names that plugins bring. Config, flags and findings refer to them, so each has to be unique.
import type { Plugin } from '../../api/index.js';
import { PluginError } from '../../model/errors.js';

const NAMES = {
  parser: ({ name, parsers = [], extractors = [] }) =>
    [...parsers, ...extractors].map((one) => `${name}:${one.name}`),
  rule: ({ rules = [], checks = [] }) => [...rules, ...checks].map(({ name }) => name),
  collector: ({ collectors = [] }) => collectors.map(({ type }) => type),
  formatter: ({ formatters = [] }) => formatters.map(({ name }) => name),
} satisfies Record<string, (plugin: Plugin) => string[]>;

export function requireOwnNames(plugins: Plugin[], builtIn: Record<string, string[]>): void {
  for (const [kind, namesOf] of Object.entries(NAMES)) {
    const taken = new Set(builtIn[kind]);
    const claims = plugins.flatMap((plugin) => namesOf(plugin).map((name) => ({ plugin, name })));
    for (const { plugin, name } of claims) {
      if (taken.has(name)) {
        throw new PluginError(plugin.name, `there is already a ${kind} called \`${name}\``);
      }
      taken.add(name);
    }
  }
}

/** For the parts of which a run has only one. */
export function soleProvider(plugins: Plugin[], part: 'storage' | 'baseline'): Plugin | undefined {
  const [first, second] = plugins.filter((plugin) => plugin[part]);
  if (first && second) throw new PluginError(second.name, `\`${first.name}\` already brings a ${part}`);
  return first;
}
