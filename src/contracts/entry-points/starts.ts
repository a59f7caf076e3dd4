// The scripts, modules and files that a container's command names, and where each one comes from.
import type { Site, Step } from '../../api/index.js';
import { originOf } from '../../bind/container.js';
import { builtImage, stockImage } from '../../bind/image/contents.js';
import { absolute, pathBelow } from '../../bind/image/files.js';
import { pythonFilesFor, scriptSource } from '../../bind/modules.js';
import { entriesFor, isInterpreter, isPython } from '../../bind/startup/interpreters.js';
import { traceStart } from '../../bind/startup/start.js';
import { isUtility } from '../../bind/startup/stock.js';
import { expanded, locate, sourcesFor, type Launch, type Trace } from '../../bind/startup/trace.js';
import { isNamedLikeOutput, isUntracked, nearestPath } from '../../judge/files.js';
import { isDefined, uniqueBy } from '../../model/collections.js';
import type { Opening, Volume } from '../../model/deployment.js';
import { digest } from '../../model/digest.js';
import { fileNameOf } from '../../model/paths.js';
import { defineQuery } from '../../model/project.js';
import { afterOptions } from '../../syntax/shell/options.js';
import { SHELL } from '../../syntax/shell/parser.js';
import type { Started } from './containers.js';
import { unseenFilesParser } from './unseen.js';

export interface Start {
  /** As the command writes it. */
  word: string;
  role: 'script' | 'module' | 'file';
  site: Site;
  via: Step[];
  /** The repository's file, or the mount, that provides it. */
  found?: Site;
  /** Something that cannot be seen into may provide it. */
  isOpen?: boolean;
  /** It would lie in a folder that is copied whole, and nothing else is seen to put it there. */
  isInView?: boolean;
  didYouMean?: string;
}

export interface Starts {
  starts: Start[];
  openings: Opening[];
}

const SCRIPT_FILE = /\.(?:sh|bash|py|[cm]?js|rb)$/;
const PATH = /^[\w./-]+$/;
const APPLICATION = /^[A-Za-z_][\w.]*:[A-Za-z_]\w*(?:\(.*\))?$/;
const APPLICATION_SERVER = /^(?:gunicorn|uvicorn|hypercorn|daphne|granian|waitress-serve)$/;
/** A base image keeps its own files there. */
const SYSTEM_PATH = /^\/(?:usr\/(?:local\/)?)?(?:s?bin|lib|etc)\/|^\/[^/]*$/;

export const startsOf = defineQuery(
  'container-starts',
  (project, { container, volumes }: Pick<Started, 'container' | 'volumes'>): Starts => {
    const { recipe } = originOf(project, container) ?? {};
    const unseen =
      recipe?.dockerfile === undefined ? undefined : project.facts(unseenFilesParser, recipe.dockerfile);
    const image = recipe ? project.ask(builtImage, recipe) : stockImage(container.runs.image ?? '');
    const trace = traceStart(project, image, container);
    const starts = trace.followed
      .filter(({ isGuarded, onlyIf, workdir }) => !isGuarded && onlyIf.length === 0 && !workdir.includes('*'))
      .flatMap((launch) =>
        namedBy(launch).map(([role, word]): Start => {
          const start = { role, word, site: launch.site, via: launch.via };
          const origin =
            role === 'module' ? moduleOrigin(trace, launch, word) : fileOrigin(trace, launch, word, volumes);
          // With no Dockerfile to read, any file may be the image's own.
          const isOpen = !unseen || unseen.mentions.includes(digest(fileNameOf(word))) || origin.isOpen;
          return { ...start, ...origin, isOpen };
        }),
      );
    return { starts: uniqueBy(starts, (one) => JSON.stringify(one)), openings: unseen?.openings ?? [] };
  },
);

