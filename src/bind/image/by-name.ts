// The last resort: guesses from names which folder an image is built from.
import type { Site } from '../../api/index.js';
import { STAGES, UNDEPLOYED_STAGES } from '../../conventions/stages.js';
import { foldName, IMAGE_FILLER, isGenericName, wordsOf } from '../../conventions/words.js';
import { groupBy } from '../../model/collections.js';
import type { Runs } from '../../model/deployment.js';
import type { Doubt } from '../../model/doubt.js';
import { ancestorsOf, fileNameOf, folderOf, isWithin, nearest } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { stepAt } from '../../model/site.js';
import { dockerfileParser } from '../dockerfile/parser.js';
import { BY_CONVENTION, ONLY_DOCKERFILE, PARTIAL_NAME, RIVAL_CODE, SAME_NAME } from '../doubts.js';
import { holdsSource, packageNames, programFolders, projectAround } from '../layout.js';
import { likelyContext } from './context.js';
import type { Origin } from './origin.js';
import { isPublic, isStockName, type ImageReference } from './reference.js';

/** Something that an image could be built from. */
interface Candidate {
  /** Folded. Empty for the root, whose name a repository does not record. */
  name: string;
  folder: string;
  dockerfile?: string;
}

interface Guess {
  matches: Candidate[];
  basis: Doubt;
  reason: string;
}

/** A Dockerfile in one of these belongs to the folder above. */
const INNER_FOLDER = /^(src|main|\.?docker|dockerfiles|build|deploy|deployment|container|package)$/i;
const PRODUCTION_VARIANTS = ['', ...STAGES.production, 'release', 'jvm'];
const TOOLING_VARIANTS = ['debug', 'e2e', 'base', 'builder', 'build'];
const OTHER_VARIANTS = [...STAGES.development, ...STAGES.test, ...UNDEPLOYED_STAGES, ...TOOLING_VARIANTS];
const TOOLING_FOLDER = /(^|\/)\.(devcontainer|github|gitpod|circleci)\//;
const SIDECAR_WORD = /^(sidecar|proxy|agent|collector|exporter|router|firelens|otel|adot|fluent)$/;

const candidates = defineQuery('image-candidates', (project): Candidate[] => {
  const built = project
    .filesOf(dockerfileParser)
    .filter((path) => !TOOLING_FOLDER.test(path))
    .flatMap(candidatesFor);
  // A folder's only Dockerfile also goes by the folder's name, whatever its suffix.
  for (const [folder, [first, ...others]] of groupBy([...built], (one) => one.folder)) {
    const name = foldName(fileNameOf(folder));
    if (others.length === 0 && first.name !== name) built.push({ ...first, name });
  }
  const taken = new Set(built.map(({ folder }) => folder));
  const bare = project
    .ask(programFolders, '')
    .filter((folder) => folder !== '' && !taken.has(folder))
    .map((folder) => ({ name: foldName(fileNameOf(folder)), folder }));
  return [...built, ...bare];
});

/** The Dockerfiles that may make a deployed image, each with the folded name that its place suggests. */
export function dockerfileCandidates(project: Project): { name: string; dockerfile: string }[] {
  return project
    .ask(candidates, null)
    .flatMap(({ name, dockerfile }) => (dockerfile === undefined ? [] : { name, dockerfile }));
}

function candidatesFor(dockerfile: string): Candidate[] {
  const words = wordsOf(fileNameOf(dockerfile).replace(/(docker|container)file/i, ''));
  if (OTHER_VARIANTS.includes(words.at(-1) ?? '')) return [];
  const variant = words.join('');
  const folder = ancestorsOf(folderOf(dockerfile)).find((path) => !INNER_FOLDER.test(fileNameOf(path))) ?? '';
  const name = PRODUCTION_VARIANTS.includes(variant) ? foldName(fileNameOf(folder)) : variant;
  return [{ name, folder, dockerfile }];
}

export function guessedOrigin(
  project: Project,
  image: ImageReference,
  runs: Runs,
  site: Site,
): Origin | undefined {
  if (isPublic(image)) return undefined;
  const all = project.ask(candidates, null).filter((candidate) => isInReach(candidate, runs.folder));
  const guesses =
    foldName(image.name) === '' ? forComputedImage(all, runs) : forNamedImage(project, all, image, runs);
  const guess = guesses.find(({ matches }) => matches.length > 0);
  const best = outermost(nearest(guess?.matches ?? [], runs.folder, ({ folder }) => folder));
  const chosen = best.find(({ dockerfile }) => /prod/i.test(fileNameOf(dockerfile ?? ''))) ?? best[0];
  if (!guess || !chosen) return undefined;
  const { folder, dockerfile } = chosen;
  if (dockerfile === undefined && !project.ask(holdsSource, folder)) return undefined;
  return {
    recipe: { context: dockerfile === undefined ? folder : likelyContext(project, dockerfile), dockerfile },
    doubts: best.every((other) => other.folder === folder) ? [guess.basis] : [guess.basis, RIVAL_CODE],
    evidence: [stepAt(site, `is taken to be built from ${dockerfile ?? folder}, ${guess.reason}`)],
  };
}

/** A Dockerfile in `api/.docker/api` is a variant of the one in `api`, and no rival to it. */
function outermost(all: Candidate[]): Candidate[] {
  return all.filter(
    ({ folder, name }) =>
      !all.some((other) => other.name === name && other.folder !== folder && isWithin(folder, other.folder)),
  );
}

