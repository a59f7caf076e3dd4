// The resources that run code, whether a template declares them itself or through an Azure Verified Module.
import { groupBy, lookup } from '../../../model/collections.js';
import type { AppKind } from '../parse/pipelines.js';
import type { Instance } from './evaluate/modules.js';
import {
  at,
  entriesIn,
  itemsOf,
  joined,
  known,
  patternOf,
  shapeOf,
  textOf,
  type Unknown,
  unseenIn,
  type Value,
} from './evaluate/values.js';

/** A site, a slot or one container. */
export interface App {
  instance: Instance;
  kind: AppKind;
  noun: string;
  name?: Value;
  /** Its `azd-service-name` tag. */
  service?: string;
  /** The name of a container that is not its resource's first. */
  sidecar?: string;
  settings: Setting[];
  unseen: Unknown[];
  /** The starts of names that a registry's module adds. */
  added?: string[];
  image?: string;
  runtime?: string;
  command?: Value;
  args?: Value;
  /** A container app's own secrets. */
  secrets?: Value;
}

export interface Setting {
  name: Value;
  value?: Value;
  secretRef?: Value;
}

type Settings = Pick<App, 'settings' | 'unseen'>;

const SITE = /^microsoft\.web\/sites(?:\/slots)?$/;
const SITE_CONFIG = /^microsoft\.web\/sites(?:\/slots)?\/config$/;
const LANGUAGES = ['python', 'node', 'dotnet', 'java', 'php', 'ruby', 'go'];
const CONNECTION_PREFIXES: Record<string, string> = {
  sqlserver: 'SQLCONNSTR_',
  sqlazure: 'SQLAZURECONNSTR_',
  mysql: 'MYSQLCONNSTR_',
  postgresql: 'POSTGRESQLCONNSTR_',
};

/** For a module from the public registry, its path there. */
export function typeOf({ type, isModule }: Instance): string {
  return (isModule ? (/avm\/[\w/-]+/.exec(type)?.[0] ?? '') : type).toLowerCase();
}

export function appsAmong(instances: Instance[]): App[] {
  const made = instances.filter(({ isExisting }) => !isExisting);
  const configs = groupBy(
    made.filter((one) => SITE_CONFIG.test(typeOf(one))),
    (config) => config.fullName().replace(/\/[^/]*$/, ''),
  );
  const sites = made.filter((one) => SITE.test(typeOf(one)) || typeOf(one) === 'avm/res/web/site');
  const names = new Set(sites.map(siteNameOf));
  // Settings for a site whose name is spelt in another way may be for any of them.
  const strays = [...configs]
    .flatMap(([name, own]) => (names.has(name) ? [] : own))
    .filter((config) => configOf(config).settings.length > 0);
  const unseen = strays.map(({ site, symbols }): Unknown => ({
    kind: 'unknown',
    site,
    shape: symbols.join('.'),
  }));
  return [
    ...sites.map((site) => siteOf(site, configs.get(siteNameOf(site)) ?? [], unseen)),
    ...made.flatMap(containersOf),
  ];
}

function siteNameOf(site: Instance): string {
  const name = site.isModule ? at(site.body(), 'params', 'name') : undefined;
  return name ? shapeOf(name).toLowerCase() : site.fullName();
}

function siteOf(instance: Instance, configs: Instance[], strays: Unknown[]): App {
  const body = instance.isModule ? at(instance.body(), 'params') : instance.body();
  const properties = instance.isModule ? body : at(body, 'properties');
  const inline = instance.isModule ? at(body, 'configs') : undefined;
  const { settings, unseen } = together([
    settingsOfConfig('web', at(properties, 'siteConfig')),
    fromMap(instance.isModule ? at(body, 'appSettingsKeyValuePairs') : undefined),
    ...itemsOf(inline).map((config) =>
      settingsOfConfig(textOf(at(config, 'name')), at(config, 'properties')),
    ),
    ...configs.map(configOf),
    { settings: [], unseen: [...unseenIn(inline), ...strays] },
  ]);
  const stack = [at(properties, 'siteConfig'), ...configs.map((config) => at(config.body(), 'properties'))]
    .map((config) => patternOf(at(config, 'linuxFxVersion') ?? at(config, 'windowsFxVersion')))
    .find(Boolean);
  const worker = settings.find(({ name }) => textOf(name) === 'FUNCTIONS_WORKER_RUNTIME')?.value;
  const runtimes = [
    stack,
    patternOf(worker),
    patternOf(at(properties, 'functionAppConfig', 'runtime', 'name')),
  ];
  const isFunction = /functionapp/i.test(patternOf(at(body, 'kind')) ?? '') || worker !== undefined;
  return {
    ...identityOf(instance, body),
    kind: isFunction ? 'functionapp' : 'webapp',
    noun: 'Azure app',
    settings,
    unseen,
    added: instance.isModule ? ['AzureWebJobs', 'APPLICATIONINSIGHTS_', 'APPINSIGHTS_'] : [],
    image: /^DOCKER\|(.+)/i.exec(stack ?? '')?.[1],
    runtime: LANGUAGES.find((language) => runtimes.some((one) => one?.toLowerCase().startsWith(language))),
  };
}

