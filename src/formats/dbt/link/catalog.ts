// A dbt project's nodes, with their settings worked out and their versions sorted.
import type { NodeId } from '../../../api/index.js';
import { groupBy, lookup } from '../../../model/collections.js';
import { nodeId } from '../../../model/graph.js';
import { COMPUTED, layered, type Definition, type Kind, type Settings } from '../parse/facts.js';
import type { Patch, SourceTable } from '../parse/properties.js';
import type { Contents } from './contents.js';
import type { Home } from './layout.js';

export interface Resource extends Definition {
  id: NodeId;
  /** The folder of its project. */
  home: string;
  /** Set for one version of a model. `name` then has the version's suffix. */
  versionOf?: { name: string; version: string; isLatest: boolean };
}

export interface Source extends SourceTable {
  id: NodeId;
}

export interface Catalog {
  home: Home;
  contents: Contents;
  /** Those that are not disabled. */
  resources: Resource[];
  /** What `ref()` can name, disabled or not, by that name. */
  tables: Map<string, Resource[]>;
  macros: Map<string, Resource[]>;
  /** By `source.table`. */
  sources: Map<string, Source>;
  /** The names that its YAML describes. */
  described: Set<string>;
}

/** The sections of dbt_project.yml that configure each kind. */
const SECTIONS: Record<string, string[]> = {
  model: ['models'],
  seed: ['seeds'],
  snapshot: ['snapshots'],
  test: ['tests', 'data_tests'],
};

export function isTable(kind: string): boolean {
  return kind === 'model' || kind === 'seed' || kind === 'snapshot';
}

export function isEnabled({ settings }: { settings: Settings }): boolean {
  return settings.enabled?.toLowerCase() !== 'false';
}

/** Models, seeds and snapshots share their names, so one can take the place of another and keep its id. */
export function idOf(kind: Kind | 'source' | 'var', name: string, home: string): NodeId {
  return nodeId('data', `${isTable(kind) ? 'model' : kind}.${name}`, home);
}

export function catalogOf(home: Home, contents: Contents): Catalog {
  const { facts, folders } = contents;
  const patches = new Map(folders.flatMap((folder) => folder.patches).map((patch) => [patch.name, patch]));
  const versions = versionsByFile([...patches.values()]);
  const all = folders.flatMap(({ definitions, route }) =>
    definitions.map((definition): Resource => {
      const { kind, name } = definition;
      const { patch = patches.get(name), entry } = (kind === 'model' && versions.get(name)) || {};
      const own = isTable(kind) ? [patch?.settings, entry?.settings] : [];
      const defaults = defaultsFor(contents, kind, [...route, patch?.name ?? name]);
      const settings = layered([...defaults, ...own, definition.settings]);
      if (!patch || !entry) {
        return { ...definition, settings, id: idOf(kind, name, home.folder), home: home.folder };
      }
      const versionOf = { name: patch.name, version: entry.version, isLatest: entry.isLatest };
      const versioned = `${patch.name}_v${entry.version}`;
      return {
        ...definition,
        name: versioned,
        settings,
        id: idOf(kind, versioned, home.folder),
        home: home.folder,
        versionOf,
      };
    }),
  );
  const sources = folders
    .flatMap((folder) => folder.sources)
    .filter(isEnabled)
    .map((table): [string, Source] => {
      const name = `${table.source}.${table.name}`;
      return [name, { ...table, id: idOf('source', name, home.folder) }];
    });
  return {
    home,
    contents,
    resources: [
      { ...facts.definition, id: idOf('project', home.name, home.folder), home: home.folder },
      ...all.filter(isEnabled),
    ],
    tables: groupBy(
      all.filter(({ kind }) => isTable(kind)),
      ({ name, versionOf }) => versionOf?.name ?? name,
    ),
    macros: groupBy(
      all.filter(({ kind }) => kind === 'macro'),
      ({ name }) => name,
    ),
    sources: new Map(sources),
    described: new Set(patches.keys()),
  };
}

/** The latest version may also be kept in a file without a suffix. */
function versionsByFile(patches: Patch[]): Map<string, { patch?: Patch; entry?: Patch['versions'][number] }> {
  return new Map(
    patches.flatMap((patch) =>
      patch.versions.flatMap((entry) =>
        [entry.file, ...(entry.isLatest ? [patch.name] : [])].map(
          (file) => [file, { patch, entry }] as const,
        ),
      ),
    ),
  );
}

function defaultsFor({ facts }: Contents, kind: Kind, route: string[]): Settings[] {
  const address = [facts.definition.name, ...route];
  const sections = lookup(SECTIONS, kind) ?? [];
  return facts.defaults
    .filter(
      ({ at: [section = '', ...keys] }) =>
        sections.includes(section) && keys.every((key, index) => key === address[index]),
    )
    .map(({ settings }) => settings);
}

/** Whether something that cannot be listed may define models or sources. */
export function hidesNames({ contents, sources, tables }: Catalog): boolean {
  const isComputed = (name: string): boolean => name.includes(COMPUTED);
  return (
    contents.folders.some((folder) => folder.hidesNames) ||
    [...sources.keys(), ...tables.keys()].some(isComputed)
  );
}
