// Finds the build that a file of the repository declares for an image.
import { Minimatch } from 'minimatch';
import { settingsIn } from '../../code/settings/config-files.js';
import { foldName, wordsOf } from '../../conventions/words.js';
import { uniqueBy } from '../../model/collections.js';
import type { Runs } from '../../model/deployment.js';
import { doubtIf, type Doubt } from '../../model/doubt.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import { ancestorsOf, childOf, isWithin, nearest } from '../../model/paths.js';
import { defineQuery, type Parser, type Project } from '../../model/project.js';
import { stepAt } from '../../model/site.js';
import { valueOf } from '../../model/value.js';
import { bakeParser } from '../builds/bake.js';
import type { Build, BuildFacts } from '../builds/facts.js';
import { workflowParser } from '../builds/github.js';
import { jvmImageParser } from '../builds/jvm.js';
import { pipelineParser } from '../builds/pipelines.js';
import { skaffoldParser } from '../builds/skaffold.js';
import { BY_CONVENTION, OTHER_REGISTRY, RIVAL_CODE } from '../doubts.js';
import type { BindingLinker } from '../hooks.js';
import { firstFile, only } from '../layout.js';
import { findsItsFiles } from './context.js';
import type { Origin } from './origin.js';
import { isPinned, isPublic, isThirdParty, parseImage, type ImageReference } from './reference.js';

/** Where two disagree, the earlier one is more likely to make what is deployed. The formats' own builds come last. */
export const BUILD_PARSERS: Parser<BuildFacts>[] = [
  skaffoldParser,
  workflowParser,
  pipelineParser,
  bakeParser,
  jvmImageParser,
];

export const declarations = defineQuery('declared-builds', (project): BuildFacts => {
  const files = BUILD_PARSERS.flatMap((parser) =>
    project.filesOf(parser).flatMap((path) => project.facts(parser, path) ?? []),
  );
  const builds = [
    ...files.flatMap((file) => file.builds),
    ...project.linkers.flatMap((linker: BindingLinker) => linker.builds?.(project) ?? []),
  ];
  return {
    builds: builds.filter((build) => canBeBuilt(project, build)),
    retagged: files.flatMap(({ retagged }) => retagged),
    inputs: files.flatMap(({ inputs = [] }) => inputs),
  };
});

function canBeBuilt(project: Project, { context, dockerfile }: Build): boolean {
  return (
    project.kindOf(context) === 'folder' &&
    (dockerfile === undefined || project.kindOf(dockerfile) === 'file')
  );
}

/** The builds whose image has this name, whatever its registry and tag. */
const buildsNamed = defineQuery('builds-named', (project, name: string): Build[] =>
  project.ask(declarations, null).builds.filter(({ image }) => isSameName(parseImage(image).name, name)),
);

/** A name that is partly unknown matches by what is known of it, if that is enough to go by. */
function isSameName(built: string, deployed: string): boolean {
  if (foldName(built).length < 2 || foldName(deployed).length < 2) return false;
  if (foldName(built) === foldName(deployed)) return true;
  return built.includes('*') && !deployed.includes('*') && matchesWildcard(built, deployed);
}

export function declaredOrigin(project: Project, image: ImageReference, folder: string): Origin | undefined {
  const named = project.ask(buildsNamed, image.name).filter((build) => canBe(build, image));
  const preferences: ((build: Build) => boolean)[] = [
    (build) => !build.unnamed,
    (build) => parseImage(build.image).name === image.name,
    (build) => parseImage(build.image).repository === image.repository,
    (build) => findsItsFiles(project, build),
    (build) => variantOf(parseImage(build.image)) === variantOf(image),
    (build) => ownPartOf(build, named) === variantOf(image),
  ];
  const preferred = preferences.reduce((left, test) => (left.some(test) ? left.filter(test) : left), named);
  const candidates = nearest(preferred, folder, ({ site }) => site.path);
  const [build] = candidates;
  if (!build) return undefined;
  const { context, dockerfile, target, args, site } = build;
  const rivals = uniqueBy(candidates, (other) => other.context);
  return {
    recipe: { context, dockerfile, target, args },
    doubts: [...doubtsAbout(build, image), ...doubtIf(rivals.length > 1, RIVAL_CODE)],
    evidence: [
      stepAt(site, `builds \`${build.image}\` from ${dockerfile ?? (context || 'the root folder')}`),
    ],
  };
}

