// The deployments whose code is somewhere else.
import { isReleased } from '../../../bind/image/declared.js';
import { isPublic, parseImage } from '../../../bind/image/reference.js';
import { isSource } from '../../../bind/layout.js';
import { isGenericName } from '../../../conventions/words.js';
import type { Linked } from '../../../model/analysis.js';
import { realServices } from '../../../model/binding.js';
import type { Config } from '../../../model/config.js';
import type { Runs } from '../../../model/deployment.js';
import type { DeploymentPart, ImagePart } from '../../../model/parts.js';
import { fileNameOf } from '../../../model/paths.js';
import { imageKey } from '../keys.js';

/** A plain path, and so not part of a URL, an option or an assignment. */
const PLAIN_PATH = /^[\w./][\w./-]*$/;

export function deploymentParts(
  { project, services }: Linked,
  images: ImagePart[],
  { providedExternally }: Config,
): DeploymentPart[] {
  const builtHere = new Set(images.flatMap(({ names }) => names.map(({ image }) => imageKey(image))));
  const isFromElsewhere = (image: string): boolean =>
    imageKey(image) !== '' && !builtHere.has(imageKey(image)) && !isPublic(parseImage(image));
  return realServices(services).flatMap(({ setId, deployment, binding }) => {
    const { id, label, platform, site, runs } = deployment;
    const computed = !runs.bundle && imageKey(runs.image ?? '') === '';
    const image = computed ? runs.names.find((name) => !isGenericName(imageKey(name))) : runs.image;
    if (binding.scope || runs.build || image === undefined || !isFromElsewhere(image)) return [];
    return {
      kind: 'deployment',
      id,
      setId,
      label,
      platform,
      site,
      image,
      computed: computed || undefined,
      released: project.ask(isReleased, { image, paths: [site.path, runs.folder] }),
      starts: startedBy(runs),
      supplies: [...binding.supplies, ...deployment.supplies],
      openings: [...deployment.openings, ...binding.openings],
      providedExternally,
    };
  });
}

/** Undefined where the image's own program runs, with or without options. */
function startedBy({ entrypoint, command }: Runs): string[] | undefined {
  if (!entrypoint && (command?.words[0] ?? '-').startsWith('-')) return undefined;
  return [...(entrypoint?.words ?? []), ...(command?.words ?? [])]
    .flatMap((word) => word.split(/\s+/))
    .filter((word) => PLAIN_PATH.test(word) && isSource(word))
    .map(fileNameOf);
}
