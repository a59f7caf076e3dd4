import type { Rule, Site } from '../api/index.js';
import { withDoubts } from '../model/doubt.js';
import type { Candidate } from '../model/finding.js';
import { fileId } from '../model/graph.js';
import { isWithin, folderOf } from '../model/paths.js';
import { BROKEN_FILE } from './doubts.js';

export const FILE_UNPARSABLE: Rule = {
  id: 'file-unparsable',
  level: 'warning',
  summary: 'A changed file cannot be parsed.',
  help: 'Its edits were not checked: the rest of the change was judged against the contents that the file had before, if it could be read then. Fix the file, or leave it out with `exclude` if it is not meant to be valid.',
};

export interface BrokenFile extends Site {
  reason: string;
}

/** Adds a finding for each file that the change broke, and casts doubt on those that may hang on it. */
export function withBrokenFiles(candidates: Candidate[], broken: BrokenFile[]): Candidate[] {
  const isBesideOne = ({ state, locations, chain }: Candidate): boolean =>
    state === 'new' && [...locations, ...chain].some((site) => broken.some((file) => isBeside(file, site)));
  return [
    ...candidates.map((candidate) =>
      isBesideOne(candidate) ? withDoubts(candidate, BROKEN_FILE) : candidate,
    ),
    ...broken.map(candidateOf),
  ];
}

/** In the site's folder or below it. The root holds everything, so there only its own files count. */
function isBeside(file: Site, site: Site): boolean {
  const folder = folderOf(site.path);
  return folder === '' ? folderOf(file.path) === '' : isWithin(file.path, folder);
}

function candidateOf({ path, line, reason }: BrokenFile): Candidate {
  return {
    rule: FILE_UNPARSABLE.id,
    key: path,
    level: FILE_UNPARSABLE.level,
    state: 'new',
    name: path,
    message: `${path} cannot be analysed: ${reason}. Its edits were not checked.`,
    remedy: 'Fix the file, or leave it out with `exclude` in the config.',
    doubts: [],
    locations: [{ role: 'provider', path, line }],
    chain: [{ path, line, note: reason }],
    providers: [fileId(path)],
    consumers: [fileId(path)],
    deployments: [],
  };
}
