// Remote modules that are not known by name, but whose source and inputs show what they deploy.
import { digest } from '../../../model/digest.js';
import { setting } from '../evaluate/access.js';
import { asMap } from '../evaluate/union.js';
import { isNull, shapeOf, type Value } from '../evaluate/value.js';
import { decodedContainers } from './aws.js';
import { bundleOf, sourcePathsIn } from './bundle.js';
import { fromMap, fromMapOrPairs, type Environment } from './environment.js';
import { commandOf, firstSetting, patternOf, type WorkloadType } from './workload.js';

const VARIABLES =
  /^(\w+_)?(env|environment)(_vars|_variables|_secrets)?$|^(container_)?secrets$|^secret_variables$|^app_settings$/;
const CONTAINERS = ['container_definitions', 'container_definition_json'];
const IMAGES = ['image', 'image_uri', 'image_url', 'container_image', 'docker_image'];
const SOURCES = ['source_path', 'source_dir', 'source_directory', 'source_file', 'filename'];

function wrapper(platform: string): WorkloadType {
  return {
    platform,
    noun: 'Module',
    read(resource, root) {
      const { body } = resource;
      const containers = CONTAINERS.flatMap((name) => decodedContainers(resource, name)).filter(
        ({ runs }) => runs.image,
      );
      const further = furtherVariables(body);
      if (containers.length > 0) {
        return containers.map((one) => ({ ...one, environment: [...one.environment, further] }));
      }
      const inputs = [...asMap(body).entries].filter(([name]) => VARIABLES.test(name));
      const environment = inputs.flatMap(([, { value }]) => variablesIn(value()));
      const [image, handler] = [firstSetting(body, ...IMAGES), firstSetting(body, 'handler', 'entry_point')];
      const files = SOURCES.flatMap((name) => sourcePathsIn(setting(body, name)));
      if ([image, handler, ...files].every(isNull)) return [];
      const runs = isNull(image)
        ? { bundle: bundleOf(resource, root, { files, handler, runtime: setting(body, 'runtime') }) }
        : {
            image: patternOf(image),
            command: commandOf(firstSetting(body, 'command', 'image_config.command')),
          };
      environment.push(further);
      return [{ environment, runs, names: [firstSetting(body, 'function_name', 'service_name', 'name')] }];
    },
  };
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
  [/\becs\b|fargate/, wrapper('ecs')],
  [/cloud[-_]?run/, wrapper('cloud-run')],
  [/cloud[-_]?function/, wrapper('cloud-functions')],
  [/container[-_]?app|app[-_]?service|(web|function)[-_]?app/, wrapper('azure-app')],
];

/** Only the source of a module has a slash in it. A container's definition or build deploys nothing by itself. */
export function wrapperType(type: string): WorkloadType | undefined {
  if (!type.includes('/') || /container[-_]definition|docker-build/.test(type)) return undefined;
  return BY_SOURCE.find(([pattern]) => pattern.test(type))?.[1];
}
