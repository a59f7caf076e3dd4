// Images that Terraform builds itself.
import { lookup } from '../../../../model/collections.js';
import type { Runs } from '../../../../model/deployment.js';
import { keepsText } from '../../../../syntax/shell/secrecy.js';
import { attribute } from '../evaluate/access.js';
import { valueOfResource } from '../evaluate/computed.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import type { Resource } from '../evaluate/scope.js';
import { repositoryPath } from '../evaluate/text.js';
import { asMap } from '../evaluate/union.js';
import { textOf, type Value } from '../evaluate/value.js';
import { firstSetting, patternOf } from './workload.js';

/** The attribute that names a builder's image, and the arguments that say how it is made. */
interface Builder {
  image: string;
  context: string[];
  dockerfile: string;
  target: string;
  args: string[];
}

const DOCKER_PROVIDER: Builder = {
  image: 'name',
  context: ['build.context', 'build.path'],
  dockerfile: 'build.dockerfile',
  target: 'build.target',
  args: ['build.build_args', 'build.build_arg'],
};

const BUILDERS: Record<string, Builder> = {
  docker_image: DOCKER_PROVIDER,
  docker_registry_image: DOCKER_PROVIDER,
  'terraform-aws-modules/lambda/aws//modules/docker-build': {
    image: 'image_uri',
    context: ['source_path'],
    dockerfile: 'docker_file_path',
    target: 'build_target',
    args: ['build_args'],
  },
};

/** The build of the one resource that names this image, with or without its tag and digest. */
export function buildOf(image: string | undefined, root: ModuleInstance): Runs['build'] {
  if (image === undefined || !/[^*:/@]/.test(repositoryOf(image))) return undefined;
  const builds = root
    .resources((type) => lookup(BUILDERS, type) !== undefined)
    .flatMap((resource) => builtBy(resource, root.evaluation.folder));
  const exact = builds.filter((build) => build.image === image);
  const alike = builds.filter((build) => repositoryOf(build.image) === repositoryOf(image));
  return [exact, alike].find(({ length }) => length === 1)?.[0]?.build;
}

export function repositoryOf(image: string): string {
  return image.replace(/@.*/s, '').replace(/:[^/:]*$/, '');
}

function builtBy(resource: Resource, rootFolder: string): { image: string; build: Runs['build'] }[] {
  const { type, body, declaration } = resource;
  const builder = lookup(BUILDERS, type);
  if (!builder) return [];
  const image = patternOf(attribute(valueOfResource(resource), builder.image));
  const folder = textOf(firstSetting(body, ...builder.context));
  const context = folder === undefined ? undefined : repositoryPath(folder, rootFolder);
  if (image === undefined || context === undefined) return [];
  const build = {
    context,
    dockerfile: repositoryPath(textOf(firstSetting(body, builder.dockerfile)) ?? 'Dockerfile', context),
    target: textOf(firstSetting(body, builder.target)),
    args: argumentsIn(firstSetting(body, ...builder.args)),
    site: declaration.site,
  };
  return [{ image, build }];
}

function argumentsIn(map: Value): Record<string, string> | undefined {
  const args = [...asMap(map).entries].flatMap(([name, { value }]) => {
    const text = textOf(value());
    return text !== undefined && keepsText(name, text) ? [[name, text] as const] : [];
  });
  return args.length > 0 ? Object.fromEntries(args) : undefined;
}