/** A folder called `app` deep inside another project is no match for anything. */
function isInReach({ name, folder }: Candidate, deployedFrom: string): boolean {
  return !isGenericName(name) || isWithin(deployedFrom, folderOf(folder)) || isWithin(folder, deployedFrom);
}

function forNamedImage(project: Project, all: Candidate[], image: ImageReference, runs: Runs): Guess[] {
  const name = foldName(image.name);
  const built = all.filter(({ dockerfile }) => dockerfile !== undefined);
  const reason = `whose name matches the image \`${image.name}\``;
  const exact = {
    matches: built.filter((other) => other.name === name),
    basis: SAME_NAME,
    reason,
  };
  if (isStockName(image.name)) return [exact];
  const projectNames = packageNames(project, '').map(foldName);
  const endings = endingsOf(image.name);
  const partial = built.filter((other) => endings.some(({ rest }) => rest === other.name));
  const isBackedUp = (other: Candidate): boolean => {
    const prefixes = [...projectNames, ...[other.folder, image.repository].flatMap(namesAbove)];
    const isPrefixed = endings.some(({ prefix, rest }) => rest === other.name && prefixes.includes(prefix));
    return isPrefixed || image.repository.includes('*') || runs.names.map(foldName).includes(other.name);
  };
  const atRoot = built.filter((other) => other.name === '');
  return [
    exact,
    { matches: all.filter((other) => other.name === name), basis: BY_CONVENTION, reason },
    {
      matches: built.filter((other) => bareNameOf(other) === name),
      basis: BY_CONVENTION,
      reason,
    },
    { matches: partial.filter(isBackedUp), basis: BY_CONVENTION, reason },
    {
      matches: projectNames.includes(name) ? atRoot : [],
      basis: SAME_NAME,
      reason: `since the image \`${image.name}\` is named like the project`,
    },
    // A registry that is worked out on deploying is the team's own.
    ...(image.repository.includes('*')
      ? forComputedImage(all, { ...runs, names: [...runs.names, image.name] })
      : []),
    { matches: partial, basis: PARTIAL_NAME, reason },
  ];
}

/** `api` for the folder `api_app`. */
function bareNameOf({ folder }: Candidate): string | undefined {
  const words = wordsOf(fileNameOf(folder));
  return IMAGE_FILLER.includes(words.at(-1) ?? '') ? words.slice(0, -1).join('') : undefined;
}

/** The ways to read `shop-cart-service` as a prefix and a folder's name, with or without the fillers at its end. */
function endingsOf(name: string): { prefix: string; rest: string }[] {
  const words = wordsOf(name);
  const bare = words.slice(0, words.findLastIndex((word) => !IMAGE_FILLER.includes(word)) + 1);
  return [words, words.slice(0, Math.max(bare.length, words.length - 1)), bare].flatMap((form) =>
    form.map((_, index) => ({ prefix: form.slice(0, index).join(''), rest: form.slice(index).join('') })),
  );
}

/** Folded, and with the empty name, which stands for no prefix at all. */
function namesAbove(path: string): string[] {
  return ancestorsOf(folderOf(path)).map((folder) => foldName(fileNameOf(folder)));
}

function forComputedImage(all: Candidate[], { names, folder }: Runs): Guess[] {
  const built = all.filter(({ dockerfile }) => dockerfile !== undefined);
  const named = (clues: string[]): Candidate[] =>
    built.filter(({ name }) => name !== '' && clues.map(foldName).includes(name));
  const byOwnName = names.map((name) => ({
    matches: named([name]),
    basis: BY_CONVENTION,
    reason: 'which is named like the deployment',
  }));
  if (isNamedLikeATool({ names, folder })) return byOwnName;
  const byFolder = ancestorsOf(folder).map((path) => ({
    matches: named([fileNameOf(path)]).filter((other) => other.folder !== path),
    basis: BY_CONVENTION,
    reason: `which is named like the folder ${path}`,
  }));
  // One word at the end of a longer name is too often shared.
  const endings = names.flatMap(endingsOf).map(({ rest }) => rest);
  const byEnding = {
    matches: named(endings).filter((other) => wordsOf(fileNameOf(other.folder)).length > 1),
    basis: BY_CONVENTION,
    reason: "which is named like the end of the deployment's name",
  };
  return [...byOwnName, ...byFolder, byEnding, loneDockerfile(built, folder)];
}

/** Whether a deployment's names suggest a ready-made server or a sidecar. */
export function isNamedLikeATool({ names, folder }: Pick<Runs, 'names' | 'folder'>): boolean {
  const words = [...names, fileNameOf(folder)].flatMap(wordsOf);
  return words.some((word) => isStockName(word) || SIDECAR_WORD.test(word));
}

/** The only Dockerfile of the project that the deployment is part of. */
function loneDockerfile(built: Candidate[], deployedFrom: string): Guess {
  // A tool's Dockerfile among the infrastructure is no nearer than the application's.
  const near = nearest(built, projectAround(deployedFrom), ({ folder }) => folder);
  const isLone =
    new Set(near.map(({ dockerfile }) => dockerfile?.replace(/[.-]prod(uction)?/i, ''))).size === 1;
  return {
    matches: isLone ? near : [],
    basis: ONLY_DOCKERFILE,
    reason: "the project's only Dockerfile",
  };
}
