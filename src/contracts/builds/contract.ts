// What each build of an image names: its context, its Dockerfile, its target, and the sources that it copies.
import type { Rule } from '../../api/index.js';
import { dockerfileParser } from '../../bind/dockerfile/parser.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import {
  fileOffer,
  foundFromAbove,
  isNamedLikeOutput,
  isUntracked,
  movedTo,
  nearestPath,
  offersAt,
} from '../../judge/files.js';
import { guessRename } from '../../judge/rename.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { ancestorsOf, folderOf, resolvePath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';
import { isMadeByWorkflow } from '../scripts/pipelines.js';
import { copiedBy, isKeptOut } from './copies.js';
import { buildsOf, SIDE_BUILD, type KnownBuild } from './recipes.js';

const PATH_MISSING: Rule = {
  id: 'build-path-missing',
  level: 'error',
  summary: "A build's context, its Dockerfile or a source that it copies does not exist.",
  help: 'The image can no longer be built, which may not show until a release. Update the path, or restore what it names.',
};

const TARGET_MISSING: Rule = {
  id: 'build-target-missing',
  level: 'error',
  summary: 'A build asks for a stage that its Dockerfile does not have.',
  help: 'The image can no longer be built. Update the target, or keep the old name of the stage.',
};

/** `COPY server /server`, after a release tool has compiled it. */
const MAY_BE_MADE = doubt('may-be-made', 0.6, 'it may be made just before the build');

interface Wanted extends Demand {
  about: 'context' | 'Dockerfile' | 'target' | 'source';
  build: KnownBuild;
  /** A source as its instruction spells it. */
  written?: string;
}

export const builds: Contract<Analysis, Wanted> = {
  kind: 'builds',
  rules: [PATH_MISSING, TARGET_MISSING],
  doubts: [SIDE_BUILD, MAY_BE_MADE],
  units: wholeRepository,
  offers: () => [],
  demands: (analysis) => buildsOf(analysis).flatMap((build) => demandsOf(build, analysis.project)),
  match: (demand, _listed, { project }) => offersFor(demand, project),
  lost,
  missing,
};

/** Each demand is made only where the one before it is met, so that one break is one finding. */
function demandsOf(build: KnownBuild, project: Project): Wanted[] {
  const { recipe, site, doubts } = build;
  const { context, dockerfile, target } = recipe;
  const wanted = (about: Wanted['about'], name: string): Wanted => ({
    keys: [],
    identity: `${about} ${name} ${about === 'target' ? dockerfile : ''}`,
    name,
    need: 'required',
    site,
    consumer: fileId(site.path),
    doubts,
    about,
    build,
  });
  if (context !== '' && !project.kindOf(context)) return [wanted('context', context)];
  if (!project.kindOf(dockerfile)) return [wanted('Dockerfile', dockerfile)];
  const via = [stepAt(site, `builds ${dockerfile} in ${context || 'the root folder'}`)];
  return [
    ...(target && !/[*$]/.test(target) ? [wanted('target', target)] : []),
    ...project
      .ask(copiedBy, recipe)
      .map(({ path, ...copied }) => ({ ...wanted('source', path), ...copied, via })),
  ];
}

function stagesOf(project: Project, dockerfile: string): Offer[] | undefined {
  return project
    .facts(dockerfileParser, dockerfile)
    ?.stages.map(({ name = '', line }) => ({ ...fileOffer(dockerfile, line), name }));
}

function offersFor({ about, name, build: { recipe } }: Wanted, project: Project): Offer[] {
  const { context, dockerfile } = recipe;
  if (about === 'target') {
    const stages = stagesOf(project, dockerfile);
    return stages?.filter((stage) => stage.name === name.toLowerCase()) ?? offersAt(project, dockerfile);
  }
  const offers = offersAt(project, name);
  const isHidden =
    about === 'source' && offers.length > 0 && project.ask(isKeptOut, { context, dockerfile, path: name });
  return isHidden ? [] : offers;
}

function wordingOf({ about, name, site, build }: Wanted, project: Project): Wording {
  const { dockerfile } = build.recipe;
  if (about === 'target') {
    return {
      rule: TARGET_MISSING,
      message: `${site.path} builds the stage \`${name}\`, which ${dockerfile} does not have.`,
      remedy: `Update the target in ${site.path}, or give a stage of ${dockerfile} that name.`,
    };
  }
  if (project.kindOf(name)) {
    return {
      rule: PATH_MISSING,
      message: `${dockerfile} copies \`${name}\`, which its .dockerignore keeps out of the build.`,
      remedy: `Stop ignoring \`${name}\`, or stop copying it in ${dockerfile}.`,
    };
  }
  const use = { context: 'builds in the folder', Dockerfile: 'builds from', source: 'copies' }[about];
  return {
    rule: PATH_MISSING,
    message: `${site.path} ${use} \`${name}\`, which is not in the repository.`,
    remedy: `Update the path in ${site.path}, or restore \`${name}\`.`,
  };
}

function isMade({ about, name }: Wanted, project: Project): boolean {
  if (about === 'target' || project.kindOf(name)) return false;
  return project.ask(isUntracked, name) || project.ask(isMadeByWorkflow, name);
}

function withBuild(finding: Candidate, { about, build }: Wanted): Candidate {
  if (about !== 'source') return finding;
  return { ...finding, locations: [...finding.locations, { role: 'deployment', ...build.site }] };
}

function lost(loss: Loss<Analysis, Wanted>): Candidate[] {
  const { demand, before, now, comparison } = loss;
  if (isMade(demand, now.project)) return [];
  const { dockerfile } = demand.build.recipe;
  const [former = [], stages = []] = [before, now].map(({ project }) => stagesOf(project, dockerfile));
  const newStages = stages.filter(({ name }) => name !== '' && !former.some((old) => old.name === name));
  const replacement =
    demand.about === 'target' ? guessRename(loss.lost, newStages) : movedTo(comparison, demand.name);
  return [withBuild(lossFinding(loss, wordingOf(demand, now.project), replacement), demand)];
}

function missing(lack: Lack<Analysis, Wanted>): Candidate[] {
  const {
    demand,
    now: { project },
  } = lack;
  const { about, name, build } = demand;
  if (!build.isCertain || isMade(demand, project)) return [];
  const didYouMean = likelyMeant(demand, project);
  if (about !== 'target' && isNamedLikeOutput(name) && !project.kindOf(name)) return [];
  const isInView = about === 'target' || about === 'Dockerfile' || project.kindOf(name) !== undefined;
  const finding = { ...lackFinding(lack, wordingOf(demand, project), fileId(name)), didYouMean };
  return [
    withDoubts(withBuild(finding, demand), ...doubtIf(!isInView && didYouMean === undefined, MAY_BE_MADE)),
  ];
}

/** A near spelling, or the same path from another folder. */
function likelyMeant(
  { about, name, site, written = '', build }: Wanted,
  project: Project,
): string | undefined {
  const { context, dockerfile } = build.recipe;
  if (about === 'target') {
    return nearestSpelling(name, stagesOf(project, dockerfile)?.map((stage) => stage.name) ?? []);
  }
  if (project.kindOf(name)) return undefined;
  const near = project.ask(nearestPath, name) ?? undefined;
  if (about !== 'source') return near ?? foundFromAbove(project, folderOf(site.path), name);
  const contexts = [
    ...ancestorsOf(folderOf(dockerfile)),
    ...ancestorsOf(context),
    ...project.list(context).folders,
  ];
  return (
    near ??
    contexts.map((folder) => resolvePath(folder, written)).find((path) => path && project.kindOf(path))
  );
}
