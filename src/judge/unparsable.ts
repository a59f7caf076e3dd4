import type { Rule, Site } from '../api/index.js';
import type { Versions } from '../model/analysis.js';
import { withDoubts } from '../model/doubt.js';
import type { Candidate } from '../model/finding.js';
import { fileId } from '../model/graph.js';
import { folderOf, isWithin } from '../model/paths.js';
import { BROKEN_FILE } from './doubts.js';

export const FILE_UNPARSABLE: Rule = {
  id: 'file-unparsable',
  level: 'warning',
  summary: 'A changed file cannot be parsed.',
  help: 'Its edits were not checked: the rest of the change was judged against the contents that the file had before, if it could be read then. Where the change makes YAML or a Helm template plainly invalid, this is an error. Fix the file, or leave it out with `exclude` if it is not meant to be valid.',
};

export interface BrokenFile extends Site {
  reason: string;
  /** It could be read before the change. */
  wasReadable?: boolean;
}

/** The faults that every reader of YAML or of Go templates refuses. Others may be only our parser's. */
const CERTAIN_FAULT =
  /^invalid (template \((?!nested)|YAML \((bad indent|(block as|multiline) implicit key|missing char|unexpected token|tab as indent)\))/;
/** Something may fill in the file before it is read as YAML. Go's parser also lets a comment touch a quotation mark. */
const MAY_BE_LENIENT = /(?<!\$)\{\{|\{%|<%|^ *[$%@]|(\[| \{).{0,200}\$\{\w|["'\]}]#/m;

/** Adds a finding for each file that the change broke, and casts doubt on those that may hang on it. */
export function withBrokenFiles(
  candidates: Candidate[],
  broken: BrokenFile[],
  versions: Versions,
): Candidate[] {
  const isBesideOne = ({ state, locations, chain }: Candidate): boolean =>
    state === 'new' && [...locations, ...chain].some((site) => broken.some((file) => isBeside(file, site)));
  return [
    ...candidates.map((candidate) =>
      isBesideOne(candidate) ? withDoubts(candidate, BROKEN_FILE) : candidate,
    ),
    ...broken.map((file) => candidateOf(file, isRefused(file, versions))),
  ];
}

/** In the site's folder or below it. The root holds everything, so there only its own files count. */
function isBeside(file: Site, site: Site): boolean {
  const folder = folderOf(site.path);
  return folder === '' ? folderOf(file.path) === '' : isWithin(file.path, folder);
}

/** Whether its own tool, which could read the file until now, no longer can. */
function isRefused({ path, reason, wasReadable }: BrokenFile, versions: Versions): boolean {
  if (!wasReadable || !CERTAIN_FAULT.test(reason) || path.endsWith('.json')) return false;
  return reason.startsWith('invalid template') || !MAY_BE_LENIENT.test(versions(path)?.head ?? '{{');
}

function candidateOf({ path, line, reason }: BrokenFile, isCertain: boolean): Candidate {
  return {
    rule: FILE_UNPARSABLE.id,
    key: path,
    level: isCertain ? 'error' : FILE_UNPARSABLE.level,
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
