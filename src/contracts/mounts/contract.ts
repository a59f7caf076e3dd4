// The files and folders of the repository that a container has bound into it.
import type { Rule } from '../../api/index.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import {
  foundFromAbove,
  isNamedLikeOutput,
  isUntracked,
  movedTo,
  nearestPath,
  offersAt,
} from '../../judge/files.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import { realServices } from '../../model/binding.js';
import type { Contract, Demand } from '../../model/contract.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import { fileId } from '../../model/graph.js';
import { extensionOf, folderOf } from '../../model/paths.js';

const SOURCE_MISSING: Rule = {
  id: 'mount-source-missing',
  level: 'error',
  summary: 'A container mounts a file or folder that is not in the repository.',
  help: 'Docker mounts an empty folder in its place, so the container fails to start or runs without the file. Update the mount, or restore what it names.',
};

/** `./data:/var/lib/data` serves as well once Docker has made the folder itself. */
const EMPTY_FOLDER = doubt('empty-folder', 0.6, 'an empty folder may do in its place');

export const mounts: Contract<Analysis> = {
  kind: 'mounts',
  rules: [SOURCE_MISSING],
  doubts: [EMPTY_FOLDER],
  units: wholeRepository,
  offers: () => [],
  demands: ({ services }) =>
    realServices(services).flatMap(({ deployment: { id, volumes = [] } }) =>
      volumes.flatMap(({ source: name, site }): Demand[] =>
        name ? [{ keys: [], identity: name, name, need: 'required', site, consumer: id }] : [],
      ),
    ),
  match: ({ name }, _listed, { project }) => offersAt(project, name),
  lost(loss) {
    const { demand, before, now, comparison } = loss;
    if (now.project.ask(isUntracked, demand.name)) return [];
    const finding = lossFinding(loss, wordingOf(demand), movedTo(comparison, demand.name));
    return [withDoubts(finding, ...doubtIf(before.project.kindOf(demand.name) === 'folder', EMPTY_FOLDER))];
  },
  // Keys and local settings are often left for each user to make, so it takes a sign that another file was meant.
  missing(lack) {
    const {
      demand,
      now: { project },
    } = lack;
    const { name, site } = demand;
    if (extensionOf(name) === '' || isNamedLikeOutput(name) || project.ask(isUntracked, name)) return [];
    const didYouMean = foundFromAbove(project, folderOf(site.path), name) ?? project.ask(nearestPath, name);
    return didYouMean ? [{ ...lackFinding(lack, wordingOf(demand), fileId(name)), didYouMean }] : [];
  },
};

function wordingOf({ name, site }: Demand): Wording {
  return {
    rule: SOURCE_MISSING,
    message: `${site.path} mounts \`${name}\`, which is not in the repository.`,
    remedy: `Update the mount in ${site.path}, or restore \`${name}\`.`,
  };
}
