// Remote modules that are not known by name, but whose source and inputs show what they deploy.
import { digest } from '../../../../model/digest.js';
import { setting } from '../evaluate/access.js';
import { hasKnownResults } from '../evaluate/computed.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import type { Resource } from '../evaluate/scope.js';
import { asMap } from '../evaluate/union.js';
import { isNull, pairsOf, shapeOf, type Value } from '../evaluate/value.js';
import { decodedContainers } from './aws.js';
import { bundleOf, sourcePathsIn } from './bundle.js';
import { fromMap, fromMapOrPairs, type Environment } from './environment.js';
import { blocksIn, commandOf, firstSetting, inputBehind, patternOf } from './workload.js';
import type { Workload, WorkloadType } from './workload.js';

const VARIABLES = [
  /^(\w+_)?(envs?|environment)(_?vars|_variables|_secrets)?$/,
  /^(container_|task_|map_|ssm_)?secrets$/,
  /^secret_variables$|^app_settings$|^env_from_key$/,
];
const CONTAINERS = ['container_definitions', 'container_definition_json'];
const IMAGE =
  /^((container|docker|app|task|ecr)_)?image(_uri|_url|_name)?$|^(ecr|image)_repo(sitory)?_ur[il]$/;
const SOURCES = ['source_path', 'source_dir', 'source_directory', 'source_file', 'filename'];
const ENTRYPOINTS = ['entrypoint', 'container_entrypoint'];
const COMMANDS = ['command', 'container_command', 'image_config.command'];
const ARGUMENTS = ['args', 'container_args'];

/** With `isPlain`, the source says too little, so the inputs must show both variables and something to run. */
function wrapper(platform: string, isPlain = false): WorkloadType {
  return {
    platform,
    noun: 'Module',
    read(resource, root) {
      const workloads = workloadsOf(resource, root).filter((one) =>
        isPlain ? hasVariables(one) && one.hasCode : hasVariables(one) || one.hasCode,
      );
      const further = furtherVariables(resource.body);
      return workloads.map((one) => ({ ...one, environment: [...one.environment, further] }));
    },
  };
}

type Found = Workload & { hasCode: boolean };

function workloadsOf(resource: Resource, root: ModuleInstance): Found[] {
  const { body } = resource;
  const defined = CONTAINERS.flatMap((name) => decodedContainers(resource, name)).filter(
    ({ runs }) => runs.image,
  );
  if (defined.length > 0) return defined.map((workload) => ({ ...workload, hasCode: true }));
  const whole = workloadIn(body, resource, root);
  const parts = containersIn(setting(body, 'containers')).map(({ name, inputs }): Found => {
    const part = workloadIn(inputs, resource, root);
    return {
      ...part,
      container: patternOf(name),
      environment: [...whole.environment, ...part.environment],
      names: [name, ...part.names, ...whole.names],
    };
  });
  return parts.some(({ hasCode }) => hasCode) ? parts : [whole];
}

/** A list, or a map by name. */
function containersIn(containers: Value): { name: Value; inputs: Value }[] {
  if (containers.kind === 'map') {
    return pairsOf(containers).map(({ key, value }) => ({ name: key, inputs: value() }));
  }
  return blocksIn(containers).map((inputs) => ({ name: setting(inputs, 'name'), inputs }));
}

function workloadIn(inputs: Value, resource: Resource, root: ModuleInstance): Found {
  const names = [...asMap(inputs).entries.keys()];
  const environment = names
    .filter((name) => VARIABLES.some((pattern) => pattern.test(name)))
    .flatMap((name) => variablesIn(setting(inputs, name)));
  const image = firstSetting(inputs, ...names.filter((name) => IMAGE.test(name)));
  const handler = firstSetting(inputs, 'handler', 'lambda_handler', 'entry_point');
  const files = SOURCES.flatMap((name) => sourcePathsIn(setting(inputs, name)));
  const isBundle = isNull(image) && ![handler, ...files].every(isNull);
  const runtime = firstSetting(inputs, 'runtime', 'lambda_runtime');
  return {
    environment,
    runs: isBundle
      ? { bundle: bundleOf(resource, root, { files, handler, runtime }) }
      : { image: patternOf(image), ...startOf(inputs) },
    names: [firstSetting(inputs, 'function_name', 'service_name', 'app_name', 'name'), ...inputBehind(image)],
    hasCode: isBundle || !isNull(image),
  };
}

/** Beside arguments, a `command` is the entry point, as it is in Kubernetes. */
function startOf(inputs: Value): Workload['runs'] {
  const [entrypoint, command, args] = [ENTRYPOINTS, COMMANDS, ARGUMENTS].map((names) =>
    commandOf(firstSetting(inputs, ...names)),
  );
  return isNull(firstSetting(inputs, ...ARGUMENTS))
    ? { entrypoint, command }
    : { entrypoint: command, command: args };
}

/** A map called `environment` may also describe a stage, but then not in capitals. */
function hasVariables({ environment }: Workload): boolean {
  return environment.some(({ supplies }) => supplies.some(({ name }) => name === name.toUpperCase()));
}

/** What the module adds may change with any input that it is newly given. */
function furtherVariables(inputs: Value): Environment {
  const reason = 'the remote module may set further variables';
  return {
    supplies: [],
    openings: [{ site: inputs.site, reason, isSpare: true, digest: digest(shapeOf(inputs)) }],
  };
}

/** An input called `environment` is as often the name of a stage. */
function variablesIn(input: Value): Environment[] {
  if (input.kind === 'map' && input.entries.has('variables')) return fromMap(setting(input, 'variables'));
  return input.kind === 'map' || input.kind === 'list' ? fromMapOrPairs(input) : [];
}

const BY_SOURCE: [RegExp, WorkloadType][] = [
  [/lambda/, wrapper('lambda')],
  [/\becs\b|fargate|container[-_]definition/, wrapper('ecs')],
  [/cloud[-_]?run/, wrapper('cloud-run')],
  [/cloud[-_]?function/, wrapper('cloud-functions')],
  [/container[-_]?app|app[-_]?service|(web|function)[-_]?app/, wrapper('azure-app')],
  [/service|app|api|web|task|job|worker|container|function|deployment/, wrapper('container', true)],
];

/** Only the source of a module has a slash in it. One whose results are followed deploys nothing by itself. */
export function wrapperType(type: string): WorkloadType | undefined {
  if (!type.includes('/') || hasKnownResults(type) || type.includes('docker-build')) return undefined;
  return BY_SOURCE.find(([pattern]) => pattern.test(type))?.[1];
}
