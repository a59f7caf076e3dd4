// Works out what takes part in a run: the config, and the built-ins with whatever it and its plugins add.
import type { CheckOptions, Notice } from '../api/index.js';
import { findSettings, folderInUse } from '../config/folder.js';
import { loadConfig } from '../config/load.js';
import type { LoadedPlugin } from '../extensions/plugins/guard.js';
import type { Config } from '../model/config.js';
import { resolveCommit } from '../source/repository.js';
import { openSubject, type Subject } from '../source/subject.js';
import { readCommitTree } from '../source/tree.js';
import { BUILT_IN, type Registry } from './registry.js';
import { baseCommitOf, baseSettings, headSettings, trackedPathOf, type Settings } from './settings.js';

const MAY_LIST_PLUGINS = /plugins['"]?\s*:/;

export interface Setup {
  config: Config;
  registry: Registry;
  notices: Notice[];
}

export async function setUp(subject: Subject, settings: Settings, options: CheckOptions): Promise<Setup> {
  const setup = await configured(subject, settings, options);
  const { config, registry } = setup;
  if (!config.learning.file) return setup;
  const { learnedRule } = await import('../extensions/learning/rule.js');
  const rule = learnedRule(config.learning.file, registry.likenesses ?? [], config);
  return { ...setup, registry: { ...registry, stitchRules: [...registry.stitchRules, rule] } };
}

async function configured(subject: Subject, settings: Settings, options: CheckOptions): Promise<Setup> {
  const { source, file } = settings;
  const loaded = await pluginsFor(subject, settings, options);
  const { config, notices } = await loadConfig(source, {
    // Findings may point into it, and their paths start at the repository's root.
    file: file && { ...file, path: trackedPathOf(subject, subject.tree, file.path) ?? file.path },
    overrides: options.overrides,
    today: options.today,
    doubtCodes: BUILT_IN.doubts.map(({ code }) => code),
    ...ruleNamesOf(loaded),
  });
  const additions = [loaded, config.layering.layers, config.conventions, config.envFunctions];
  if (additions.every(({ length }) => length === 0)) return { config, notices, registry: BUILT_IN };
  const { extendedRegistry, withBaseline } = await import('./extensions.js');
  const registry = extendedRegistry(config, loaded);
  return {
    config: options.withoutBaseline ? config : withBaseline(config, source, registry),
    registry,
    notices,
  };
}

/** What a run with these options would have, for a shell that has to know a plugin's names beforehand. */
export async function registryFor(options: CheckOptions): Promise<Registry> {
  const subject = openSubject(options);
  const settings =
    options.configFrom === 'base'
      ? settingsAt(baseCommitOf(subject, options), subject, options)
      : headSettings(subject, options.config);
  return (await setUp(subject, settings, options)).registry;
}

function ruleNamesOf(loaded: LoadedPlugin[]): { ruleIds: string[]; linkRules: string[] } {
  const checks = loaded.flatMap(({ plugin }) => plugin.checks ?? []);
  return {
    ruleIds: [...BUILT_IN.rules.map(({ id }) => id), ...checks.map(({ name }) => name)],
    linkRules: loaded.flatMap(({ plugin }) => plugin.rules ?? []).map(({ name }) => name),
  };
}

async function pluginsFor(
  subject: Subject,
  settings: Settings,
  options: CheckOptions,
): Promise<LoadedPlugin[]> {
  if (options.plugins === false) return [];
  const trusted = trustedSettings(subject, settings, options);
  const { source, file = findSettings(source, folderInUse(source), 'config') } = trusted ?? settings;
  const plugins = Array.isArray(options.plugins) ? options.plugins : [];
  if (plugins.length === 0 && !MAY_LIST_PLUGINS.test(file?.text ?? '')) return [];
  const { loadPlugins } = await import('../extensions/plugins/load.js');
  return loadPlugins(file, plugins, {
    source,
    root: subject.repository.root,
    isSealed: trusted !== undefined,
  });
}

/** Plugins are code. Where the change is not trusted, it chooses neither them, nor their options, nor their bytes. */
function trustedSettings(subject: Subject, settings: Settings, options: CheckOptions): Settings | undefined {
  const { pluginsFrom, configFrom } = options;
  if (pluginsFrom !== undefined) {
    return settingsAt(resolveCommit(subject.repository, pluginsFrom), subject, options);
  }
  if (configFrom !== 'base') return undefined;
  return settings.isOfBase ? settings : settingsAt(baseCommitOf(subject, options), subject, options);
}

function settingsAt(commit: string, subject: Subject, { config }: CheckOptions): Settings {
  return baseSettings(subject, readCommitTree(subject.repository, commit), config);
}
