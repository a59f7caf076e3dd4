// Images that Terraform builds itself.
import type { Runs } from '../../../model/deployment.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import { repositoryPath } from '../evaluate/text.js';
import { textOf } from '../evaluate/value.js';
import { firstSetting, patternOf } from './workload.js';

const BUILDERS = new Set(['docker_image', 'docker_registry_image']);

/** The build of the one resource that names this image. */
export function buildOf(image: string | undefined, root: ModuleInstance): Runs['build'] {
  if (image === undefined || !/[^*:/@]/.test(image.replace(/:[^/]*$/, ''))) return undefined;
  const builds = root
    .resources((type) => BUILDERS.has(type))
    .filter(({ body }) => patternOf(firstSetting(body, 'name')) === image)
    .flatMap(({ body, declaration: { site } }) => {
      const folder = textOf(firstSetting(body, 'build.context', 'build.path'));
      const context = folder === undefined ? undefined : repositoryPath(folder, root.evaluation.folder);
      if (context === undefined) return [];
      const file = textOf(firstSetting(body, 'build.dockerfile')) ?? 'Dockerfile';
      return [
        {
          context,
          dockerfile: repositoryPath(file, context),
          target: textOf(firstSetting(body, 'build.target')),
          site,
        },
      ];
    });
  return builds.length === 1 ? builds[0] : undefined;
}