function namedBy(launch: Launch): [Start['role'], string][] {
  const [first = '', ...args] = launch.words.map((word) => expanded(launch, word));
  const program = fileNameOf(first);
  if (isUtility(program) && !first.includes('/')) return [];
  const [operand = ''] = afterOptions(args);
  const module = moduleOf(program, args);
  const runsOperand = (SHELL.test(program) || isInterpreter(program)) && SCRIPT_FILE.test(operand);
  const scripts = [first.includes('/') || SCRIPT_FILE.test(first) ? first : '', runsOperand ? operand : ''];
  const files = args
    .map((word) => word.replace(/^--?[\w.-]+=/, ''))
    .filter((word) => /\w\.\w+$/.test(word) && !scripts.includes(word) && word !== module);
  const paths = (role: Start['role'], words: string[]): [Start['role'], string][] =>
    words.filter((word) => PATH.test(word)).map((word) => [role, word]);
  return [
    ...paths('script', scripts),
    ...paths('file', files),
    ...(module ? [['module', module] as ['module', string]] : []),
  ];
}

function moduleOf(program: string, args: string[]): string | undefined {
  if (APPLICATION_SERVER.test(program)) return args.findLast((word) => APPLICATION.test(word));
  return isPython(program) && args[0] === '-m' ? args[1] : undefined;
}

type Origin = Pick<Start, 'found' | 'isOpen' | 'isInView' | 'didYouMean'>;

/** A module that is anywhere among the copied files may have been installed from there. */
function moduleOrigin(trace: Trace, launch: Launch, word: string): Origin {
  const { project, image, mounts } = trace;
  const [entry] = entriesFor(trace, launch, fileNameOf(launch.words[0] ?? '')) ?? [];
  if (entry !== undefined) return { found: { path: entry, line: 1 } };
  const module = word.replace(/:.*/, '');
  const files = [...pythonFilesFor(module), ...pythonFilesFor(module, '__main__.py')];
  const beside = files.map((file) => locate(trace, launch, file)?.file).find(isDefined);
  if (beside !== undefined) return { found: { path: beside, line: 1 } };
  const isInstallable = (source: string): boolean => {
    const copied = project.kindOf(source) === 'file' ? [source] : project.filesUnder(source);
    return copied.some((path) => /(?:^|\/)(?:pyproject\.toml|setup\.py)$/.test(path));
  };
  const holdsIt = (source: string): boolean =>
    project.filesUnder(source).some((path) => files.some((file) => `/${path}`.endsWith(`/${file}`)));
  const sources = [...image.sources, ...mounts.map(({ source }) => source)];
  return {
    isOpen: sources.some(holdsIt) && (sources.some(isInstallable) || 'PYTHONPATH' in launch.variables),
  };
}

function fileOrigin(trace: Trace, launch: Launch, word: string, volumes: Volume[]): Origin {
  const { project } = trace;
  const path = absolute(launch.workdir, word);
  const located = locate(trace, launch, word) ?? onSearchPath(trace, launch, word);
  if (located) return { found: { path: located.file, line: 1 } };
  const around = volumes.filter(
    ({ target }) => target.includes('*') || pathBelow(path, absolute('/', target)) !== undefined,
  );
  const holder = around.find(({ target, files }) =>
    files?.includes(pathBelow(path, absolute('/', target)) ?? ''),
  );
  if (holder) return { found: holder.site };
  const sources = sourcesFor(trace, launch, word);
  const isMade = (source: string): boolean =>
    project.kindOf(source) !== undefined ||
    isNamedLikeOutput(source) ||
    project.ask(isUntracked, source) ||
    (/\.[cm]?js$/.test(source) && scriptSource(project, source) !== undefined);
  return {
    isOpen: around.some(({ files, source }) => !files && source === undefined) || sources.some(isMade),
    isInView:
      sources.length > 0 && (word.includes('/') || word !== launch.words[0]) && !SYSTEM_PATH.test(path),
    didYouMean: sources.map((source) => project.ask(nearestPath, source)).find((near) => near !== null),
  };
}

function onSearchPath(trace: Trace, launch: Launch, word: string): ReturnType<typeof locate> {
  const folders = [...(launch.variables.PATH?.split(':') ?? []), '/usr/local/bin', '/usr/bin', '/bin'];
  return word.includes('/')
    ? undefined
    : folders.map((folder) => locate(trace, launch, `${folder}/${word}`)).find(isDefined);
}
