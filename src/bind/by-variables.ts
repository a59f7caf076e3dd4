// Where no build and no name tells which code an image holds, the variables that its container gets often do.
import { codeUsage } from '../code/index.js';
import { isGenericName, wordsOf } from '../conventions/words.js';
import type { Binding } from '../model/binding.js';
import { maxBy, unique } from '../model/collections.js';
import type { Runs } from '../model/deployment.js';
import { ancestorsOf, isWithin } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import { stepAt } from '../model/site.js';
import type { Recipe } from './builds/facts.js';
import { bindContainer, originOf } from './container.js';
import { BY_VARIABLES } from './doubts.js';
import { satisfies } from './environment.js';
import { dockerfileCandidates, isNamedLikeATool } from './image/by-name.js';
import { likelyContext } from './image/context.js';
import { isLikely } from './image/origin.js';
import { parseImage } from './image/reference.js';
import { isPackage, packageNames, projectAround } from './layout.js';
import type { Container } from './startup/start.js';

interface Configured extends Container {
  variables: string[];
}

interface Fit {
  binding: Binding;
  /** Those of the container's variables that the code reads. */
  read: string[];
}

/** Any program may read these, so they say nothing about which one runs. */
const COMMONPLACE =
  /^(POSTGRES|PG|MYSQL|MARIADB|MONGO|REDIS|RABBITMQ|MINIO|AWS_|OTEL_|DD_|DB_|DATABASE_|LOG_)|^([A-Z]+|NODE_ENV)$/;
const OWN_REGISTRY = /\*|\.ecr\.|\.azurecr\.io\/|^localhost|\.svc[:.]|^[^/]*$/;
const REGISTRY_WORD = /^(io|com|dev|org|ghcr|gcr|quay|pkg|registry|server|api|web)$/;
const MIN_TELLING = 3;
/** Of the container's variables. Frameworks and agents read the rest. */
const MIN_SHARE = 0.4;
const PLENTY = 12;
/** Reading the code of more images than this is not worth a guess. */
const MAX_RECIPES = 30;

export const bindByVariables = defineQuery(
  'binding-by-variables',
  (project, container: Configured): Binding | undefined => {
    const { runs, site, variables } = container;
    if (!isTelling(variables) || isNamedLikeATool(runs)) return undefined;
    const origin = originOf(project, container);
    if (origin && isLikely(origin)) return undefined;
    const fitting = project
      .ask(recipesAround, projectAround(runs.folder))
      .filter((recipe) => mayBeMadeBy(project, runs, recipe))
      .map((recipe) => fitOf(project, container, recipe))
      .filter(({ read }) => isTelling(read) && read.length >= Math.min(MIN_SHARE * variables.length, PLENTY));
    // An image that holds the whole repository reads every name, and so fits only where no other does.
    const narrow = fitting.filter(({ binding }) => isLikely(binding));
    const fits = narrow.length > 0 ? narrow : fitting;
    const best = maxBy(fits, ({ read }) => read.length);
    if (!best) return undefined;
    // What it loses is read by all that fit as well, but a new read may be in the code of the wrong one.
    const isClear = fits.every((fit) => fit.read.length < best.read.length || isSameCode(fit, best));
    const opening = {
      site,
      reason: 'its code is known only by the variables that it gets',
      isSpare: isClear,
    };
    return { ...best.binding, openings: [...best.binding.openings, opening] };
  },
);

function isTelling(names: string[]): boolean {
  return names.filter((name) => !COMMONPLACE.test(name)).length >= MIN_TELLING;
}

/** The Dockerfiles of the nearest folder that has any. With none, a tool builds the image from its package. */
const recipesAround = defineQuery('recipes-around', (project, home: string): Recipe[] => {
  const all = unique(dockerfileCandidates(project).map(({ dockerfile }) => dockerfile));
  for (const folder of ancestorsOf(home)) {
    const near = all.filter((dockerfile) => isWithin(dockerfile, folder));
    if (near.length > MAX_RECIPES) break;
    if (near.length > 0) {
      return near.map((dockerfile) => ({ context: likelyContext(project, dockerfile), dockerfile }));
    }
    if (isPackage(project, folder)) return [{ context: folder }];
  }
  return [];
});

/** Somebody else's image may be handed the same env file, so the image must look like the team's own. */
function mayBeMadeBy(project: Project, { image = '*', folder }: Runs, { context }: Recipe): boolean {
  const { repository } = parseImage(image);
  if (OWN_REGISTRY.test(repository)) return true;
  const homes = unique(['', projectAround(folder), context]);
  const known = homes.flatMap((home) => [home, ...packageNames(project, home)]).flatMap(wordsOf);
  return wordsOf(repository).some(
    (word) => known.includes(word) && !isGenericName(word) && !REGISTRY_WORD.test(word),
  );
}

function fitOf(project: Project, container: Configured, recipe: Recipe): Fit {
  const source = recipe.dockerfile ?? (recipe.context || 'the root folder');
  const evidence = [
    stepAt(container.site, `is taken to be built from ${source}, whose code reads its variables`),
  ];
  const binding = bindContainer(project, container, { recipe, doubts: [BY_VARIABLES], evidence });
  const reads = binding.scope ? [...project.ask(codeUsage, binding.scope).reads, ...binding.reads] : [];
  const read = container.variables.filter((name) =>
    reads.some((one) => satisfies({ name, site: container.site }, one)),
  );
  return { binding, read };
}

function isSameCode(a: Fit, b: Fit): boolean {
  return JSON.stringify(a.binding.scope) === JSON.stringify(b.binding.scope);
}
