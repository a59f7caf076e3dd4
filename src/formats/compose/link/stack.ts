// Merges a Compose file with its overlays, and with what they include and extend.
import type { Site, Skipped } from '../../../api/index.js';
import { isDefined } from '../../../model/collections.js';
import { giveUp } from '../../../model/gap.js';
import { childOf, folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { composeParser } from '../parse/compose.js';
import type { ComposeService, Include, Named, Setting } from '../parse/facts.js';
import { pathOf, readKeys, type Variables } from './variables.js';

/** What the paths and variables of a file mean where it is used. */
export interface Context {
  folder: string;
  variables: Variables;
  /** The tracked env file that feeds interpolation. Absent where everything comes from outside. */
  envFile?: string;
}

export interface PlacedSetting extends Setting {
  context: Context;
}

export interface MergedService {
  name: string;
  site: Site;
  settings: PlacedSetting[];
  /** The services that it extends and that could not be found. `isAbsent` where their file could be read. */
  lostParents: { name: string; path?: string; site: Site; isAbsent: boolean }[];
}

export interface Stack {
  services: Map<string, MergedService>;
  /** The file behind each top-level config. */
  configs: Map<string, string>;
  declared: Named[];
  /** Those outside the services. */
  settings: PlacedSetting[];
  /** The files that are included or extended, and do not exist. */
  absentFiles: { path: string; site: Site }[];
  contexts: Context[];
  /** Includes that could not be followed. They may define any service. */
  skipped: Skipped[];
}

interface Loading {
  project: Project;
  stack: Stack;
  included: Set<string>;
}

/** A longer chain of `extends` takes cubic time, so its far end counts as not found. */
const MAX_PARENTS = 30;

/** Paths in all the files are relative to the folder of the first. */
export function loadStack(project: Project, files: string[]): Stack {
  const stack: Stack = {
    services: new Map(),
    configs: new Map(),
    declared: [],
    settings: [],
    absentFiles: [],
    contexts: [],
    skipped: [],
  };
  const context = contextOf(project, folderOf(files[0] ?? ''));
  stack.contexts.push(context);
  for (const path of files) applyFile(path, context, { project, stack, included: new Set(files) });
  return stack;
}

export function contextOf(
  project: Project,
  folder: string,
  envFiles: string[] = [],
  outer?: Context,
): Context {
  const inherited: Variables = outer?.variables ?? new Map();
  const context: Context = { folder, variables: inherited, envFile: outer?.envFile };
  for (const path of envFiles.length > 0 ? envFiles : [childOf(folder, '.env')]) {
    const keys = readKeys(project, path, context.variables);
    if (!keys) continue;
    // The including project has the last word.
    context.variables = new Map([...context.variables, ...keys, ...inherited]);
    context.envFile = path;
  }
  return context;
}

export function settingsIn<S extends Setting>({ settings }: { settings: S[] }, section: string): S[] {
  return settings.filter((setting) => setting.section === section);
}

export function isRunnable({ settings }: { settings: Setting[] }): boolean {
  return settings.some(({ section }) => section === 'image' || section === 'build');
}

export function identityOf({ section, key }: Setting): string {
  return `${section} ${key}`;
}

function applyFile(path: string, context: Context, loading: Loading): void {
  const { project, stack } = loading;
  const facts = project.facts(composeParser, path);
  if (!facts) return;
  for (const include of facts.includes) applyInclude(include, path, context, loading);
  stack.declared.push(...facts.declared);
  stack.settings.push(...facts.settings.map((setting) => ({ ...setting, context })));
  for (const { name, file } of facts.configs) {
    const source = pathOf(file, context.folder, context.variables);
    if (source !== undefined) stack.configs.set(name, source);
  }
  for (const service of facts.services) {
    const beneath = service.startsAfresh ? undefined : stack.services.get(service.name);
    stack.services.set(service.name, merge(beneath, withParents(project, service, context, []), service));
  }
}

function applyInclude(include: Include, from: string, outer: Context, loading: Loading): void {
  const { project, stack, included } = loading;
  const resolve = (template: Include['paths'][number]): string | undefined =>
    pathOf(template, outer.folder, outer.variables);
  const paths = include.paths.map(resolve).filter(isDefined);
  const [first] = paths;
  for (const path of paths) if (!project.kindOf(path)) stack.absentFiles.push({ path, site: include.site });
  if (first === undefined || !paths.every((path) => project.facts(composeParser, path))) {
    stack.skipped.push({
      path: from,
      reason: 'includes a Compose file that is remote, absent or unreadable',
    });
    return;
  }
  if (included.has(first)) return;
  included.add(first);
  const folder = (include.projectFolder && resolve(include.projectFolder)) ?? folderOf(first);
  const context = contextOf(project, folder, include.envFiles.map(resolve).filter(isDefined), outer);
  stack.contexts.push(context);
  for (const path of paths) applyFile(path, context, loading);
}

function withParents(
  project: Project,
  service: ComposeService,
  context: Context,
  trail: string[],
): MergedService {
  const { name, site, extends: link } = service;
  const settings = service.settings.map((setting) => ({ ...setting, context }));
  const own: MergedService = { name, site, settings, lostParents: [] };
  const step = `${site.path} ${name}`;
  if (!link || trail.includes(step)) return own;
  const path = link.file ? pathOf(link.file, context.folder, context.variables) : site.path;
  const isFollowed = path !== undefined && trail.length < MAX_PARENTS;
  if (trail.length >= MAX_PARENTS) {
    giveUp(site.path, `\`extends\` goes on for more than ${MAX_PARENTS} levels`);
  }
  const facts = isFollowed ? project.facts(composeParser, path) : undefined;
  const parent = facts?.services.find((other) => other.name === link.service);
  if (!parent) {
    return {
      ...own,
      lostParents: [{ name: link.service, path, site: link.site, isAbsent: facts !== undefined }],
    };
  }
  const folder = link.file ? folderOf(parent.site.path) : context.folder;
  const inherited = withParents(project, parent, { ...context, folder }, [...trail, step]);
  return { ...merge(inherited, own, service), name, site };
}

function merge(
  beneath: MergedService | undefined,
  above: MergedService,
  { removals }: ComposeService,
): MergedService {
  const survives = ({ section, key }: Setting): boolean =>
    !removals.some((removal) => removal.section === section && (removal.key ?? key) === key);
  const all = [...(beneath?.settings.filter(survives) ?? []), ...above.settings];
  return {
    ...(beneath ?? above),
    settings: [...new Map(all.map((setting) => [identityOf(setting), setting])).values()],
    lostParents: [...(beneath?.lostParents ?? []), ...above.lostParents],
  };
}
