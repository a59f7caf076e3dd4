// Runs a plugin's module. It runs from a copy, so that it is the same code whether or not its commit is
// checked out, and so that nothing in the work tree can stand in for a file of the base.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin, SourceFile } from '../../api/index.js';
import { pluginEntries, type PluginEntry } from '../../config/plugins.js';
import { digest } from '../../model/digest.js';
import { PluginError } from '../../model/errors.js';
import { startTreeSitter } from '../../syntax/tree-sitter.js';
import { Guard, type LoadedPlugin } from './guard.js';
import { pluginShape } from './shapes.js';
import { digestOf, ENTRY, gather, type Origin, type Sources } from './sources.js';

/** By fingerprint, so that the parts of one command share one instance of a plugin. */
const started = new Map<string, Promise<Plugin>>();
/** Nothing shows whether a plugin from code without a version has changed, unless it is the same object. */
const stamps = new WeakMap<Plugin, string>();
let copies: string | undefined;

export async function loadPlugins(
  config: SourceFile | undefined,
  registered: Plugin[],
  origin: Origin,
): Promise<LoadedPlugin[]> {
  await startTreeSitter();
  const loaded: LoadedPlugin[] = [];
  for (const entry of config ? pluginEntries(config) : []) loaded.push(await load(entry, origin));
  loaded.push(...registered.map(register));
  const names = loaded.map(({ plugin }) => plugin.name);
  const twin = names.find((name, index) => names.indexOf(name) !== index);
  if (twin !== undefined) throw new PluginError(twin, 'another plugin has the same name');
  return loaded;
}

function register(given: Plugin, index: number): LoadedPlugin {
  const name = (given as Partial<Plugin> | null)?.name ?? `plugins[${index}]`;
  const plugin = new Guard(name, 'it').get(pluginShape, () => given);
  const stamp = stamps.get(plugin) ?? randomUUID();
  stamps.set(plugin, stamp);
  return { plugin, fingerprint: digest(plugin.version ?? stamp), files: [] };
}

async function load(entry: PluginEntry, origin: Origin): Promise<LoadedPlugin> {
  const sources = gather(entry.specifier, origin);
  const fingerprint = digest(JSON.stringify([digestOf(sources, origin), entry.options]));
  const plugin = started.get(fingerprint) ?? start(entry, sources);
  started.set(fingerprint, plugin);
  return { plugin: await plugin, fingerprint, files: [...sources.files.keys()] };
}

function start({ specifier, options }: PluginEntry, sources: Sources): Promise<Plugin> {
  return new Guard(specifier, 'its default export').wait(pluginShape, async () => {
    const url = pathToFileURL(join(copyOf(sources), ENTRY)).href;
    const { module } = (await import(url)) as { module: { default?: unknown } };
    const exported = module.default;
    return typeof exported === 'function' ? (exported as (given: unknown) => unknown)(options) : exported;
  });
}

function copyOf({ files, packages }: Sources): string {
  const folder = mkdtempSync(join((copies ??= temporaryFolder()), 'plugin-'));
  const placeFor = (path: string): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  writeFileSync(placeFor('package.json'), '{ "type": "module" }\n');
  for (const [path, text] of files) writeFileSync(placeFor(path), text);
  for (const [path, installed] of packages) symlinkSync(installed, placeFor(path), 'junction');
  return folder;
}

/** It lasts as long as the process, since a plugin may import its parts late. */
function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stitchgate-plugins-'));
  process.once('exit', () => {
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
