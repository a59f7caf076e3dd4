import type { Binding } from '../../model/binding.js';
import type { Runs } from '../../model/deployment.js';
import { childOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { stepAt, type Site } from '../../model/site.js';
import { guessedOrigin } from './image/by-name.js';
import { builtImage } from './image/contents.js';
import { declaredOrigin, isReleased } from './image/declared.js';
import type { Origin } from './image/origin.js';
import { parseImage } from './image/reference.js';
import { ownPackage, shippedSource } from './image/shipped.js';

export function bindContainer(project: Project, runs: Runs, site: Site): Binding {
  const origin = originOf(project, runs, site);
  const empty = { confidence: 1, evidence: [], supplies: [], openings: [], reads: [] };
  if (!origin) return { ...empty, unbound: `image ${runs.image ?? '*'} is not built here` };
  const image = project.ask(builtImage, origin.recipe);
  const paths = shippedSource(project, image);
  const own = ownPackage(project, paths, origin.recipe);
  return {
    ...empty,
    scope: { paths: own === undefined ? paths : [own], entries: [] },
    confidence: origin.confidence,
    evidence: origin.evidence,
    released:
      !runs.build && project.ask(isReleased, { image: runs.image ?? '', paths: [site.path, runs.folder] }),
    supplies: image.supplies,
    openings: image.openings,
  };
}

function originOf(project: Project, runs: Runs, site: Site): Origin | undefined {
  if (runs.build) {
    const { site: buildSite, ...recipe } = runs.build;
    const dockerfile = recipe.dockerfile ?? childOf(recipe.context, 'Dockerfile');
    const evidence = [stepAt(buildSite, `is built from ${dockerfile}`)];
    return { recipe: { ...recipe, dockerfile }, confidence: 1, evidence };
  }
  const image = parseImage(runs.image ?? '*');
  return declaredOrigin(project, image, runs.folder) ?? guessedOrigin(project, image, runs, site);
}
