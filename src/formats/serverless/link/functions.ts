// The functions of a service, as the resources that the framework makes of them.
import { isDefined } from '../../../model/collections.js';
import { digestOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { commandOf } from '../../cloudformation/parse/containers.js';
import { joined, mappedEnvironment } from '../../cloudformation/parse/environment.js';
import type { Environment, Resource, Workload } from '../../cloudformation/parse/facts.js';
import { buildArguments, localPath } from '../../cloudformation/parse/functions.js';
import { literalOf, patternOf, referencesIn } from '../../cloudformation/parse/intrinsics.js';
import { describeFunction } from './roles.js';

/** Plugins whose names suggest that they set variables, and local ones, which may do anything. */
const INJECTING_PLUGIN = /^\.|\$\{|(?<!export-)env|secret|ssm|vault|doppler|param|config|wsgi/i;
/** Monitoring plugins set only their own variables, which start like this. */
const MONITORS: [plugin: RegExp, prefix: string][] = [
  [/sentry/, 'SENTRY_'],
  [/datadog/, 'DD_'],
  [/newrelic/, 'NEW_RELIC_'],
  [/lumigo/, 'LUMIGO_'],
  [/rollbar/, 'ROLLBAR_'],
];
const WSGI_HANDLER = /^wsgi(?:_handler)?\.handler$/;

export function functionResource(name: string, definition: Doc, service: Doc): Resource {
  const provider = field(service, 'provider');
  const environment = joined([
    ...fromPlugins(service),
    mappedEnvironment(provider, 'environment'),
    mappedEnvironment(definition, 'environment'),
  ]);
  const image = field(definition, 'image');
  const runs = image ? imageOf(image, provider) : codeOf(definition, service);
  const prefix = logicalPrefix(name);
  return {
    name: `${prefix}LambdaFunction`,
    type: 'AWS::Lambda::Function',
    site: definition.site,
    digest: digestOf(definition),
    references: [definition, field(provider, 'environment')].flatMap(referencesIn),
    generates: ['LogGroup', 'Lambda*', 'EventSourceMapping*', 'EventsRule*', 'IamRoleLambdaExecution'].map(
      (suffix) => prefix + suffix,
    ),
    described: describeFunction(definition, service),
    workloads: [{ platform: 'lambda', names: [name], site: definition.site, ...environment, ...runs }],
  };
}

/** How the framework spells a name in logical ids. */
export function logicalPrefix(name: string): string {
  const spelled = name.replaceAll('-', 'Dash').replaceAll('_', 'Underscore');
  return spelled.charAt(0).toUpperCase() + spelled.slice(1);
}

function fromPlugins(service: Doc): Environment[] {
  const plugins = field(service, 'plugins', 'modules') ?? field(service, 'plugins');
  return [plugins, ...itemsOf(plugins)].filter(isDefined).flatMap((plugin) => {
    const name = textOf(plugin) ?? '';
    const prefix = MONITORS.find(([monitor]) => monitor.test(name))?.[1];
    if (prefix === undefined && !INJECTING_PLUGIN.test(name)) return [];
    const reason = `the plugin ${name} may set variables`;
    return [{ variables: [], openings: [{ site: plugin.site, reason, prefix, isCommon: true }] }];
  });
}

function codeOf(definition: Doc, service: Doc): Pick<Workload, 'code'> {
  const named = field(definition, 'handler');
  // The WSGI plugin adds a handler of its own, which passes each request to the application.
  const handler = textOf(named)?.match(WSGI_HANDLER)
    ? (field(service, 'custom', 'wsgi', 'app') ?? named)
    : named;
  const artifact = field(definition, 'package', 'artifact') ?? field(service, 'package', 'artifact');
  // `module` is how the Python requirements plugin packages a function from a folder of its own.
  const location = artifact ?? field(definition, 'module');
  return {
    code: {
      path: location ? localPath(location) : '.',
      handler: literalOf(handler),
      runtime: literalOf(field(definition, 'runtime') ?? field(service, 'provider', 'runtime')),
      layers: referencesIn(field(definition, 'layers') ?? field(service, 'provider', 'layers')).map(
        ({ name }) => name,
      ),
      site: (handler ?? definition).site,
    },
  };
}

function imageOf(image: Doc, provider: Doc | undefined): Partial<Workload> {
  const named = field(image, 'name') ?? field(image, 'uri') ?? image;
  const built = field(provider, 'ecr', 'images', textOf(named) ?? '');
  return {
    image: patternOf(field(built, 'uri') ?? named) ?? '*',
    build: built && buildOf(built),
    entrypoint: commandOf(field(image, 'entryPoint')),
    command: commandOf(field(image, 'command')),
  };
}

function buildOf(image: Doc): Workload['build'] {
  const context = localPath(field(image, 'path'));
  if (context === undefined) return undefined;
  const args = buildArguments(field(image, 'buildArgs'));
  return { context, dockerfile: localPath(field(image, 'file')), args, site: image.site };
}
