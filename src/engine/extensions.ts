// Adds what the config and the plugins bring to the built-ins. Loaded only for a run that has any of it.
import type { Plugin } from '../api/index.js';
import { callersParser } from '../code/house-callers.js';
import { STITCHING_RULES } from '../config/schema/stitching.js';
import { readBaseline } from '../extensions/architecture/baseline.js';
import { layersCheck } from '../extensions/architecture/check.js';
import { COLLECTOR_TYPES, compileLayers, COMPOUND_TYPES } from '../extensions/architecture/collectors.js';
import { checksOf } from '../extensions/plugins/checks.js';
import { contributionsQuery } from '../extensions/plugins/contributions.js';
import { conventionRule, withConventionFiles } from '../extensions/plugins/conventions.js';
import type { LoadedPlugin } from '../extensions/plugins/guard.js';
import { withContributions } from '../extensions/plugins/link.js';
import { requireOwnNames, soleProvider } from '../extensions/plugins/names.js';
import { parsersOf } from '../extensions/plugins/parsers.js';
import { pluginReferences } from '../extensions/plugins/references.js';
import {
  baselineOf,
  collectorsOf,
  formattersOf,
  hooksOf,
  storageOf,
} from '../extensions/plugins/services.js';
import { likenessesOf, stitchRulesOf } from '../extensions/plugins/stitch-rules.js';
import { suppressionParsers } from '../gate/suppress.js';
import { checkOf } from '../judge/judge.js';
import type { Config } from '../model/config.js';
import { digest } from '../model/digest.js';
import type { Parser } from '../model/project.js';
import type { SettingsSource } from '../model/settings.js';
import { FORMAT_NAMES } from '../report/formatters.js';
import { BUILT_IN, type Registry } from './registry.js';

export function extendedRegistry(config: Config, loaded: LoadedPlugin[]): Registry {
  const plugins = loaded.map(({ plugin }) => plugin);
  requireOwnNames(plugins, {
    rule: [...BUILT_IN.rules.map(({ id }) => id), ...Object.keys(STITCHING_RULES)],
    collector: [...Object.keys(COLLECTOR_TYPES), ...COMPOUND_TYPES],
    formatter: FORMAT_NAMES,
  });
  const steps: Step[] = [
    (registry) => withParsers(registry, loaded),
    (registry) => withConventions(registry, config),
    (registry) => withEnvFunctions(registry, config),
    (registry) => withLayers(registry, config, plugins),
    (registry) => withServices(registry, plugins),
  ];
  const variant = [loaded.map(({ plugin, fingerprint }) => [plugin.name, fingerprint]), config.envFunctions];
  return steps.reduce((registry, step) => step(registry), {
    ...BUILT_IN,
    variant: digest(JSON.stringify(variant)),
    pluginFiles: loaded.flatMap(({ files }) => files),
  });
}

/** The entries of the baseline count as `skip_violations`. */
export function withBaseline(config: Config, source: SettingsSource, { baseline }: Registry): Config {
  const { layering } = config;
  if (layering.layers.length === 0) return config;
  return {
    ...config,
    layering: { ...layering, skips: [...layering.skips, ...readBaseline(source, baseline)] },
  };
}

type Step = (registry: Registry) => Registry;

function withParsers(registry: Registry, loaded: LoadedPlugin[]): Registry {
  const parsers = loaded.flatMap(parsersOf);
  if (parsers.length === 0) return registry;
  const query = contributionsQuery(parsers);
  const replacing = parsers.filter(({ replaces }) => replaces);
  const unreplaced = new Set<Parser>([...parsers, ...suppressionParsers]);
  return {
    ...registry,
    parsers: [...registry.parsers, ...parsers],
    isReplaced: (parser, path) => !unreplaced.has(parser) && replacing.some((one) => one.matches(path)),
    afterLinking: [
      ...registry.afterLinking,
      (linked) => withContributions(linked, linked.project.ask(query, null)),
    ],
    checks: [...registry.checks, checkOf(pluginReferences(query))],
  };
}

function withConventions(registry: Registry, { conventions }: Config): Registry {
  if (conventions.length === 0) return registry;
  return {
    ...registry,
    afterLinking: [...registry.afterLinking, (linked) => withConventionFiles(linked, conventions)],
    stitchRules: [...registry.stitchRules, conventionRule(conventions)],
  };
}

function withEnvFunctions(registry: Registry, { envFunctions: functions }: Config): Registry {
  if (functions.length === 0) return registry;
  const callers = callersParser(functions);
  return { ...registry, parsers: [...registry.parsers, callers], house: { functions, callers } };
}

function withLayers(registry: Registry, { layering }: Config, plugins: Plugin[]): Registry {
  const types = plugins.reduce((all, plugin) => ({ ...all, ...collectorsOf(plugin) }), COLLECTOR_TYPES);
  const layers = compileLayers(layering.layers, types);
  const checks = plugins.flatMap((plugin) => checksOf(plugin, layers));
  return {
    ...registry,
    layers,
    checks: [...registry.checks, ...(layers.length > 0 ? [layersCheck(layers)] : []), ...checks],
    rules: [...registry.rules, ...checks.flatMap(({ rules }) => rules)],
  };
}

function withServices(registry: Registry, plugins: Plugin[]): Registry {
  const [keeper, recorder] = [soleProvider(plugins, 'storage'), soleProvider(plugins, 'baseline')];
  return {
    ...registry,
    stitchRules: [...registry.stitchRules, ...plugins.flatMap(stitchRulesOf)],
    formatters: plugins.flatMap(formattersOf),
    likenesses: plugins.flatMap(likenessesOf),
    hooks: hooksOf(plugins),
    openStorage: keeper && storageOf(keeper),
    baseline: recorder && baselineOf(recorder),
  };
}
