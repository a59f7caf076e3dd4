// The images that a repository builds, or is laid out to build, each bound to its code as if it were deployed here.
import type { Site } from '../../../api/index.js';
import type { Build, Recipe } from '../../../bind/builds/facts.js';
import { openingsInCode } from '../../../bind/environment.js';
import { dockerfileCandidates } from '../../../bind/image/by-name.js';
import { likelyContext } from '../../../bind/image/context.js';
import { declarations } from '../../../bind/image/declared.js';
import { isPublic, parseImage } from '../../../bind/image/reference.js';
import { bindDeployment } from '../../../bind/index.js';
import { packageNames } from '../../../bind/layout.js';
import { codeUsage } from '../../../code/index.js';
import { foldName } from '../../../conventions/words.js';
import { groupBy, uniqueBy, type NonEmpty } from '../../../model/collections.js';
import type { Config } from '../../../model/config.js';
import type { Runs } from '../../../model/deployment.js';
import { matchesAnyWildcard } from '../../../model/id-pattern.js';
import type { ImageName, ImagePart } from '../../../model/parts.js';
import { fileNameOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { NO_USAGE, type Read } from '../../../model/read.js';
import { imageKey } from '../keys.js';

interface Source {
  names: ImageName[];
  runs: Runs;
  site: Site;
}

export function imageParts(project: Project, repo: string, { providedExternally }: Config): ImagePart[] {
  const isNeeded = ({ name }: Read): boolean => !matchesAnyWildcard(providedExternally, name);
  return project.ask(imageSources, repo).flatMap(({ names, runs, site }) => {
    const binding = project.ask(bindDeployment, { runs, site, platform: 'image' });
    const usage = binding.scope ? project.ask(codeUsage, binding.scope) : NO_USAGE;
    return {
      kind: 'image',
      names,
      context: runs.folder,
      site,
      starts: (binding.scope?.entries ?? []).map(({ path }) => fileNameOf(path)),
      doubts: binding.doubts,
      evidence: binding.evidence,
      supplies: binding.supplies,
      openings: [...binding.openings, ...openingsInCode(usage)],
      assigned: usage.assigned,
      reads: [...usage.reads, ...binding.reads].filter(isNeeded),
    };
  });
}

/** One for each way of building. A name goes to the first that claims it, and declared builds come first. */
const imageSources = defineQuery('exported-images', (project, repo: string): Source[] => {
  const claims = [...declaredSources(project, repo), ...laidOutSources(project, repo)].flatMap((source) =>
    source.names.map((name) => ({ ...source, name })),
  );
  const declared = new Set(
    claims.filter(({ name }) => name.basis === 'build').map(({ name }) => imageKey(name.image)),
  );
  const standing = uniqueBy(
    claims.filter(({ name }) => name.basis === 'build' || !declared.has(imageKey(name.image))),
    ({ name, runs }) => `${name.image} ${runs.folder}`,
  ).filter(({ name }) => imageKey(name.image) !== '');
  return [...groupBy(standing, ({ runs }) => recipeKey(runs)).values()].map(joined);
});

function recipeKey({ build, image }: Runs): string {
  return JSON.stringify(build ? [build.context, build.dockerfile, build.target, build.args] : image);
}

function joined(claims: NonEmpty<Source & { name: ImageName }>): Source {
  const { runs, site } = claims[0];
  return { runs, site, names: claims.map(({ name }) => name) };
}

function declaredSources(project: Project, repo: string): Source[] {
  const { builds } = project.ask(declarations, null);
  // The name of a Compose service or a bake target is no name that another repository could pull.
  const isPublished = ({ image, unnamed }: Build): boolean => !unnamed && !isPublic(parseImage(image));
  return builds.filter(isPublished).map(({ image, site, context, dockerfile, target, args }) => ({
    names: declaredNames(image, repo, context),
    runs:
      dockerfile === undefined
        ? { image, folder: context, names: [] }
        : building({ context, dockerfile, target, args }, site),
    site,
  }));
}

/** A pipeline that works out the name of the root's image nearly always takes the repository's. */
function declaredNames(image: string, repo: string, context: string): ImageName[] {
  const { repository, name } = parseImage(image);
  if (!name.includes('*')) return [{ image: repository, basis: 'build' }];
  return foldName(name) === '' && context === '' ? [{ image: repo, basis: 'repository' }] : [];
}

function laidOutSources(project: Project, repo: string): Source[] {
  const candidates = dockerfileCandidates(project);
  const isLone = new Set(candidates.map(({ dockerfile }) => dockerfile)).size === 1;
  const production = (dockerfile: string): number => Number(/prod/i.test(fileNameOf(dockerfile)));
  return candidates
    .toSorted((a, b) => production(b.dockerfile) - production(a.dockerfile))
    .map(({ name, dockerfile }) => {
      const site = { path: dockerfile, line: 1 };
      const byLayout = name === '' ? packageNames(project, '') : [`${repo}-${name}`, `${repo}/${name}`, name];
      const names: ImageName[] = [
        ...(name === '' || isLone ? [{ image: repo, basis: 'repository' } as const] : []),
        ...byLayout.map((image) => ({ image, basis: 'layout' }) as const),
      ];
      return {
        names,
        site,
        runs: building({ context: likelyContext(project, dockerfile), dockerfile }, site),
      };
    });
}

function building(recipe: Recipe, site: Site): Runs {
  return { build: { ...recipe, site }, folder: recipe.context, names: [] };
}
