// Works out a container's command from its image and its deployment, and follows it.
import type { Site } from '../../api/index.js';
import { isDefined } from '../../model/collections.js';
import type { Runs } from '../../model/deployment.js';
import { fileNameOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { Image } from '../image/contents.js';
import { absolute } from '../image/files.js';
import { mainGoProgram } from './compiled.js';
import { follow, followFile } from './follow.js';
import { baseEntrypoint, isServer, isSetByBase } from './stock.js';
import { readConfigs, readNginxTemplates } from './templates.js';
import { addRead, locateAll, type Launch, type Program, type Trace } from './trace.js';

/** Kubernetes leaves `$(NAME)` as it is where there is no such variable. `$$` is an escape. */
const KUBERNETES_VARIABLE = /(?<!\$)\$\(([A-Z][A-Z0-9_]*)\)/g;
/** The entry points of the official database and nginx images run what they find here. */
const HOOKS = [
  '/docker-entrypoint-initdb.d/*.sh',
  '/docker-entrypoint.d/*.sh',
  '/docker-entrypoint.d/*.envsh',
];
const HOOKED_SERVER = /^(nginx|postgres|mysqld|mariadbd|mongod)/;

interface CommandLine {
  words: string[];
  /** Of the part that holds an inline script, if one does. */
  site?: Site;
  /** The base image's entry point is replaced. */
  hasEntrypoint: boolean;
}

export interface Container {
  runs: Runs;
  site: Site;
  platform: string;
}

export function traceStart(project: Project, image: Image, { runs, site, platform }: Container): Trace {
  const mounts = (runs.mounts ?? []).map(({ source, target }) => ({ source, target: absolute('/', target) }));
  const found = {
    reads: [],
    supplies: [],
    openings: [],
    programs: [],
    assigned: new Set<string>(),
    launches: 0,
    followed: [],
  };
  const trace: Trace = { project, image, mounts, placements: [...image.placements, ...mounts], ...found };
  const line = commandLineOf(image, platform === 'kubernetes' ? expandedByKubernetes(runs) : runs);
  const launch: Launch = {
    words: line.words,
    site: line.site ?? site,
    baked: !runs.entrypoint && !runs.command,
    workdir: runs.workdir ?? image.workdir,
    variables: image.variables,
    onlyIf: [],
    via: [],
  };
  if (platform === 'kubernetes') readKubernetesVariables(trace, launch, runs);
  if (runsHooks(line)) runHooks(trace, launch);
  if (!line.hasEntrypoint) readConfigs(trace, launch, image.base);
  if (namesProgram(line)) follow(trace, launch);
  else if (!isServer(image)) trace.programs.push({ ...mainGoProgram(trace), site: launch.site });
  const reads = trace.reads.filter(({ name }) => !isSetByBase(image, name));
  return { ...trace, reads, programs: withoutTools(trace) };
}

/** An unknown command is a tool that prepares the way, unless it comes last and no stock server is there to follow. */
function withoutTools({ programs, image }: Trace): Program[] {
  const service = isServer(image) ? undefined : programs.at(-1);
  return programs.filter((program) => !program.isUnknown || program === service);
}

function commandLineOf(image: Image, runs: Runs): CommandLine {
  const entrypoint = runs.entrypoint ?? image.entrypoint;
  // Replacing an image's entry point drops its command too.
  const command = runs.entrypoint ? runs.command : (runs.command ?? image.command);
  const words = command?.words ?? [];
  const holdsScript = words.some((word) => word.includes('$'));
  return {
    words: [...(entrypoint?.words ?? baseEntrypoint(image)), ...words],
    site: (entrypoint && !holdsScript ? entrypoint : command)?.site,
    hasEntrypoint: entrypoint !== undefined,
  };
}

/** Otherwise it is empty, or holds only options for whatever the base image starts. */
function namesProgram({ words: [first] }: CommandLine): boolean {
  return first !== undefined && !first.startsWith('-');
}

/** Hooks run before the base image's own server starts, and not before any other command. */
function runsHooks(line: CommandLine): boolean {
  if (line.words.some((word) => word.includes('docker-entrypoint.sh'))) return true;
  const startsServer = !namesProgram(line) || HOOKED_SERVER.test(fileNameOf(line.words[0] ?? ''));
  return startsServer && !line.hasEntrypoint;
}

function expandedByKubernetes(runs: Runs): Runs {
  const [entrypoint, command] = [runs.entrypoint, runs.command].map(
    (line) =>
      line && {
        ...line,
        words: line.words.map((word) => word.replace(KUBERNETES_VARIABLE, '*').replaceAll('$$', '$')),
      },
  );
  return { ...runs, entrypoint, command };
}

function readKubernetesVariables(trace: Trace, launch: Launch, runs: Runs): void {
  for (const { words, site } of [runs.entrypoint, runs.command].filter(isDefined)) {
    for (const [, name = ''] of words.join(' ').matchAll(KUBERNETES_VARIABLE)) {
      addRead(trace, launch, { name, need: 'required', site });
    }
  }
}

function runHooks(trace: Trace, launch: Launch): void {
  const programs = [...trace.programs];
  for (const located of HOOKS.flatMap((glob) => locateAll(trace, launch, glob))) {
    followFile(trace, { ...launch, words: [] }, located);
  }
  // A tool that a hook calls says nothing about the source that the server runs.
  trace.programs = [...programs, ...trace.programs.filter(({ entries }) => entries)];
  if (trace.image.base.includes('nginx')) readNginxTemplates(trace, launch);
}
