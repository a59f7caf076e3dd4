// Binds a container to the source in its image, as far as its command runs that source.
import type { Step } from '../api/index.js';
import { SIDE_SCRIPT } from '../code/doubts.js';
import type { Binding } from '../model/binding.js';
import { unique, uniqueBy } from '../model/collections.js';
import type { Runs } from '../model/deployment.js';
import { doubtIf, withDoubts } from '../model/doubt.js';
import { childOf, fileNameOf, isWithin } from '../model/paths.js';
import type { Project } from '../model/project.js';
import type { CodeScope, Read } from '../model/read.js';
import { stepAt } from '../model/site.js';
import { WIDE_SCOPE } from './doubts.js';
import { bindFunction } from './function/bundle.js';
import type { Bundle } from './function/locate.js';
import { guessedOrigin } from './image/by-name.js';
import { builtImage, stockImage, type Image } from './image/contents.js';
import { declaredOrigin, isReleased, passedOrigin } from './image/declared.js';
import { absolute, sourcesOf } from './image/files.js';
import type { Origin } from './image/origin.js';
import { isThirdParty, parseImage } from './image/reference.js';
import { shippedSource } from './image/shipped.js';
import { holdsSource } from './layout.js';
import { scopeOf, type Scoped } from './scope.js';
import { optionsOf, propertiesIn } from './startup/arguments.js';
import { traceStart, type Container } from './startup/start.js';
import { isLambdaBase } from './startup/stock.js';
import type { Program, Trace } from './startup/trace.js';

export function bindContainer(project: Project, container: Container, origin: Origin | undefined): Binding {
  const { runs, site } = container;
  const image = origin ? project.ask(builtImage, origin.recipe) : stockImage(runs.image ?? '');
  const trace = traceStart(project, image, container);
  const scoped = handlerScope(trace, runs) ?? commandScope(trace, origin);
  const paths = [site.path, runs.folder];
  return {
    scope: scoped && withPlaced(scoped.scope, trace),
    ...(!scoped && {
      unbound: whyUnbound(runs, origin, trace),
      runsNoSource: isSeenInto(image, runs, origin),
    }),
    doubts: [...(origin?.doubts ?? []), ...doubtIf(scoped?.isTooWide, WIDE_SCOPE)],
    evidence: [...(origin?.evidence ?? []), ...trace.programs.flatMap(startSteps)],
    released: origin && !runs.build && project.ask(isReleased, { image: runs.image ?? '', paths }),
    // What the image sets comes last, to win over a script's default for where nothing is set.
    supplies: [...trace.supplies, ...image.supplies, ...propertiesIn(runs)],
    options: optionsOf(trace.programs),
    openings: [...image.openings, ...uniqueBy(trace.openings, ({ reason }) => reason)],
    reads: uniqueBy(
      trace.reads.map((read) => doubtedIfLeftOut(project, read)),
      ({ name, need, site: at, onlyIf }) => JSON.stringify([name, need, at, onlyIf]),
    ),
  };
}

/** After `COPY --from=builder /app/dist dist`, the `.env` that the builder had is gone. */
function withPlaced(scope: CodeScope, { placements }: Trace): CodeScope {
  const placed = unique(placements.map(({ source }) => source)).sort();
  return scope.paths.every((path) => placed.some((source) => isWithin(path, source)))
    ? scope
    : { ...scope, placed };
}

/** What somebody else publishes holds none of the source, and a Dockerfile that copies files shows which. */
function isSeenInto(image: Image, runs: Runs, origin: Origin | undefined): boolean {
  return origin ? image.sources.length > 0 : isThirdParty(parseImage(runs.image ?? '*'));
}

/** A script among the tests may start a container, but it is no part of what is deployed. */
function doubtedIfLeftOut(project: Project, read: Read): Read {
  return project.includes(read.site.path) ? read : withDoubts(read, SIDE_SCRIPT);
}

export function originOf(project: Project, { runs, site }: Container): Origin | undefined {
  if (runs.build) {
    const { site: buildSite, ...recipe } = runs.build;
    const dockerfile = recipe.dockerfile ?? childOf(recipe.context, 'Dockerfile');
    const evidence = [stepAt(buildSite, `is built from ${dockerfile}`)];
    return { recipe: { ...recipe, dockerfile }, doubts: [], evidence };
  }
  const image = parseImage(runs.image ?? '*');
  return (
    passedOrigin(project, runs) ??
    declaredOrigin(project, image, runs.folder) ??
    guessedOrigin(project, image, runs, site)
  );
}

/** An image with Lambda's runtime client is a bundle, whose command is the handler. So is one that builds a bundle. */
function handlerScope({ project, image, startsLambdaClient }: Trace, runs: Runs): Scoped | undefined {
  const command = runs.command ?? image.command;

  if (!command || !(startsLambdaClient === true || isLambdaBase(image) || runs.bundle)) return undefined;
  const workdir = (runs.bundle && runs.workdir) ?? image.workdir;
  const paths = unique([...sourcesOf(image.placements, workdir), ...shippedSource(project, image)]);
  const bundle = {
    paths,
    handler: command.words.at(-1),
    runtime: runs.bundle?.runtime ?? parseImage(image.base).name.replace('aws-lambda-', ''),
    site: command.site,
  };
  const scope = [...inItsFolder({ ...image, workdir }, bundle), bundle]
    .map((one) => bindFunction(project, one, runs).scope)
    .find((one) => one?.entries.length);
  return scope && { scope, isTooWide: false };
}

/** `jobs.backup.index.handle` is `index.handle` in whatever was copied to `jobs/backup`. */
function inItsFolder({ placements, workdir }: Image, bundle: Bundle): Bundle[] {
  const parts = bundle.handler?.split(/[./]/) ?? [];
  const cuts = parts.slice(2).map((_, at) => parts.length - 2 - at);
  return cuts.flatMap((cut) =>
    placements
      .filter(({ target }) => target === absolute(workdir, parts.slice(0, cut).join('/')))
      .map(({ source }) => ({
        ...bundle,
        paths: unique([source, ...bundle.paths]),
        handler: parts.slice(cut).join('.'),
      })),
  );
}

function commandScope(
  { project, image, mounts, programs }: Trace,
  origin: Origin | undefined,
): Scoped | undefined {
  // A stock image may be given a folder for any purpose, so a mount counts only where the command points into it.
  const isRun = (source: string): boolean =>
    programs.some(({ entries = [], folder }) =>
      [...entries, folder].some((path) => path !== undefined && isWithin(path, source)),
    );
  const mounted = mounts
    .map(({ source }) => source)
    .filter((source) => isRun(source) && project.ask(holdsSource, source));
  return scopeOf(
    project,
    unique([...shippedSource(project, image, origin?.recipe.context), ...mounted]),
    programs,
    origin?.recipe,
  );
}

function startSteps({ entries = [], site }: Program): Step[] {
  const entry = entries.find((path) => fileNameOf(path).startsWith('main.')) ?? entries[0];
  return entry === undefined ? [] : [stepAt(site, `starts ${entry}`)];
}

function whyUnbound({ image = '*' }: Runs, origin: Origin | undefined, { project, programs }: Trace): string {
  const dockerfile = origin?.recipe.dockerfile;
  if (dockerfile !== undefined && !project.kindOf(dockerfile)) {
    return `${dockerfile} is not in the repository`;
  }
  if (origin) {
    return programs.length > 0
      ? "its image holds none of the repository's source"
      : "its command runs none of the repository's source";
  }
  if (parseImage(image).name === '*') return 'its image is computed, and no Dockerfile is named like it';
  return `image ${parseImage(image).repository} is not built here`;
}
