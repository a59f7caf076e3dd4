// The path of each probe and health check, against the routes that its container's code declares.
import type { Rule } from '../../api/index.js';
import { MAY_HAVE_MOVED } from '../../judge/doubts.js';
import { lossFinding } from '../../judge/evidence.js';
import { gainsOpening } from '../../judge/judge.js';
import { guessRename } from '../../judge/rename.js';
import { eachService } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Contract, Demand, Loss, Offer } from '../../model/contract.js';
import type { Probe } from '../../model/deployment.js';
import { digest } from '../../model/digest.js';
import { doubt, doubtIf, withDoubts, type Doubt } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { imageProbes } from './health-check.js';
import { answers, routesOf, type Routes } from './routes.js';

const ROUTE_MISSING: Rule = {
  id: 'probe-route-missing',
  level: 'error',
  summary: "A probe or health check asks for a path that its container's code no longer serves.",
  help: 'The container never counts as healthy, so it gets no traffic or is restarted for ever. Update the probe, or keep the old route.',
};

/** A probe moves from `/health` to `/readyz`, in a service that loads a library for health checks. */
const UNSEEN_ROUTE = doubt('unseen-route', 0.6, 'a library or a computed route may serve it');

const NO_ROUTES: Routes = { routes: [], openings: [], mentions: [] };
const ROUTE = 'route';
/** Frameworks of the JVM serve these from a dependency alone. */
const BUILT_IN = /\/(?:actuator|q|management|health)(?:\/|$)/;

export const probes: Contract<Service> = {
  kind: 'probes',
  rules: [ROUTE_MISSING],
  doubts: [UNSEEN_ROUTE],
  // Only a loss counts, so a service needs a past, and code that is its own.
  units: (comparison) =>
    eachService(comparison).filter(
      ({ before, now }) => before && now.binding.scope && comparison.base !== comparison.head,
    ),
  offers: (service, analysis) =>
    routesIn(service, analysis).routes.map(({ path, site }): Offer => {
      const name = `/${path.split('/').filter(Boolean).join('/')}`;
      return { keys: [ROUTE], id: `${fileId(site.path)}#${name}`, name, site };
    }),
  demands: (service, analysis) =>
    probesOf(service, analysis).flatMap(({ kind, path, site }): Demand[] => {
      if (path === undefined || path.includes('*')) return [];
      const { deployment, binding } = service;
      return [
        {
          keys: [ROUTE],
          identity: path,
          slot: kind,
          name: path,
          need: 'required',
          site,
          consumer: deployment.id,
          doubts: binding.doubts,
        },
      ];
    }),
  match: ({ name }, routes) => routes.filter((route) => answers(route.name, name)),
  lost,
};

function routesIn({ binding: { scope } }: Service, { project }: Analysis): Routes {
  return scope ? project.ask(routesOf, scope) : NO_ROUTES;
}

function probesOf({ deployment }: Service, { project }: Analysis): Probe[] {
  const { probes: own = [], runs, site, platform } = deployment;
  return own.length === 0 && platform === 'compose'
    ? project.ask(imageProbes, { runs, site, platform })
    : own;
}

function lost(loss: Loss<Service>): Candidate[] {
  const { demand, lost: route, now, isRepointed, comparison } = loss;
  // A route with a parameter may have matched by chance, and a released image still has the old one.
  const isByChance = /[*:<{]/.test(route.name.replace(/\/\*$/, '')) || route.name === '/*';
  const isMoot = isRepointed ? isBuiltIn(loss) : now.binding.released;
  if (isByChance || isMoot || routesIn(now, comparison.head).routes.length === 0) return [];
  const renamed = isRepointed ? undefined : guessRename(route, loss.newcomers());
  const { label } = now.deployment;
  const wording = {
    rule: ROUTE_MISSING,
    message: `${label} is probed at \`${demand.name}\`, but its code has no such route.`,
    remedy: `Update the probe in ${demand.site.path}, or serve \`${demand.name}\` in ${route.site.path}.`,
  };
  const finding = { ...lossFinding(loss, wording, renamed), deployments: [label] };
  return [withDoubts(finding, ...(renamed ? [] : doubtsAbout(loss)))];
}

function isBuiltIn({ demand, lost: route }: Loss<Service>): boolean {
  return /\.(?:java|kt|scala)$/.test(route.site.path) && BUILT_IN.test(demand.name);
}

/** What cannot be seen did not serve the old path, unless it is new. It may well serve a new path. */
function doubtsAbout(loss: Loss<Service>): Doubt[] {
  const { demand, before, now, isRepointed, comparison } = loss;
  const [former, { openings, mentions }] = [
    routesIn(before, comparison.base),
    routesIn(now, comparison.head),
  ];
  const isMentioned = mentions.includes(digest(demand.name));
  if (isRepointed) return doubtIf(isMentioned || openings.length > 0 || now.binding.released, UNSEEN_ROUTE);
  return [
    ...doubtIf(isBuiltIn(loss), UNSEEN_ROUTE),
    ...doubtIf(isMentioned || gainsOpening(former.openings, openings), MAY_HAVE_MOVED),
  ];
}
