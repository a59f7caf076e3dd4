// What `ignore_changes` leaves to something other than Terraform, such as a pipeline.
import type { Opening } from '../../../../model/deployment.js';
import { attributeAt, literalText, type Expression } from '../../../../syntax/hcl/syntax.js';
import type { Declaration } from '../module.js';
import { repositoryOf } from './image.js';

/** Where Terraform is told to ignore one of these, something else looks after the variables. */
const HOLDS_VARIABLES =
  /^(all|env|environment|(environment_)?variables|app_settings|container_definitions|containers?|template|spec|service_config)$/;

const HOLDS_IMAGE = /^(image|image_uri|docker_image_name|docker_image_tag)$/;
/** What a service is created with, before its first real deployment. */
const PLACEHOLDER_IMAGE =
  /hello|placeholder|dummy|ignore|(change|replace).?me|(^|\/)(quickstart|initial|scratch|nginx|busybox|alpine)$/i;

export function unmanagedVariables(declaration: Declaration): Opening[] {
  if (!ignores(declaration, HOLDS_VARIABLES)) return [];
  return [{ site: declaration.site, reason: '`ignore_changes` leaves its variables to something else' }];
}

/** Where a pipeline sets the image, the written tag is not the one that runs, and perhaps not even the name. */
export function runningImage(image: string | undefined, declaration: Declaration): string | undefined {
  if (image === undefined || !ignores(declaration, HOLDS_IMAGE)) return image;
  const repository = repositoryOf(image);
  return PLACEHOLDER_IMAGE.test(repository) ? undefined : `${repository}:*`;
}

export function ignores({ attributes }: Declaration, name: RegExp): boolean {
  const ignored = attributeAt(attributes, 'lifecycle', 'ignore_changes');
  return (ignored?.kind === 'list' ? ignored.items : [ignored]).some((path) => name.test(lastNameIn(path)));
}

function lastNameIn(path: Expression | undefined): string {
  if (path?.kind === 'name') return path.name;
  if (path?.kind !== 'access') return literalText(path) ?? '';
  return path.steps.findLast((step) => typeof step === 'string') ?? lastNameIn(path.base);
}
