import { Minimatch } from 'minimatch';
import { bindingOf } from '../bind/index.js';
import { allImports, allReads, codeUsage } from '../code/index.js';
import type { Linked } from '../model/analysis.js';
import type { Binding, Service } from '../model/binding.js';
import type { Config } from '../model/config.js';
import { deploymentSet, type Deployment, type DeploymentSet } from '../model/deployment.js';
import { messageOf } from '../model/errors.js';
import { collectGaps, gap } from '../model/gap.js';
import { withContents } from '../model/globs.js';
import { matchesId } from '../model/id-pattern.js';
import { lazy } from '../model/lazy.js';
import { folderOf } from '../model/paths.js';
import { defineQuery, type Linker, type Project, type Query, type Root } from '../model/project.js';
import { NO_USAGE, type Read } from '../model/read.js';
import { stepAt } from '../model/site.js';
import type { TrackedProject } from './incremental/tracked-project.js';

/** Linking cannot wait for an import, so it stops before it starts, and is tried again. */
export class NotLoaded extends Error {
  constructor(readonly linkers: Linker[]) {
    super(`The linker for ${linkers.map(({ name }) => name).join(' and ')} is not loaded.`);
  }
}

/** Links every deployment set, and binds each deployment to the code that it runs. */
export function linkProject(project: TrackedProject, config: Config): Linked {
  const { linkers } = project;
  const wanted = linkers.filter((linker) => linker.load && rootsOf(project, linker).length > 0);
  if (wanted.length > 0) throw new NotLoaded(wanted);
  const roots = linkers.flatMap((linker) =>
    rootsOf(project, linker).map((root) => linkRoot(project, linker, root)),
  );
  const sets = roots.flatMap((root) => root.sets).map((set) => withoutIgnored(set, config));
  const services = sets.flatMap((set) =>
    set.deployments.map((deployment): Service => {
      const { value, gaps } = collectGaps(() => {
        const binding = bind(project, deployment, config);
        return { binding, usage: binding.scope ? project.ask(codeUsage, binding.scope) : NO_USAGE };
      });
      return shared({ setId: set.id, deployment, ...value, gaps });
    }),
  );
  // Only the graph needs these two.
  const looseReads = lazy(() => [
    ...outsideEvery(services, allReads(project)),
    ...runByNone(
      services,
      linkers.flatMap((linker) => linker.reads?.(project) ?? []),
    ),
  ]);
  const imports = lazy(() => allImports(project));
  return {
    project,
    sets,
    services,
    get looseReads() {
      return looseReads();
    },
    get imports() {
      return imports();
    },
    skipped: sets.flatMap((set) => set.skipped),
    gaps: [
      ...roots.flatMap(({ gaps }) => gaps),
      ...linkers.flatMap((linker) => linker.gaps?.(project) ?? []),
    ],
  };
}

const latestServices = new WeakMap<Deployment, Service>();

/** A service that a change leaves alone is one object on both sides, as a set is. */
function shared(service: Service): Service {
  const known = latestServices.get(service.deployment);
  if (known?.binding === service.binding && known.usage === service.usage) return known;
  latestServices.set(service.deployment, service);
  return service;
}

function rootsOf(project: Project, linker: Linker): Root[] {
  return project.ask({ name: `${linker.name}-roots`, run: (view) => linker.findRoots(view) }, null);
}

function linkRoot(project: TrackedProject, linker: Linker, root: Root): Pick<Linked, 'sets' | 'gaps'> {
  const query: Query<Root, DeploymentSet[]> = {
    name: `${linker.name}-sets`,
    run: (view, one) => linkOrSkip(view, linker, one),
  };
  const link = (): DeploymentSet[] =>
    project.ask(query, root).map((set) => linker.refine?.(set, project) ?? set);
  const { value: sets, gaps, isTouched } = project.watch(link);
  const skipped = sets
    .flatMap((set) => set.skipped.filter(({ path }) => !set.remote?.includes(path)))
    .map(({ path, reason }) => gap('set-skipped', path, reason));
  const all = [...skipped, ...gaps];
  return {
    sets,
    gaps: all.length > 0 && isTouched() ? all.map((one) => ({ ...one, isTouched: true })) : all,
  };
}

/** Drops the deployments that the config ignores. What else their set defines or refers to is still checked. */
function withoutIgnored(set: DeploymentSet, config: Config): DeploymentSet {
  const isIgnored = ({ id }: Deployment): boolean =>
    config.deployments.some(({ match, ignore }) => ignore && matchesId(match, id));
  if (!set.deployments.some(isIgnored)) return set;
  return { ...set, deployments: set.deployments.filter((deployment) => !isIgnored(deployment)) };
}

/** One set that cannot be linked must not stop the others from being checked. */
function linkOrSkip(project: Project, linker: Linker, root: Root): DeploymentSet[] {
  try {
    return linker.link(project, root);
  } catch (error) {
    const reason = `could not be linked as ${linker.name}: ${messageOf(error)}`;
    return [
      deploymentSet(`unlinked:${linker.name}:${root.path}`, { skipped: [{ path: root.path, reason }] }),
    ];
  }
}

const filesMatching = defineQuery('files-matching', (project, patterns: string[]): string[] => {
  const globs = patterns.flatMap(withContents).map((glob) => new Minimatch(glob, { dot: true }));
  return project.filesUnder('').filter((path) => globs.some((glob) => glob.match(path)));
});

function bind(project: Project, deployment: Deployment, config: Config): Binding {
  const { id, site } = deployment;
  const inferred = bindingOf(project, deployment);
  const declared = config.deployments
    .filter(({ match }) => matchesId(match, id))
    .flatMap(({ code = [] }) => code);
  if (declared.length === 0) return inferred;
  const { supplies, openings, reads } = inferred;
  return {
    scope: { paths: project.ask(filesMatching, declared), entries: [] },
    doubts: [],
    evidence: [stepAt(site, `runs ${declared.join(', ')}, as \`deployments\` in the config says`)],
    supplies,
    openings,
    reads,
  };
}

/** For reads that a command brings in, wherever their files lie. */
function runByNone(services: Service[], reads: Read[]): Read[] {
  const run = new Set(services.flatMap(({ binding }) => binding.reads.map(({ site }) => site.path)));
  return reads.filter(({ site }) => !run.has(site.path));
}

function outsideEvery(services: Service[], reads: Read[]): Read[] {
  const deployed = new Set<string>();
  const add = (path: string): void => void deployed.add(path);
  for (const { binding, usage } of services) {
    binding.scope?.paths.forEach(add);
    usage.files.forEach(add);
  }
  const isDeployed = (path: string): boolean =>
    deployed.has(path) || (path !== '' && isDeployed(folderOf(path)));
  return reads.filter(({ site }) => !isDeployed(site.path));
}
