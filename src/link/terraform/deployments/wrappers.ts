// Remote modules that are not known by name, but whose source and inputs show what they deploy.
import { setting } from '../evaluate/access.js';
import { asMap } from '../evaluate/union.js';
import { isNull, type Value } from '../evaluate/value.js';
import { bundleOf, sourcePathsIn } from './bundle.js';
import { fromMap, fromMapOrPairs, opening, type Environment } from './environment.js';
import { commandOf, firstSetting, patternOf, type WorkloadType } from './workload.js';

const VARIABLES =
  /^(extra_|container_|secret_|lambda_)?(env|environment)(_vars|_variables)?$|^(container_)?secrets$/;
const IMAGES = ['image', 'image_uri', 'image_url', 'container_image', 'docker_image'];
const SOURCES = ['source_path', 'source_dir', 'source_directory', 'source_file', 'filename'];

function wrapper(platform: string): WorkloadType {
  return {
    platform,
    noun: 'Module',
    read(resource, root) {
      const { body } = resource;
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
      environment.push(opening(body, 'the remote module may set further variables'));
      return [{ environment, runs, names: [firstSetting(body, 'function_name', 'service_name', 'name')] }];
    },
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
];

/** Only the source of a module has a slash in it. */
export function wrapperType(type: string): WorkloadType | undefined {
  return /^[^.].*\//.test(type) ? BY_SOURCE.find(([pattern]) => pattern.test(type))?.[1] : undefined;
}
