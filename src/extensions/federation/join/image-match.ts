// How sure it is that a deployment's image is one that another repository builds.
import { BY_CONVENTION, OTHER_REGISTRY, RIVAL_CODE, SAME_NAME } from '../../../bind/doubts.js';
import { parseImage } from '../../../bind/image/reference.js';
import { isGenericName } from '../../../conventions/words.js';
import type { Doubt } from '../../../model/doubt.js';
import { matchesWildcard } from '../../../model/id-pattern.js';
import type { ImageName } from '../../../model/parts.js';
import { imageKey } from '../keys.js';

/** Every team has one of these, so the name alone says little across an organisation. */
const EVERYDAY_NAME =
  /^(api|web|www|ui|server|client|backend|frontend|workers?|jobs?|cron|admin|proxy|gateway|migrat\w+)$/;

export function doubtsOfName({ image: built, basis }: ImageName, deployed: string): Doubt[] {
  const { repository } = parseImage(deployed);
  const key = imageKey(built);
  const [builtOwner, deployedOwner] = [ownerOf(built), ownerOf(repository)];
  if (basis === 'build' && built === repository && built.includes('/') && !built.includes('*')) return [];
  if (builtOwner !== undefined && deployedOwner !== undefined) {
    const isSameOwner =
      matchesWildcard(builtOwner, deployedOwner) || matchesWildcard(deployedOwner, builtOwner);
    if (!isSameOwner) return [RIVAL_CODE];
    return [basis === 'build' ? OTHER_REGISTRY : SAME_NAME];
  }
  if (basis === 'repository') return [isGenericName(key) ? RIVAL_CODE : SAME_NAME];
  if (isGenericName(key) || EVERYDAY_NAME.test(key)) return [RIVAL_CODE];
  return [basis === 'build' ? OTHER_REGISTRY : BY_CONVENTION];
}

/** The segment before the name, unless that is a registry's host or not known: `acme` in `ghcr.io/acme/api`. */
function ownerOf(repository: string): string | undefined {
  const owner = repository.toLowerCase().split('/').at(-2);
  return owner === undefined || owner === '*' || /[.:]|^localhost$/.test(owner) ? undefined : owner;
}
