// The variables that one Compose service gets.
import type { Deployment, Opening, Supply } from '../../../model/deployment.js';
import type { Project } from '../../../model/project.js';
import { stepAt } from '../../../model/site.js';
import { settingsIn, type MergedService, type PlacedSetting } from './stack.js';
import { expand, pathOf, readKeys, type Key } from './variables.js';

export const KEY_RULE = 'ConfigMapToEnvRule';

export interface Environment extends Pick<Deployment, 'supplies' | 'openings'> {
  /** The keys of its env files. */
  keys: Key[];
}

export function environmentOf(project: Project, service: MergedService): Environment {
  const loaded = settingsIn(service, 'env_file').map((setting) => fromEnvFile(project, setting));
  const entries = settingsIn(service, 'environment');
  const inFiles = new Set(loaded.flatMap(({ keys = [] }) => keys.map(({ name }) => name)));
  // An entry with no value wins over an env file even where Compose has none to hand on.
  const unset = new Set(
    entries.filter((entry) => inFiles.has(entry.key) && isEmptyHanded(entry)).map(({ key }) => key),
  );
  const parts = [
    ...settingsIn(service, 'build')
      .filter(({ key }) => key.startsWith('env.'))
      .map((setting) => fromEntry({ ...setting, key: setting.key.slice('env.'.length) })),
    ...loaded.map((part) => ({ ...part, supplies: part.supplies?.filter(({ name }) => !unset.has(name)) })),
    ...entries.filter(({ key }) => !unset.has(key)).map(fromEntry),
  ];
  const inherited = service.lostParents.map(({ name, site }): Opening => ({
    site,
    reason: `it extends service ${name}, which cannot be found`,
  }));
  return {
    supplies: parts.flatMap(({ supplies = [] }) => supplies),
    openings: [...inherited, ...parts.flatMap(({ openings = [] }) => openings)],
    keys: parts.flatMap(({ keys = [] }) => keys),
  };
}

function isEmptyHanded({ key, values, context }: PlacedSetting): boolean {
  return values.length === 0 && context.envFile !== undefined && !context.variables.has(key);
}

function fromEnvFile(project: Project, setting: PlacedSetting): Partial<Environment> {
  const { key: written, site, values, context } = setting;
  const path = pathOf(values[0] ?? [], context.folder, context.variables);
  const found = path === undefined ? undefined : readKeys(project, path, context.variables);
  if (!found) return { openings: [{ site, reason: `env file ${path ?? written} is not in the repository` }] };
  const keys = [...found.values()];
  const supplies = keys.map((key): Supply => ({
    name: key.name,
    site: key.site,
    value: key.expansion.value,
    digest: key.expansion.digest,
    addresses: key.expansion.addresses,
    via: [stepAt(site, `the service loads ${key.site.path} with \`env_file\``)],
    sources: sourcesOf([key]),
  }));
  return { supplies, keys };
}

function fromEntry(setting: PlacedSetting): Partial<Environment> {
  const { key: name, site, values, context } = setting;
  const [template] = values;
  if (name.includes('$')) {
    const prefix = name.slice(0, name.indexOf('$'));
    return { openings: [{ site, prefix, reason: 'the name of one of its variables is interpolated' }] };
  }
  if (!template) return passedThrough(setting);
  const { value, digest, addresses, keys } = expand(template, context.variables);
  return { supplies: [{ name, site, value, digest, addresses, sources: sourcesOf(keys) }] };
}

/** An entry with no value hands on the one that Compose itself has, from `.env` or from the shell. */
function passedThrough({ key: name, site, context }: PlacedSetting): Partial<Environment> {
  const openings = [
    { site, prefix: name, reason: `\`${name}\` is passed on from the shell, if it is set there` },
  ];
  // With no tracked `.env`, the entry is all that the repository can say, and taking it away is a loss.
  if (context.envFile === undefined) return { supplies: [{ name, site }], openings };
  const key = context.variables.get(name);
  if (!key) return { openings };
  const { value, digest } = key.expansion;
  const via = [stepAt(key.site, `the entry takes its value from ${key.site.path}`)];
  return { supplies: [{ name, site, value, digest, via, sources: sourcesOf([key]) }], openings };
}

function sourcesOf(keys: Key[]): Supply['sources'] {
  return keys.map(({ id }) => ({ id, rule: KEY_RULE }));
}
