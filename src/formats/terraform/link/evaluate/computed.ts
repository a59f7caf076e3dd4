// What is read from a resource: its own arguments, and the few results whose form is known before the apply.
import { lookup } from '../../../../model/collections.js';
import { setting } from './access.js';
import { evaluate } from './expression.js';
import type { Call } from './functions/call.js';
import { render } from './functions/files.js';
import { recordOf } from './loop.js';
import { readFrom } from './provenance.js';
import type { Resource } from './scope.js';
import { concatenate } from './text.js';
import { asList, asMap } from './union.js';
import { derived, isNull, known, listOf, pairsOf, unknown, type Value } from './value.js';

type Computed = (resource: Resource) => Value;

const rendered: Computed = (resource) =>
  render(setting(resource.body, 'template'), setting(resource.body, 'vars'), callIn(resource));

function imageNamedBy(argument: string): Computed {
  return ({ body }) =>
    concatenate(
      [derived('registry', [], body.site), known('/', body.site), setting(body, argument)],
      body.site,
    );
}

const encodedContainer: Computed = (resource) => encoded(containerOfModule(resource));

const COMPUTED: Record<string, Record<string, Computed>> = {
  'data.template_file': { rendered },
  template_file: { rendered },
  aws_ecr_repository: { repository_url: imageNamedBy('name') },
  'data.aws_ecr_repository': { repository_url: imageNamedBy('name') },
  'data.aws_ecr_image': { image_uri: imageNamedBy('repository_name') },
  aws_ecrpublic_repository: { repository_uri: imageNamedBy('repository_name') },
  'data.google_artifact_registry_docker_image': { self_link: imageNamedBy('image_name') },
  'data.google_container_registry_image': { image_url: imageNamedBy('name') },
  docker_image: { image_id: ({ body }) => setting(body, 'name') },
  ko_build: { image_ref: imageNamedBy('importpath') },
  cosign_sign: { signed_ref: ({ body }) => setting(body, 'image') },
  'terraform-aws-modules/ecr/aws': { repository_url: imageNamedBy('repository_name') },
  'terraform-aws-modules/lambda/aws//modules/docker-build': { image_uri: imageNamedBy('ecr_repo') },
  'cloudposse/ecs-container-definition/aws': {
    json_map_object: containerOfModule,
    sensitive_json_map_object: containerOfModule,
    json_map_encoded: encodedContainer,
    sensitive_json_map_encoded: encodedContainer,
    json_map: encodedContainer,
    json_map_encoded_list: encodedContainers,
    sensitive_json_map_encoded_list: encodedContainers,
    json: encodedContainers,
  },
  'terraform-aws-modules/ecs/aws//modules/container-definition': { container_definition: ({ body }) => body },
};

/** Whether what a module gives out is worked out here, and so is followed to where it is used. */
export function hasKnownResults(type: string): boolean {
  return lookup(COMPUTED, type) !== undefined;
}

export function valueOfResource(resource: Resource): Value {
  const { declaration, type, body, id, key } = resource;
  const { address, site, kind } = declaration;
  const opaque = (name: string): Value => ({
    ...unknown(`\`${name}\` is not known before the apply`, `${name} ${key ?? ''}`, site),
    sources: [id],
    owner: resource,
  });
  const read = (name: string): Value => {
    const computed = lookup(lookup(COMPUTED, type) ?? {}, name);
    if (computed) return { ...computed(resource), sources: [id] };
    // A remote module's outputs are not its inputs, and the provider fills in what is left null.
    const given = kind === 'module' ? undefined : body.entries.get(name)?.value();
    return given && !isNull(given) ? readFrom(given, resource) : opaque(`${address}.${name}`);
  };
  return Object.assign(opaque(address), { read });
}

/** For using functions on the arguments of a resource. */
export function callIn({ scope, declaration: { site } }: Resource): Call {
  return { context: { scope, path: site.path, bindings: new Map() }, site, evaluate };
}

function encoded(value: Value): Value {
  return { ...derived('encode', [value], value.site), encoded: value };
}

function encodedContainers(resource: Resource): Value {
  return encoded(listOf([containerOfModule(resource)], resource.body.site));
}

function containerOfModule({ body }: Resource): Value {
  const input = (name: string) => (): Value => setting(body, name);
  const pairs = (name: string) => (): Value => {
    const mapped = pairsOf(asMap(setting(body, `map_${name}`))).map(({ key, value }) =>
      recordOf({ name: () => key, value }, key.site),
    );
    return listOf([...asList(setting(body, name)).items, ...mapped], body.site);
  };
  const fields = {
    name: input('container_name'),
    image: input('container_image'),
    command: input('command'),
    entryPoint: input('entrypoint'),
    environmentFiles: input('environment_files'),
    environment: pairs('environment'),
    secrets: pairs('secrets'),
  };
  return recordOf(fields, body.site);
}
