// The modules that an image's code imports, against the files that its Dockerfile copies.
import type { Rule } from '../../api/index.js';
import { originOf } from '../../bind/container.js';
import { bindDeployment } from '../../bind/index.js';
import type { Container } from '../../bind/startup/start.js';
import { lackFinding } from '../../judge/evidence.js';
import type { Contract, Demand } from '../../model/contract.js';
import { fileId } from '../../model/graph.js';
import { defineQuery } from '../../model/project.js';
import { eachContainer, type Started } from '../entry-points/containers.js';
import { leftOutOf, type LeftOut } from './left-out.js';

const MODULE_LEFT_OUT: Rule = {
  id: 'image-module-missing',
  level: 'error',
  summary: "An image's code imports a module that its Dockerfile does not copy.",
  help: 'The code works from a checkout, and fails at that import in the image. Add a COPY for the module.',
};

interface Imported extends Demand {
  dockerfile: string;
}

/** Only the imports that nothing meets are listed, as a linker lists only the references that dangle. */
export const modules: Contract<Started, Imported> = {
  kind: 'modules',
  rules: [MODULE_LEFT_OUT],
  units: eachContainer,
  offers: () => [],
  demands: ({ id, container, doubts }, { project }) =>
    project.ask(leftOutIn, container).map(({ path, site, dockerfile }) => ({
      keys: [],
      identity: path,
      name: path,
      need: 'required',
      site,
      consumer: id,
      doubts,
      dockerfile,
    })),
  lost: () => [],
  missing(lack) {
    const { demand, before, now } = lack;
    const { name, site, dockerfile } = demand;
    const wording = {
      rule: MODULE_LEFT_OUT,
      message: `${site.path} imports from \`${name}\`, which ${dockerfile} does not copy into the image.`,
      remedy: `Copy \`${name}\` in ${dockerfile}.`,
    };
    const finding = lackFinding(lack, wording, fileId(name));
    finding.locations.push({ role: 'provider', path: dockerfile, line: 1 });
    // A new deployment of an old image brings no new fault.
    const isOldImage = !before && lack.comparison.base.project.kindOf(dockerfile) !== undefined;
    return [{ ...finding, state: isOldImage ? 'existing' : finding.state, deployments: [now.label] }];
  },
};

const leftOutIn = defineQuery(
  'container-modules',
  (project, container: Container): (LeftOut & { dockerfile: string })[] => {
    const origin = originOf(project, container);
    const dockerfile = origin?.recipe.dockerfile;
    if (!origin || dockerfile === undefined) return [];
    const { scope } = project.ask(bindDeployment, container);
    const mounted = (container.runs.mounts ?? []).map(({ source }) => source);
    const leftOut = scope ? project.ask(leftOutOf, { recipe: origin.recipe, scope, mounted }) : [];
    return leftOut.map((one) => ({ ...one, dockerfile }));
  },
);