/** A pipeline builds an image, and hands it to the Terraform variable that the deployment takes its image from. */
export function passedOrigin(project: Project, { imageInput, folder }: Runs): Origin | undefined {
  if (imageInput === undefined) return undefined;
  const { builds, inputs = [] } = project.ask(declarations, null);
  const passed = inputs
    .filter((input) => input.name === imageInput && isWithin(folder, input.folder))
    .flatMap((input) =>
      builds
        .filter(({ image, site }) => image === input.image && site.path === input.site.path)
        .map((build) => ({ input, build })),
    );
  const found = only(uniqueBy(passed, ({ build }) => `${build.context} ${build.dockerfile ?? ''}`));
  if (!found) return undefined;
  const { context, dockerfile, target, args, site } = found.build;
  const evidence = [
    stepAt(site, `builds an image from ${dockerfile ?? (context || 'the root folder')}`),
    stepAt(found.input.site, `passes it as \`${imageInput}\``),
  ];
  return { recipe: { context, dockerfile, target, args }, doubts: [], evidence };
}

function canBe(build: Build, image: ImageReference): boolean {
  if (build.unnamed) return !isThirdParty(image);
  return !isPublic(image) || parseImage(build.image).repository === image.repository;
}

/** Some projects publish every service to one repository, and tell them apart by tag: `1.4-cart`. */
function variantOf({ tag = '' }: ImageReference): string {
  return tag.replace(/latest|\*|v?\d[\d.]*/g, '').replace(/^-+|(?<!-)-+$/g, '');
}

/** The words that every build has in its tag tell none apart: `pr-cart` and `pr` are `cart` and the plain one. */
function ownPartOf(build: Build, all: Build[]): string {
  const wordsIn = ({ image }: Build): string[] => wordsOf(variantOf(parseImage(image)));
  return wordsIn(build)
    .filter((word) => !all.every((other) => wordsIn(other).includes(word)))
    .join('-');
}

function doubtsAbout(build: Build, image: ImageReference): Doubt[] {
  if (build.unnamed) return [BY_CONVENTION];
  const { repository, name } = parseImage(build.image);
  if (repository === image.repository && !name.includes('*')) return [];
  return [name === image.name ? OTHER_REGISTRY : BY_CONVENTION];
}

/** The `appVersion` that `helm create` writes, and that people leave for the pipeline to replace. */
const SCAFFOLD_VERSION = '1.16.0';

function isScaffolded(project: Project, path: string): boolean {
  const chart = firstFile(
    project,
    ancestorsOf(path).map((folder) => childOf(folder, 'Chart.yaml')),
  );
  const version = chart === undefined ? undefined : settingsIn(project, [chart]).find('appVersion');
  return version?.value?.digest === valueOf(SCAFFOLD_VERSION).digest;
}

/** Whether a pinned image stays as it is when the source changes: nothing rebuilds its tag or replaces it. */
export const isReleased = defineQuery(
  'is-released',
  (project, { image, paths }: { image: string; paths: string[] }): boolean => {
    const reference = parseImage(image);
    if (!isPinned(reference)) return false;
    if (reference.hasDigest) return true;
    if (reference.tag === SCAFFOLD_VERSION && paths.some((path) => isScaffolded(project, path))) return false;
    if (project.ask(buildsNamed, reference.name).some((build) => build.image === image)) return false;
    const globs = project.ask(declarations, null).retagged.map((glob) => new Minimatch(glob, { dot: true }));
    const places = paths.flatMap(ancestorsOf);
    return !globs.some((glob) => places.some((place) => place !== '' && glob.match(place)));
  },
);
