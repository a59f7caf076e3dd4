// Works out a container's command from its image and its deployment, and follows it.
import { isDefined } from '../../../model/collections.js';
import type { Command, Runs } from '../../../model/deployment.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Site } from '../../../model/site.js';
import type { Image } from '../image/contents.js';
import { absolute } from '../image/files.js';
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
  };
  const trace: Trace = { project, image, mounts, placements: [...image.placements, ...mounts], ...found };
  const [entrypoint, command] = commandsOf(
    image,
    platform === 'kubernetes' ? expandedByKubernetes(runs) : runs,
  );
  const { workdir, variables } = image;
  const launch: Launch = {
    words: [...(entrypoint?.words ?? baseEntrypoint(image)), ...(command?.words ?? [])],
    site: (holdsScript(command) ? command : (entrypoint ?? command))?.site ?? site,
    baked: !runs.entrypoint && !runs.command,
    workdir,
    variables,
    onlyIf: [],
    via: [],
  };
  if (platform === 'kubernetes') readKubernetesVariables(trace, launch, runs);
  const keepsBaseEntrypoint =
    !entrypoint || launch.words.some((word) => word.includes('docker-entrypoint.sh'));
  const startsBaseProgram = !entrypoint && (!command || (launch.words[0] ?? '-').startsWith('-'));
  if (keepsBaseEntrypoint) runHooks(trace, launch);
  if (!entrypoint) readConfigs(trace, launch, image.base);
  if (!startsBaseProgram) follow(trace, launch);
  else if (!isServer(image)) trace.programs.push({ site: launch.site });
  const reads = trace.reads.filter(({ name }) => !isSetByBase(image, name));
  return { ...trace, reads, programs: withoutTools(trace) };
}

/** An unknown command is a tool that prepares the way, unless it comes last and no stock server is there to follow. */
function withoutTools({ programs, image }: Trace): Program[] {
  const service = isServer(image) ? undefined : programs.at(-1);
  return programs.filter((program) => !program.isUnknown || program === service);
}

/** Replacing an image's entry point drops its command too. */
function commandsOf(image: Image, runs: Runs): [Command | undefined, Command | undefined] {
  if (runs.entrypoint) return [runs.entrypoint, runs.command];
  return [image.entrypoint, runs.command ?? image.command];
}

/** Whether the text of an inline script is in the command, not in the entry point. */
function holdsScript(command: Command | undefined): boolean {
  return command?.words.some((word) => word.includes('$')) ?? false;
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

/** They run before the server starts, and not before any other command. */
function runHooks(trace: Trace, launch: Launch): void {
  const [program = '-'] = launch.words;
  const startsServer = /^-|^(nginx|postgres|mysqld|mariadbd|mongod)/.test(fileNameOf(program));
  if (!startsServer && !launch.words.some((word) => word.includes('docker-entrypoint.sh'))) return;
  const programs = [...trace.programs];
  for (const located of HOOKS.flatMap((glob) => locateAll(trace, launch, glob))) {
    followFile(trace, { ...launch, words: [] }, located);
  }
  // A tool that a hook calls says nothing about the source that the server runs.
  trace.programs = [...programs, ...trace.programs.filter(({ entries }) => entries)];
  if (trace.image.base.includes('nginx')) readNginxTemplates(trace, launch);
}
