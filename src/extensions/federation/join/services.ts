// Puts one repository's deployment together with another's image, as the ordinary service that the checks judge.
import { RIVAL_CODE, WIDE_SCOPE } from '../../../bind/doubts.js';
import { parseImage } from '../../../bind/image/reference.js';
import type { Service } from '../../../model/binding.js';
import { groupBy, maxBy } from '../../../model/collections.js';
import { confidenceOf, doubtIf, withDoubts, type Doubt } from '../../../model/doubt.js';
import { matchesAnyWildcard } from '../../../model/id-pattern.js';
import {
  involvesUs,
  partsOfKind,
  type DeploymentPart,
  type ImageName,
  type ImagePart,
  type Part,
} from '../../../model/parts.js';
import { folderOf } from '../../../model/paths.js';
import { NO_USAGE } from '../../../model/read.js';
import { stepAt } from '../../../model/site.js';
import { COMPUTED_IMAGE } from '../doubts.js';
import { imageKey } from '../keys.js';
import { doubtsOfName } from './image-match.js';

export interface JoinedService {
  service: Service;
  /** The deployment or the image is this repository's. */
  isOurs: boolean;
}

interface Match {
  image: ImagePart;
  name: ImageName;
  doubts: Doubt[];
}

/** Every deployment, with its code where some other repository builds its image. */
export function joinServices(parts: Part[]): JoinedService[] {
  const offers = groupBy(
    partsOfKind(parts, 'image').flatMap((image) => image.names.map((name) => ({ image, name }))),
    ({ name }) => imageKey(name.image),
  );
  return partsOfKind(parts, 'deployment').map((deployment) => {
    const matches = (offers.get(imageKey(deployment.image)) ?? [])
      .filter(({ image }) => image.repo !== deployment.repo)
      .map((offer) => ({ ...offer, doubts: doubtsOfName(offer.name, deployment.image) }));
    const best = bestOf(matches);
    if (!best) return { service: unbound(deployment), isOurs: false };
    return { service: bound(deployment, best), isOurs: involvesUs(deployment, best.image) };
  });
}

function bestOf(matches: Match[]): Match | undefined {
  const best = maxBy(matches, ({ doubts }) => confidenceOf(doubts));
  if (!best) return undefined;
  // Builds of one folder for development and for production are one candidate.
  const isOther = ({ repo, context }: ImagePart): boolean =>
    repo !== best.image.repo || context !== best.image.context;
  const hasRival = matches.some(
    ({ image, doubts }) => isOther(image) && confidenceOf(doubts) === confidenceOf(best.doubts),
  );
  return hasRival ? withDoubts(best, RIVAL_CODE) : best;
}

function unbound({ id, setId, label, platform, site, image, supplies, openings }: DeploymentPart): Service {
  const runs = { image, folder: folderOf(site.path), names: [] };
  return {
    setId,
    deployment: { id, label, platform, site, supplies, openings, runs },
    binding: { doubts: [], evidence: [], supplies: [], openings: [], reads: [] },
    usage: NO_USAGE,
  };
}

function bound(deployment: DeploymentPart, match: Match): Service {
  const { image } = match;
  const { site, starts, computed, released, providedExternally } = deployment;
  // A worker or a migration runs other code of the image than its default command does.
  const runsOtherCode = starts !== undefined && !starts.some((file) => image.starts.includes(file));
  const reads = image.reads.filter(({ name }) => !matchesAnyWildcard(providedExternally, name));
  return {
    ...unbound(deployment),
    binding: {
      scope: { paths: [image.site.path], entries: [] },
      doubts: [
        ...match.doubts,
        ...image.doubts,
        ...doubtIf(computed, COMPUTED_IMAGE),
        ...doubtIf(runsOtherCode, WIDE_SCOPE),
      ],
      evidence: [
        stepAt(
          site,
          `${computed ? 'has a computed image, and is called' : 'runs'} \`${parseImage(deployment.image).repository}\`, ${basisOf(match)}`,
        ),
        ...(runsOtherCode
          ? [stepAt(site, "replaces the image's command, so it may run other code of it")]
          : []),
        ...image.evidence,
      ],
      released,
      supplies: image.supplies,
      openings: image.openings,
      reads: [],
    },
    usage: { ...NO_USAGE, reads, assigned: image.assigned },
  };
}

function basisOf({ image: { repo = 'this repository' }, name }: Match): string {
  if (name.basis === 'build') return `which ${repo} builds`;
  return `which is named like ${name.basis === 'layout' ? 'a folder or package of ' : ''}${repo}`;
}
