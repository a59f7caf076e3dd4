// Every way in which the repository is known to build an image.
import type { Site } from '../../api/index.js';
import type { Build, Recipe } from '../../bind/builds/facts.js';
import { originOf } from '../../bind/container.js';
import { BUILD_PARSERS } from '../../bind/image/declared.js';
import { composeParser } from '../../formats/compose/parse/compose.js';
import type { Analysis } from '../../model/analysis.js';
import { realServices } from '../../model/binding.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import type { Deployment } from '../../model/deployment.js';
import { doubt, doubtIf, type Doubt } from '../../model/doubt.js';
import { rememberedBy } from '../../model/lazy.js';
import { defineQuery, type Project } from '../../model/project.js';
import { formatSite } from '../../model/site.js';

/** A Makefile's `docker build` may be a convenience that nobody has run for years. */
export const SIDE_BUILD = doubt('side-build', 0.7, 'only a Makefile or a script builds it this way');

export interface KnownBuild {
  recipe: Recipe & { dockerfile: string };
  site: Site;
  /** Its paths are surely as they are read here. Otherwise only their loss counts. */
  isCertain: boolean;
  /** Its site is a deployment's, not a pipeline's. */
  isDeployed?: boolean;
  doubts: Doubt[];
}

export const buildsOf = rememberedBy(({ project, services }: Analysis): KnownBuild[] => {
  const deployed = realServices(services).flatMap(({ deployment: { runs, site, platform } }) =>
    runs.bundle && runs.image === undefined ? [] : project.ask(deployedBuild, { runs, site, platform }),
  );
  return uniqueBy([...project.ask(pipelineBuilds, null), ...deployed], (one) => JSON.stringify(one));
});

const pipelineBuilds = defineQuery('pipeline-recipes', (project): KnownBuild[] => {
  const builds = BUILD_PARSERS.flatMap((parser) =>
    project.filesOf(parser).flatMap((path) => project.facts(parser, path)?.builds ?? []),
  );
  // Where it is not known which folder a command runs in, each is a reading of it, and one that works settles it.
  const readings = groupBy(builds, ({ site, image }) => `${formatSite(site)} ${image}`);
  const works = ({ dockerfile = '' }: Build): boolean => project.kindOf(dockerfile) === 'file';
  return [...readings.values()]
    .flatMap((all) => (all[0].isCertain || !all.some(works) ? all : all.filter(works)))
    .flatMap(({ context, dockerfile, target, args, site, isCertain = false }) =>
      knownBuild(
        { context, dockerfile, target, args },
        {
          site,
          isCertain,
          doubts: doubtIf(/(?:akefile|\.sh)$/.test(site.path), SIDE_BUILD),
        },
      ),
    );
});

const deployedBuild = defineQuery(
  'deployed-recipe',
  (project, container: Pick<Deployment, 'runs' | 'site' | 'platform'>): KnownBuild[] => {
    const { runs, platform } = container;
    const origin = originOf(project, container);
    if (!origin || (runs.build && isInline(project, runs.build.site, runs.names))) return [];
    const site = runs.build?.site ?? container.site;
    const isCertain = platform === 'compose' && runs.build !== undefined;
    return knownBuild(origin.recipe, { site, isCertain, isDeployed: true, doubts: origin.doubts });
  },
);

function isInline(project: Project, { path }: Site, names: string[]): boolean {
  return (project.facts(composeParser, path)?.services ?? []).some(
    ({ name, settings }) => names.includes(name) && settings.some(({ key }) => key === 'dockerfile_inline'),
  );
}

function knownBuild(recipe: Recipe, rest: Omit<KnownBuild, 'recipe'>): KnownBuild[] {
  const { context, dockerfile } = recipe;
  if (dockerfile === undefined || /[*$]/.test(context + dockerfile)) return [];
  return [{ recipe: { ...recipe, dockerfile }, ...rest }];
}
