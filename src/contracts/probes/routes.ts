// The paths that a service answers, once each router is put under the prefixes that it is mounted at.
import type { Site } from '../../api/index.js';
import { importsOf } from '../../code/imports/imports.js';
import { languageOf } from '../../code/languages/registry.js';
import { reachOf } from '../../code/reach/reach.js';
import { groupBy, unique } from '../../model/collections.js';
import type { Opening } from '../../model/deployment.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import { defineQuery, type Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { ANNOTATED, routesParser, type Mount, type RouteFacts } from './declarations.js';

export interface Routes {
  /** A path may hold parameters and `*`. */
  routes: { path: string; site: Site }[];
  openings: Opening[];
  /** Digests of the literals that look like paths. */
  mentions: string[];
}

type Files = Map<string, RouteFacts>;

interface Placed extends Mount {
  file: string;
  /** The routers that its target is, each as its file and its variable. */
  routers: string[];
}

/** Routers that are mounted on one another many times over would otherwise multiply without bound. */
const [MAX_DEPTH, MAX_PREFIXES] = [5, 20];
const MAY_ROUTE = /health|probe|ready|live|ping|status|metric|static|rout|urls|api/i;

export const routesOf = defineQuery('routes', (project, scope: CodeScope): Routes => {
  const paths = reachOf(project, scope).files.filter(languageOf);
  project.preload(routesParser, paths);
  const files: Files = new Map(
    paths.flatMap((path) => {
      const facts = project.facts(routesParser, path);
      return facts ? [[path, facts] as const] : [];
    }),
  );
  const mounts = [...files].flatMap(([file, facts]) =>
    facts.mounts.map((mount): Placed => ({
      ...mount,
      file,
      routers: routersOf(project, files, file, mount),
    })),
  );
  const prefixesOf = prefixFinder(files, mounts);
  const served = (file: string, { path, owner, line }: Omit<Mount, 'target'>): Routes['routes'] =>
    prefixesOf(file, owner).map((prefix) => ({ path: `${prefix}/${path}`, site: { path: file, line } }));
  // What is mounted and cannot be seen into may answer anything below its prefix.
  const unseen = mounts.filter(({ routers }) => routers.length === 0);
  const isAtRoot = ({ path }: Placed): boolean => /^\/?$/.test(path);
  return {
    routes: [
      ...[...files].flatMap(([file, { routes }]) => routes.flatMap((route) => served(file, route))),
      ...unseen
        .filter((mount) => !isAtRoot(mount))
        .flatMap((mount) => served(mount.file, { ...mount, path: `${mount.path}/*` })),
    ],
    openings: [
      ...unseen
        .filter((mount) => isAtRoot(mount) && MAY_ROUTE.test(mount.target))
        .map(({ file, line, target }) => openingAt(file, line, target)),
      ...[...files].flatMap(([file, facts]) =>
        facts.unseen.map(({ name, line }) => openingAt(file, line, name)),
      ),
    ],
    mentions: unique([...files.values()].flatMap(({ mentions }) => mentions)),
  };
});

function openingAt(path: string, line: number, name: string): Opening {
  return { site: { path, line }, reason: `${name} may serve it` };
}

function ownersIn(facts: RouteFacts | undefined): string[] {
  return unique([...(facts?.routes ?? []), ...(facts?.mounts ?? [])].map(({ owner }) => owner));
}

/** A variable of the same file, or one of an imported file. */
function routersOf(project: Project, files: Files, file: string, { target }: Mount): string[] {
  if (target === ANNOTATED) return [ANNOTATED];
  const [first = '', ...rest] = target.split('.');
  if (first !== '' && ownersIn(files.get(file)).includes(first)) return [`${file} ${first}`];
  const imported = importsOf(project, file).filter(({ bindings }) =>
    bindings.some(({ local }) => local === first),
  );
  // Django names a module in a string.
  const named =
    rest.length > 0
      ? [...files.keys()].filter((path) => `/${path}`.endsWith(`/${target.replaceAll('.', '/')}.py`))
      : [];
  const name = rest[0] ?? imported[0]?.bindings.find(({ local }) => local === first)?.imported;
  return [...imported.flatMap((one) => one.files), ...named].flatMap((path) => {
    const owners = ownersIn(files.get(path));
    return (name !== undefined && owners.includes(name) ? [name] : owners).map((owner) => `${path} ${owner}`);
  });
}

function prefixFinder(files: Files, mounts: Placed[]): (file: string, owner: string) => string[] {
  const byRouter = groupBy(
    mounts.flatMap((mount) => mount.routers.map((router) => ({ router, mount }))),
    ({ router }) => router,
  );
  const known = new Map<string, string[]>();
  const prefixesOf = (file: string, owner: string, depth = 0): string[] => {
    const router = owner === ANNOTATED ? ANNOTATED : `${file} ${owner}`;
    const own = files.get(file)?.prefixes.find((prefix) => prefix.owner === owner)?.path ?? '';
    const found = known.get(`${router} ${depth}`);
    if (found) return found;
    const outer = (depth < MAX_DEPTH ? (byRouter.get(router) ?? []) : []).flatMap(({ mount }) =>
      prefixesOf(mount.file, mount.owner, depth + 1).map((prefix) => `${prefix}/${mount.path}`),
    );
    const all = unique(outer.length > 0 ? outer : ['']).map((prefix) => `${prefix}/${own}`);
    const prefixes = all.length > MAX_PREFIXES ? ['*'] : all;
    known.set(`${router} ${depth}`, prefixes);
    return prefixes;
  };
  return prefixesOf;
}

/** Slashes at either end make no difference, since a probe follows the redirect. */
export function answers(route: string, path: string): boolean {
  const segmentsOf = (text: string): string[] => text.split('/').filter(Boolean);
  const parameter = (segment: string): string => (/path|\*|\.\.\./.test(segment) ? '*' : '?*');
  const pattern = segmentsOf(route)
    .map((segment) => (/^[:<{$]/.test(segment) ? parameter(segment) : segment))
    .join('/');
  const wanted = segmentsOf(path).join('/');
  const spansAll = segmentsOf(pattern).some((segment) => segment !== '?*' && segment.includes('*'));
  if (!spansAll && segmentsOf(pattern).length !== segmentsOf(wanted).length) return false;
  // A prefix that is computed may be empty.
  const forms = [pattern, pattern.replace(/\/\*$/, ''), pattern.replaceAll(/(?<!\?)\*\//g, '')];
  return forms.some((form) => matchesWildcard(form, wanted));
}
