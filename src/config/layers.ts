// Reads the layer keys, and checks that the ruleset makes sense.
import type { Violations } from '../api/index.js';
import { lookup, unique } from '../model/collections.js';
import { UsageError } from '../model/errors.js';
import type { Allowance, Layering, Skip } from '../model/layers.js';
import { suggestChoice } from './choices.js';
import type { ConfigFile } from './schema/config.js';
import type { YamlFile } from './yaml-file.js';

export function readLayering(file: YamlFile, config: ConfigFile): Layering {
  const { layers = [], ruleset = {}, skip_violations: skipped = {}, uncovered = 'ignore' } = config;
  const names = layers.map(({ name }) => name);
  names.forEach((name, index) => {
    if (names.indexOf(name) === index) return;
    const place = file.placeOf(['layers', index]);
    throw new UsageError(`${place}: a second layer is called \`${name}\`.`, 'Merge their collectors.');
  });
  return {
    layers: layers.map((layer, index) => ({ ...layer, site: file.siteOf(['layers', index]) })),
    allowances: allowancesOf(file, ruleset, names),
    skips: skipsIn(file, skipped),
    uncovered,
  };
}

/** The entries of a file's `skip_violations`. */
export function skipsIn(file: Pick<YamlFile, 'siteOf'>, violations: Violations): Skip[] {
  return Object.entries(violations).flatMap(([depender, dependencies]) =>
    dependencies.map((dependency, index) => ({
      depender,
      dependency,
      site: file.siteOf(['skip_violations', depender, index]),
    })),
  );
}

function allowancesOf(file: YamlFile, ruleset: Record<string, string[]>, names: string[]): Allowance[] {
  const requireLayer = (name: string, within: string): void => {
    if (names.includes(name)) return;
    const remedy = names.length > 0 ? suggestChoice(name, names) : 'Define it under `layers`.';
    throw new UsageError(`${file.placeOf(['ruleset', within])}: unknown layer \`${name}\`.`, remedy);
  };
  // Many entries may lead to one layer, and following each anew would take exponential time.
  const known = new Map<string, string[]>();
  const grantsOf = (entry: string, trail: string[]): string[] => {
    if (!entry.startsWith('+')) return [entry];
    const name = entry.slice(1);
    if (trail.includes(name)) {
      throw new UsageError(
        `${file.placeOf(['ruleset', name])}: \`+\` goes in a circle: ${[...trail, name].join(', ')}.`,
        'Drop the `+` from one of those entries.',
      );
    }
    const inherited = (): string[] =>
      (lookup(ruleset, name) ?? []).flatMap((next) => grantsOf(next, [...trail, name]));
    const grants = known.get(name) ?? unique([name, ...inherited()]);
    known.set(name, grants);
    return grants;
  };
  return Object.entries(ruleset).flatMap(([layer, entries]) => {
    requireLayer(layer, layer);
    for (const entry of entries) requireLayer(entry.replace(/^\+/, ''), layer);
    return entries.map((entry) => ({ layer, entry, grants: grantsOf(entry, [layer]) }));
  });
}
