import { setting } from '../evaluate/access.js';
import { asList } from '../evaluate/union.js';
import type { Value } from '../evaluate/value.js';
import { bundleOf } from './bundle.js';
import {
  fromMap,
  fromMapOrPairs,
  fromPairs,
  fromSecretMap,
  opening,
  type Environment,
} from './environment.js';
import { blocksIn, commandOf, containerOf, firstSetting, patternOf } from './workload.js';
import type { Workload, WorkloadType, WorkloadTypes } from './workload.js';

function cloudRun(noun: string, read: (body: Value) => Workload[]): WorkloadType {
  const named = (body: Value, workload: Workload): Workload => ({
    ...workload,
    names: [...workload.names, firstSetting(body, 'name', 'service_name')],
  });
  return {
    platform: 'cloud-run',
    noun,
    read: ({ body }) => read(body).map((workload) => named(body, workload)),
  };
}

function containersAt(...path: string[]): (body: Value) => Workload[] {
  return (body) =>
    blocksIn(setting(body, ...path)).map((container) => {
      const sources = asList(setting(container, 'env_from')).items;
      const environment = [
        ...sources.map((source) => opening(source, '`env_from` names a source that is made elsewhere')),
        ...fromPairs(setting(container, 'env')),
      ];
      return containerOf(container, environment, ['command'], 'args');
    });
}

/** The inputs of the registry's Cloud Run modules. */
function moduleContainer(inputs: Value): Workload {
  const secrets = setting(inputs, 'env_secret_vars');
  return {
    container: patternOf(setting(inputs, 'container_name')),
    environment: [
      ...fromMapOrPairs(setting(inputs, 'env_vars')),
      ...(secrets.kind === 'list' ? fromPairs(secrets) : fromSecretMap(secrets)),
    ],
    runs: {
      image: patternOf(firstSetting(inputs, 'image', 'container_image')),
      entrypoint: commandOf(setting(inputs, 'container_command')),
      command: commandOf(firstSetting(inputs, 'argument', 'container_args')),
    },
    names: [],
  };
}

function cloudFunction(environmentOf: (body: Value) => Environment[]): WorkloadType {
  return {
    platform: 'cloud-functions',
    noun: 'Cloud Function',
    read(resource, root) {
      const { body } = resource;
      const object = firstSetting(
        body,
        'source_archive_object',
        'build_config.source.storage_source.object',
        'storage_source.object',
      );
      const bundle = bundleOf(resource, root, {
        files: [setting(body, 'source_directory')],
        objects: [object],
        handler: firstSetting(body, 'entry_point', 'build_config.entry_point', 'entrypoint'),
        runtime: firstSetting(body, 'runtime', 'build_config.runtime'),
      });
      return [
        {
          environment: environmentOf(body),
          runs: { bundle },
          names: [firstSetting(body, 'name', 'function_name'), object],
        },
      ];
    },
  };
}

function functionEnvironment(settings: Value): Environment[] {
  return [
    ...fromMap(firstSetting(settings, 'environment_variables', 'runtime_env_variables')),
    ...fromPairs(setting(settings, 'secret_environment_variables'), 'key'),
    ...fromPairs(setting(settings, 'runtime_secret_env_variables'), 'key_name'),
  ];
}

const firstGeneration = cloudFunction(functionEnvironment);
const secondGeneration = cloudFunction((body) => functionEnvironment(setting(body, 'service_config')));

export const GOOGLE_WORKLOADS: WorkloadTypes = {
  google_cloud_run_service: cloudRun('Cloud Run service', containersAt('template', 'spec', 'containers')),
  google_cloud_run_v2_service: cloudRun('Cloud Run service', containersAt('template', 'containers')),
  google_cloud_run_v2_worker_pool: cloudRun('Cloud Run worker pool', containersAt('template', 'containers')),
  google_cloud_run_v2_job: cloudRun('Cloud Run job', containersAt('template', 'template', 'containers')),
  'googlecloudplatform/cloud-run/google': cloudRun('Cloud Run service', (body) => [moduleContainer(body)]),
  'googlecloudplatform/cloud-run/google//modules/job-exec': cloudRun('Cloud Run job', (body) => [
    moduleContainer(body),
  ]),
  'googlecloudplatform/cloud-run/google//modules/v2': cloudRun('Cloud Run service', (body) =>
    blocksIn(setting(body, 'containers')).map(moduleContainer),
  ),
  google_cloudfunctions_function: firstGeneration,
  'terraform-google-modules/event-function/google': firstGeneration,
  google_cloudfunctions2_function: secondGeneration,
  'googlecloudplatform/cloud-functions/google': secondGeneration,
};