function identityOf(instance: Instance, body: Value | undefined): Pick<App, 'instance' | 'name' | 'service'> {
  return { instance, name: at(body, 'name'), service: textOf(at(body, 'tags', 'azd-service-name')) };
}

function configOf(config: Instance): Settings {
  return settingsOfConfig(config.fullName().split('/').at(-1), at(config.body(), 'properties'));
}

function settingsOfConfig(name: string | undefined, properties: Value | undefined): Settings {
  if (name === 'appsettings') return fromMap(properties);
  if (name === 'connectionstrings') {
    const settings = entriesIn(properties).flatMap(([key, one]) => connection(known(key, one.site), one));
    return { settings, unseen: unseenIn(properties) };
  }
  if (name !== 'web') return together([]);
  const strings = at(properties, 'connectionStrings');
  const settings = itemsOf(strings).flatMap((one) => connection(at(one, 'name'), one));
  return together([fromPairs(at(properties, 'appSettings')), { settings, unseen: unseenIn(strings) }]);
}

/** .NET shows the prefixed variable to the program under `ConnectionStrings`, so it has both names. */
function connection(name: Value | undefined, entry: Value): Setting[] {
  if (!name) return [];
  const prefix =
    lookup(CONNECTION_PREFIXES, textOf(at(entry, 'type'))?.toLowerCase() ?? '') ?? 'CUSTOMCONNSTR_';
  return [prefix, 'ConnectionStrings__'].map((start) => ({
    name: joined([known(start, name.site), name], name.site),
  }));
}

function containersOf(instance: Instance): App[] {
  const type = typeOf(instance);
  const isOne = /^avm\/ptn\/azd\/(?:container-app-upsert|acr-container-app)$/.test(type);
  const isGroup = type === 'microsoft.containerinstance/containergroups';
  if (
    !isOne &&
    !isGroup &&
    !/^(?:microsoft\.app\/(?:containerapps|jobs)|avm\/res\/app\/(?:container-app|job))$/.test(type)
  ) {
    return [];
  }
  const body = instance.isModule ? at(instance.body(), 'params') : instance.body();
  const template = instance.isModule ? body : at(body, 'properties', ...(isGroup ? [] : ['template']));
  const containers =
    isOne && body
      ? [body]
      : ['containers', 'initContainers', 'initContainersTemplate'].flatMap((key) =>
          possibleItemsOf(at(template, key)),
        );
  return containers.map((container, index): App => {
    const own = isGroup ? at(container, 'properties') : container;
    return {
      ...identityOf(instance, body),
      ...fromPairs(at(own, isGroup ? 'environmentVariables' : 'env')),
      kind: 'containerapp',
      noun: isGroup ? 'Azure container' : 'Container App',
      sidecar: index === 0 ? undefined : (textOf(at(container, 'name')) ?? String(index)),
      image: patternOf(at(own, isOne ? 'imageName' : 'image')) ?? '*',
      command: at(own, 'command'),
      args: at(own, 'args'),
      secrets: instance.isModule ? undefined : at(body, 'properties', 'configuration', 'secrets'),
    };
  });
}

/** What cannot be seen stands as one more item, so that it is reported as unbound. */
function possibleItemsOf(list: Value | undefined): Value[] {
  return [
    ...itemsOf(list),
    ...unseenIn(list)
      .filter(({ isSpare }) => !isSpare)
      .slice(0, 1),
  ];
}

function fromMap(settings: Value | undefined): Settings {
  return {
    settings: entriesIn(settings).map(([name, value]) => ({ name: known(name, value.site), value })),
    unseen: unseenIn(settings),
  };
}

function fromPairs(pairs: Value | undefined): Settings {
  const settings = itemsOf(pairs).flatMap((pair) => {
    const name = at(pair, 'name');
    return name
      ? { name, value: at(pair, 'value'), secretRef: pairs?.isAssumed ? undefined : at(pair, 'secretRef') }
      : [];
  });
  return { settings, unseen: unseenIn(pairs) };
}

function together(all: Settings[]): Settings {
  return { settings: all.flatMap(({ settings }) => settings), unseen: all.flatMap(({ unseen }) => unseen) };
}
