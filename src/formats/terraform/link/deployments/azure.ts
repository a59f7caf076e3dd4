import { only } from '../../../../bind/layout.js';
import { setting } from '../evaluate/access.js';
import { concatenate } from '../evaluate/text.js';
import { asList } from '../evaluate/union.js';
import { derived, isNull, known, type Value } from '../evaluate/value.js';
import { applicationOf } from './bundle.js';
import { fromMap, fromPairs, fromSecretMap, variable, type Environment } from './environment.js';
import {
  blocksIn,
  containerOf,
  firstSetting,
  patternOf,
  type WorkloadType,
  type WorkloadTypes,
} from './workload.js';

/** The prefix that App Service gives a connection string of each type. */
const CONNECTION_PREFIXES = new Map([
  ['sqlserver', 'SQLCONNSTR_'],
  ['sqlazure', 'SQLAZURECONNSTR_'],
  ['mysql', 'MYSQLCONNSTR_'],
  ['postgresql', 'POSTGRESQLCONNSTR_'],
]);

const appService: WorkloadType = {
  platform: 'azure-app',
  noun: 'Azure app',
  read(resource, root) {
    const { body } = resource;
    const archive = setting(body, 'zip_deploy_file');
    const runtime = runtimeOf(body);
    const runs =
      isNull(archive) && runtime === undefined
        ? { image: imageOf(setting(body, 'site_config')) }
        : { bundle: applicationOf(resource, root, archive, runtime) };
    const connections = asList(setting(body, 'connection_string')).items.flatMap(connectionString);
    return [
      {
        environment: [...fromMap(setting(body, 'app_settings')), ...connections, ...insights(body)],
        runs,
        names: [setting(body, 'tags', 'azd-service-name'), setting(body, 'name')],
      },
    ];
  },
};

/** The provider turns these arguments of a function app into settings. */
const INSIGHTS = {
  application_insights_connection_string: 'APPLICATIONINSIGHTS_CONNECTION_STRING',
  application_insights_key: 'APPINSIGHTS_INSTRUMENTATIONKEY',
};

function insights(body: Value): Environment[] {
  return Object.entries(INSIGHTS).map(([argument, name]) => {
    const value = setting(body, 'site_config', argument);
    return variable(known(name, value.site), value);
  });
}

const LANGUAGES = ['python', 'node', 'dotnet', 'java', 'php', 'ruby', 'go'];

/** The language of an app that is deployed as code rather than as an image. */
function runtimeOf(body: Value): string | undefined {
  const stack = setting(body, 'site_config', 'application_stack');
  const named = firstSetting(
    body,
    'runtime_name',
    'site_config.linux_fx_version',
    'app_settings.FUNCTIONS_WORKER_RUNTIME',
  );
  if (imageOf(setting(body, 'site_config')) !== undefined) return undefined;
  // A stack with a version that is merely not known is that of a module which serves every language.
  const versioned = LANGUAGES.filter((language) => !isNull(setting(stack, `${language}_version`)));
  return (
    only(versioned) ?? LANGUAGES.find((language) => patternOf(named)?.toLowerCase().startsWith(language))
  );
}

function imageOf(config: Value): string | undefined {
  const stack = setting(config, 'application_stack');
  const image = patternOf(firstSetting(stack, 'docker_image_name', 'docker_image', 'docker.image_name'));
  return image ?? /^DOCKER\|(.+)/i.exec(patternOf(setting(config, 'linux_fx_version')) ?? '')?.[1];
}

/** .NET shows the prefixed variable to the program under `ConnectionStrings`, so it has both names. */
function connectionString(block: Value): Environment[] {
  const name = setting(block, 'name');
  const prefix =
    CONNECTION_PREFIXES.get(patternOf(setting(block, 'type'))?.toLowerCase() ?? '') ?? 'CUSTOMCONNSTR_';
  const value = derived('secret', [setting(block, 'value')], block.site);
  return [prefix, 'ConnectionStrings__'].map((start) =>
    variable(concatenate([known(start, name.site), name], name.site), value),
  );
}

function containers(
  noun: string,
  path: string[],
  environmentOf: (container: Value) => Environment[],
): WorkloadType {
  return {
    platform: 'azure-app',
    noun,
    read: ({ body }) =>
      ['init_container', 'container']
        .flatMap((kind) => blocksIn(setting(body, ...path, kind)))
        .map((block) => containerOf(block, environmentOf(block), ['command', 'commands'], 'args'))
        .map((container) => ({ ...container, names: [...container.names, setting(body, 'name')] })),
  };
}

const containerApp = containers('Container App', ['template'], (container) =>
  fromPairs(setting(container, 'env')),
);

const APP_TYPES = [
  'app_service',
  'function_app',
  'linux_web_app',
  'windows_web_app',
  'linux_function_app',
  'windows_function_app',
];

export const AZURE_WORKLOADS: WorkloadTypes = {
  ...Object.fromEntries(
    APP_TYPES.flatMap((type) => [`azurerm_${type}`, `azurerm_${type}_slot`]).map((type) => [
      type,
      appService,
    ]),
  ),
  azurerm_function_app_flex_consumption: appService,
  azurerm_container_app: containerApp,
  azurerm_container_app_job: containerApp,
  azurerm_container_group: containers('Azure container', [], (container) => [
    ...fromMap(setting(container, 'environment_variables')),
    ...fromSecretMap(setting(container, 'secure_environment_variables')),
  ]),
};
