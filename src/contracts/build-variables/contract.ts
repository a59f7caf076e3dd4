// The variables that a bundler writes into a page as it is built, against those that the build is given.
import type { Rule, Site } from '../../api/index.js';
import { originOf } from '../../bind/container.js';
import { dockerfileParser } from '../../bind/dockerfile/parser.js';
import { builtImage, type Image } from '../../bind/image/contents.js';
import { shippedSource } from '../../bind/image/shipped.js';
import type { Container } from '../../bind/startup/start.js';
import { isServer } from '../../bind/startup/stock.js';
import { codeUsage } from '../../code/index.js';
import { isSampleFile } from '../../conventions/samples.js';
import { lackFinding } from '../../judge/evidence.js';
import { eachService } from '../../judge/units.js';
import type { Service } from '../../model/binding.js';
import type { Contract, Demand } from '../../model/contract.js';
import { envId } from '../../model/graph.js';
import { defineQuery, type Project } from '../../model/project.js';
import type { Read } from '../../model/read.js';
import { dotenvParser } from '../../syntax/dotenv/dotenv.js';

const GIVEN_TOO_LATE: Rule = {
  id: 'build-variable-at-run-time',
  level: 'error',
  summary: 'A variable that is written into the bundle at build time is given only to the running container.',
  help: 'The bundle is built without it, and the web server that serves the bundle never looks at it. Pass it as a build argument, and declare it with ARG before the build step.',
};

/** The prefixes under which Vite, Create React App, Next.js, Gatsby and Vue CLI inline a variable. */
const INLINED = /^(?:VITE|REACT_APP|NEXT_PUBLIC|GATSBY|VUE_APP)_/;

interface Inlined extends Demand {
  given: Site;
  dockerfile: string;
}

export const buildVariables: Contract<Service, Inlined> = {
  kind: 'build-variables',
  rules: [GIVEN_TOO_LATE],
  units: eachService,
  offers: () => [],
  demands({ deployment, binding }, { project }) {
    const { id, runs, site, platform, supplies, isHypothetical } = deployment;
    // What comes with a whole env file was not meant for this container in particular.
    const given = supplies.filter(({ name, via = [] }) => INLINED.test(name) && via.length === 0);
    if (given.length === 0 || isHypothetical || binding.released) return [];
    const { reads = [], dockerfile = '' } = project.ask(unsuppliedAtBuild, { runs, site, platform }) ?? {};
    return given.flatMap(({ name, site: at }) =>
      reads
        .filter((read) => read.name === name)
        .map((read): Inlined => {
          const doubts = [...binding.doubts, ...(read.doubts ?? [])];
          return {
            keys: [],
            identity: name,
            name,
            need: read.need,
            site: read.site,
            consumer: id,
            doubts,
            given: at,
            dockerfile,
          };
        }),
    );
  },
  lost: () => [],
  missing(lack) {
    const { name, consumer, given, dockerfile } = lack.demand;
    const { label } = lack.now.deployment;
    const wording = {
      rule: GIVEN_TOO_LATE,
      message: `\`${name}\` is written into the bundle when ${dockerfile} builds it, but ${label} gets it only when it runs.`,
      remedy: `Pass \`${name}\` as a build argument, and add \`ARG ${name}\` to ${dockerfile} before the build step.`,
    };
    const finding = lackFinding(lack, wording, envId(name, consumer));
    finding.locations.push({ role: 'provider', ...given });
    return [{ ...finding, deployments: [label] }];
  },
};

const unsuppliedAtBuild = defineQuery(
  'unsupplied-at-build',
  (project, container: Container): { reads: Read[]; dockerfile: string } | null => {
    const { recipe } = originOf(project, container) ?? {};
    const dockerfile = recipe?.dockerfile;
    if (!recipe || dockerfile === undefined) return null;
    const image = project.ask(builtImage, recipe);
    if (!onlyServesFiles(image, container)) return null;
    const paths = shippedSource(project, image, recipe.context);
    const known = namesAtBuild(project, dockerfile, image);
    const { reads } = project.ask(codeUsage, { paths, entries: [] });
    return { reads: reads.filter(({ name }) => INLINED.test(name) && !known.has(name)), dockerfile };
  },
);

/** A script that runs at start may write the variables into the bundle after all. */
function onlyServesFiles(image: Image, { runs }: Container): boolean {
  const words = [runs.entrypoint, runs.command, image.entrypoint, image.command].flatMap(
    (one) => one?.words ?? [],
  );
  const targets = [...image.placements, ...(runs.mounts ?? [])].map(({ target }) => target);
  const hasScript = [...words, ...targets].some((word) =>
    /\.sh\b|entrypoint|envsubst|templates|&&|\$/.test(word),
  );
  return isServer(image) && image.buildSteps.length > 0 && !hasScript;
}

function namesAtBuild(project: Project, dockerfile: string, { sources }: Image): Set<string> {
  const directives =
    project.facts(dockerfileParser, dockerfile)?.stages.flatMap((stage) => stage.directives) ?? [];
  const envFiles = sources
    .flatMap((source) => [source, ...project.list(source).files])
    .filter((path) => dotenvParser.matches(path) && !isSampleFile(path));
  return new Set([
    ...directives.flatMap((one) => ('name' in one ? [one.name] : [])),
    ...directives.flatMap((one) => (one.kind === 'run' ? (one.words.join(' ').match(/\w+/g) ?? []) : [])),
    ...envFiles.flatMap((path) => project.facts(dotenvParser, path)?.entries.map(({ name }) => name) ?? []),
  ]);
}
