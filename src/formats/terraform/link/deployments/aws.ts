import { setting } from '../evaluate/access.js';
import { callIn } from '../evaluate/computed.js';
import { decode } from '../evaluate/functions/files.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import type { Resource } from '../evaluate/scope.js';
import { asList, asMap } from '../evaluate/union.js';
import { isNull, pairsOf, truthOf, type Value } from '../evaluate/value.js';
import { bundleOf, sourcePathsIn } from './bundle.js';
import { fromMap, fromPairs, fromSecretMap, opening } from './environment.js';
import { overridesFor } from './overrides.js';
import { blocksIn, commandOf, containerOf, firstSetting, inputBehind, patternOf } from './workload.js';
import type { Workload, WorkloadType, WorkloadTypes } from './workload.js';

/** The registry's Lambda modules differ from the resource only in the names of these. */
function lambda(variables: string[], files: string[], objects: string[]): WorkloadType {
  return {
    platform: 'lambda',
    noun: 'Lambda function',
    read(resource, root) {
      const { body } = resource;
      if (isNull(firstSetting(body, 'handler', 'image_uri', ...files, ...objects))) return [];
      if (['create', 'create_function'].some((name) => truthOf(setting(body, name)) === false)) return [];
      const [image, handler, key] = [
        setting(body, 'image_uri'),
        setting(body, 'handler'),
        firstSetting(body, ...objects),
      ];
      const bundle = bundleOf(resource, root, {
        files: files.flatMap((name) => sourcePathsIn(setting(body, name))),
        objects: [key, setting(body, 'source_code_hash')],
        handler,
        runtime: setting(body, 'runtime'),
      });
      const isImage = !isNull(image) && patternOf(handler) === undefined;
      const command = commandOf(firstSetting(body, 'image_config.command', 'image_config_command'));
      const runs = isImage ? { image: patternOf(image), command } : { bundle };
      return [
        {
          environment: fromMap(firstSetting(body, ...variables)),
          runs,
          names: [setting(body, 'function_name'), key, ...inputBehind(image)],
        },
      ];
    },
  };
}

function ecs(read: WorkloadType['read']): WorkloadType {
  return { platform: 'ecs', noun: 'ECS container', read };
}

function ecsContainer(definition: Value, owner: Value): Workload {
  const files = asList(firstSetting(definition, 'environmentFiles', 'environment_files')).items;
  const environment = [
    ...fromPairs(setting(definition, 'environment')),
    ...fromPairs(setting(definition, 'secrets')),
    ...files.map((file) => opening(file, 'an environment file is kept in S3')),
  ];
  const container = containerOf(definition, environment, ['entryPoint', 'entrypoint'], 'command');
  return { ...container, names: [...container.names, firstSetting(owner, 'family', 'name')] };
}

export function decodedContainers(resource: Resource, name: string): Workload[] {
  const definitions = decode(setting(resource.body, name), callIn(resource));
  return blocksIn(definitions).map((definition) => ecsContainer(definition, resource.body));
}

function taskDefinition(resource: Resource, root: ModuleInstance): Workload[] {
  return decodedContainers(resource, 'container_definitions').map((workload) => ({
    ...workload,
    environment: [...workload.environment, ...overridesFor(workload.container, root)],
  }));
}

/** The ECS module takes its containers as a map by name. */
function containersOfService(service: Value, prefix = ''): Workload[] {
  return pairsOf(asMap(setting(service, 'container_definitions')))
    .filter(({ value }) => value().kind === 'map')
    .map(({ key, value }) => {
      const container = ecsContainer(value(), service);
      return { ...container, container: prefix + (patternOf(key) ?? '*'), names: [key, ...container.names] };
    });
}

function servicesOfCluster({ body }: Resource): Workload[] {
  return pairsOf(asMap(setting(body, 'services'))).flatMap(({ key, value }) =>
    containersOfService(value(), `${patternOf(key) ?? '*'}/`).map((container) => ({
      ...container,
      names: [...container.names, key],
    })),
  );
}

function batchJob(resource: Resource): Workload[] {
  const own = opening(resource.body, 'whoever submits a job may add variables');
  return decodedContainers(resource, 'container_properties').map((container) => ({
    ...container,
    environment: [...container.environment, own],
  }));
}

function appRunner({ body }: Resource): Workload[] {
  const repository = setting(body, 'source_configuration', 'image_repository');
  if (isNull(repository)) return [];
  const environment = [
    ...fromMap(setting(repository, 'image_configuration', 'runtime_environment_variables')),
    ...fromSecretMap(setting(repository, 'image_configuration', 'runtime_environment_secrets')),
    opening(body, 'App Runner sets the port', 'PORT'),
  ];
  return [
    {
      environment,
      runs: { image: patternOf(setting(repository, 'image_identifier')) },
      names: [setting(body, 'service_name')],
    },
  ];
}

const appRunnerService: WorkloadType = { platform: 'ecs', noun: 'App Runner service', read: appRunner };

export const AWS_WORKLOADS: WorkloadTypes = {
  aws_lambda_function: lambda(['environment.variables'], ['filename'], ['s3_key']),
  'terraform-aws-modules/lambda/aws': lambda(
    ['environment_variables'],
    ['source_path', 'local_existing_package'],
    ['s3_existing_package.key'],
  ),
  'cloudposse/lambda-function/aws': lambda(['lambda_environment.variables'], ['filename'], ['s3_key']),
  aws_ecs_task_definition: ecs(taskDefinition),
  'cloudposse/ecs-alb-service-task/aws': ecs((resource) =>
    decodedContainers(resource, 'container_definition_json'),
  ),
  'terraform-aws-modules/ecs/aws//modules/service': ecs(({ body }) => containersOfService(body)),
  'terraform-aws-modules/ecs/aws': ecs(servicesOfCluster),
  aws_batch_job_definition: { platform: 'ecs', noun: 'Batch job', read: batchJob },
  aws_apprunner_service: appRunnerService,
  'terraform-aws-modules/app-runner/aws': appRunnerService,
};
