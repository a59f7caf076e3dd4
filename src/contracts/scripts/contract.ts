// What the commands of workflows and their scripts name: paths, package scripts, Make targets and outputs.
import type { Rule } from '../../api/index.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { isNamedLikeOutput, isUntracked, movedTo, nearestPath, offersAt } from '../../judge/files.js';
import { guessRename } from '../../judge/rename.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { ancestorsOf, childOf } from '../../model/paths.js';
import { nearestSpelling } from '../../model/spelling.js';
import { catalogueFor } from './catalogues.js';
import { isMadeByWorkflow, pipelineNeeds, stepsParser } from './pipelines.js';
import type { PlacedNeed } from './run.js';

const PATH_MISSING: Rule = {
  id: 'script-path-missing',
  level: 'error',
  summary: 'A workflow, or a script that it runs, names a file or folder that does not exist.',
  help: 'The step fails the next time that it runs, which may be at a release. Update the path, or restore what it names.',
};

const NAME_MISSING: Rule = {
  id: 'script-name-missing',
  level: 'error',
  summary:
    'A workflow runs a package script or Make target, or reads a Terraform output, that does not exist.',
  help: 'The step fails the next time that it runs, which may be at a release. Update the command, or keep the old name.',
};

/** A target leaves a Makefile that has pattern rules, or includes a file that is not committed. */
const UNSEEN_TARGET = doubt('unseen-target', 0.6, 'a rule that cannot be seen may still make it');

const NOUNS = { 'package-script': 'script', 'make-target': 'target', 'terraform-output': 'output' };

interface Wanted extends Demand {
  written: PlacedNeed;
}

export const scripts: Contract<Analysis, Wanted> = {
  kind: 'scripts',
  rules: [PATH_MISSING, NAME_MISSING],
  doubts: [UNSEEN_TARGET],
  parsers: [stepsParser],
  units: wholeRepository,
  offers: () => [],
  demands: ({ project }) => project.ask(pipelineNeeds, null).map(demandOf),
  match: ({ written }, _listed, analysis) => offersFor(written, analysis),
  lost: (loss) => (loss.demand.written.kind === 'path' ? lostPath(loss) : lostName(loss)),
  missing: (lack) => (lack.demand.written.kind === 'path' ? missingPath(lack) : missingName(lack)),
};

function demandOf(written: PlacedNeed): Wanted {
  const { kind, path, name = path, site, isOptional } = written;
  return {
    keys: [],
    identity: `${kind} ${path} ${name}`,
    name,
    need: isOptional ? 'optional' : 'required',
    site,
    consumer: fileId(site.path),
    written,
  };
}

function offersFor(need: PlacedNeed, analysis: Analysis): Offer[] {
  if (need.kind === 'path') return offersAt(analysis.project, need.path);
  return (catalogueFor(need, analysis)?.entries ?? [])
    .filter(({ name }) => name === need.name)
    .map(({ name, site }) => ({ keys: [], id: `${fileId(site.path)}#${name}`, name, site }));
}

function pathWording({ name, site }: Wanted): Wording {
  return {
    rule: PATH_MISSING,
    message: `${site.path} uses \`${name}\`, which is not in the repository.`,
    remedy: `Update the path in ${site.path}, or restore \`${name}\`.`,
  };
}

function nameWording({ name, site, written: { kind } }: Wanted, home: string): Wording {
  const noun = kind === 'path' ? '' : NOUNS[kind];
  return {
    rule: NAME_MISSING,
    message: `${site.path} uses the ${noun} \`${name}\`, which ${home} does not have.`,
    remedy: `Update the command in ${site.path}, or define \`${name}\` in ${home}.`,
  };
}

/** A step's folder is gone, and with it all that the step names there. That is one break. */
function isInLostFolder({ path, folder = '' }: PlacedNeed, { project }: Analysis): boolean {
  return folder !== '' && path !== folder && !project.kindOf(folder);
}

function lostPath(loss: Loss<Analysis, Wanted>): Candidate[] {
  const { demand, now, comparison } = loss;
  const { path } = demand.written;
  if (now.project.ask(isUntracked, path) || isInLostFolder(demand.written, now)) return [];
  return [lossFinding(loss, pathWording(demand), movedTo(comparison, path))];
}

function missingPath(lack: Lack<Analysis, Wanted>): Candidate[] {
  const { demand, now } = lack;
  const { path, isSure, isRun } = demand.written;
  if (!isSure || isNamedLikeOutput(path) || isInLostFolder(demand.written, now)) return [];
  if (now.project.ask(isUntracked, path) || now.project.ask(isMadeByWorkflow, path)) return [];
  // Any tool may make a folder or render a manifest, but hardly a script among the committed ones.
  const didYouMean = now.project.ask(nearestPath, path) ?? undefined;
  const isAmongCommitted = isRun && now.project.kindOf(ancestorsOf(path)[1] ?? '') !== undefined;
  if (!isAmongCommitted && didYouMean === undefined) return [];
  return [{ ...lackFinding(lack, pathWording(demand), fileId(path)), didYouMean }];
}

function lostName(loss: Loss<Analysis, Wanted>): Candidate[] {
  const { demand, lost, before, now } = loss;
  const { kind, path, isSure } = demand.written;
  const [former, catalogue] = [before, now].map((analysis) => catalogueFor(demand.written, analysis));
  const wasThere = (name: string): boolean => former?.entries.some((entry) => entry.name === name) === true;
  const isBinary = former?.entries.some((entry) => entry.name === lost.name && entry.isBinary);
  if ((isBinary && !isSure) || (path !== '' && !now.project.kindOf(path))) return [];
  const renamed = guessRename(lost, catalogue?.entries.filter(({ name }) => !wasThere(name)) ?? []);
  const finding = lossFinding(loss, nameWording(demand, catalogue?.path ?? (path || '.')), renamed);
  return [
    withDoubts(finding, ...doubtIf(kind === 'make-target' && catalogue?.isOpen && !renamed, UNSEEN_TARGET)),
  ];
}

function missingName(lack: Lack<Analysis, Wanted>): Candidate[] {
  const { demand, now } = lack;
  const { kind, path, isSure } = demand.written;
  const catalogue = isSure ? catalogueFor(demand.written, now) : null;
  // Make is content with a file of that name.
  const isFile = kind === 'make-target' && now.project.kindOf(childOf(path, demand.name)) !== undefined;
  if (!catalogue || catalogue.isOpen || isFile) return [];
  const didYouMean = nearestSpelling(
    demand.name,
    catalogue.entries.map(({ name }) => name),
  );
  return [{ ...lackFinding(lack, nameWording(demand, catalogue.path), fileId(catalogue.path)), didYouMean }];
}
