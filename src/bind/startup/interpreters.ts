// Which file an interpreter or an application server is told to start from.
import { isDefined } from '../../model/collections.js';
import { childOf, fileNameOf, folderOf } from '../../model/paths.js';
import { afterOptions, optionValues } from '../../syntax/shell/options.js';
import { manifestParser } from '../builds/manifest.js';
import { absolute } from '../image/files.js';
import { firstFile } from '../layout.js';
import { pythonFilesFor, scriptSource } from '../modules.js';
import { expanded, locate, sourcesFor, type Launch, type Trace } from './trace.js';

/** The first is the program; the others are loaded with it. Undefined where it could not be found. */
type Finder = (trace: Trace, launch: Launch, args: string[]) => (string | undefined)[];

const NODE_PRELOADS = ['-r', '--require', '--import'];
const NODE_VALUED = /^(-r|--require|--import|--loader|--env-file|--watch|-w|--ext|-e|--project|-P)$/;
const APPLICATION = /^[\w.]+:\w+(\(.*\))?$|^[\w.]+\.[aw]sgi$/;

const PYTHON = /^(python|pypy)[\d.]*$/;

const FINDERS: [program: RegExp, find: Finder][] = [
  [PYTHON, pythonFiles],
  [/^(gunicorn|uvicorn|hypercorn|daphne|granian|waitress-serve|uwsgi)$/, serverFiles],
  [/^(celery|flask|faust)$/, applicationFiles],
  [/^alembic$/, namedFileOr('alembic/env.py', 'migrations/env.py', 'app/alembic/env.py')],
  [/^(streamlit|chainlit)$/, namedFileOr()],
  [/^fastapi$/, namedFileOr('main.py', 'app.py', 'api.py', 'app/main.py', 'app/app.py', 'app/api.py')],
  [/^locust$/, namedFileOr('locustfile.py')],
  [/^(node|nodejs|nodemon|ts-node|ts-node-dev|tsx|babel-node|bun|deno|pm2-runtime)$/, nodeFiles],
];

/** Loaders by convention: their code is found by name at run time, so imports do not tell what runs. */
const CONVENTION_DRIVEN = /^(manage|[aw]sgi)\.py$/;

export function isPython(program: string): boolean {
  return PYTHON.test(program);
}

export function isInterpreter(program: string): boolean {
  return FINDERS.some(([pattern]) => pattern.test(program));
}

/** The files at which a command starts the repository's code, where that is sure. */
export function entriesFor(trace: Trace, launch: Launch, program: string): string[] | undefined {
  const find = FINDERS.find(([pattern]) => pattern.test(program))?.[1] ?? installedCommand;
  const [main, ...others] = find(trace, launch, launch.words.slice(1));
  if (main === undefined || isDjango(trace, main)) return undefined;
  return [main, ...others.filter(isDefined)];
}

function isDjango({ project }: Trace, main: string): boolean {
  const folders = [folderOf(main), folderOf(folderOf(main))];
  const hasManage =
    firstFile(
      project,
      folders.map((folder) => childOf(folder, 'manage.py')),
    ) !== undefined;
  return (
    hasManage && (CONVENTION_DRIVEN.test(fileNameOf(main)) || /(celery\w{0,40}|__init__)\.py$/.test(main))
  );
}

function fileEnding(trace: Trace, launch: Launch, args: string[], extension: string): string | undefined {
  const word = args.find((one) => one.endsWith(extension));
  return word && locate(trace, launch, word.replace(/^--\w+=/, ''))?.file;
}

/** For a tool that takes a Python file, and otherwise looks for one of these. */
function namedFileOr(...defaults: string[]): Finder {
  return (trace, launch, args) => {
    if (args.some((word) => word.endsWith('.py'))) return [fileEnding(trace, launch, args, '.py')];
    return [defaults.map((file) => locate(trace, launch, file)?.file).find(isDefined)];
  };
}

function pythonFiles(trace: Trace, launch: Launch, args: string[]): (string | undefined)[] {
  const [module] = optionValues(args, '-m');
  const [script = ''] = afterOptions(args, /^-[WX]$/);
  if (module !== undefined && script === module) return [pythonModule(trace, launch, module, '__main__.py')];
  return [locate(trace, launch, script)?.file];
}

function pythonModule(
  trace: Trace,
  launch: Launch,
  target: string,
  packageFile?: string,
): string | undefined {
  const module = expanded(launch, target).replace(/:.*/, '').replace(/\.py$/, '');
  const changed = optionValues(launch.words, '--chdir', '--app-dir', '--pythonpath', '--workdir');
  const roots = [...changed, '.', ...(launch.variables.PYTHONPATH?.split(':') ?? []), 'src'];
  const paths = roots.flatMap((root) =>
    pythonFilesFor(module, packageFile).map((file) => `${root || '.'}/${file}`),
  );
  return paths.map((path) => locate(trace, launch, path)?.file).find(isDefined);
}

function serverFiles(trace: Trace, launch: Launch, args: string[]): (string | undefined)[] {
  const isApplication = (word: string): boolean => APPLICATION.test(word) && !/:\d+$/.test(word);
  const application = args.map((word) => expanded(launch, word)).findLast(isApplication);
  const configs = [
    ...optionValues(args, '-c', '--config'),
    ...(launch.words[0]?.endsWith('gunicorn') ? ['gunicorn.conf.py'] : []),
  ];
  return [application && pythonModule(trace, launch, application), fileEnding(trace, launch, configs, '.py')];
}

function applicationFiles(trace: Trace, launch: Launch, args: string[]): (string | undefined)[] {
  const isFlask = launch.words[0]?.endsWith('flask') === true;
  const [application = isFlask ? launch.variables.FLASK_APP : undefined] = optionValues(args, '-A', '--app');
  if (application === undefined) return [];
  // Celery looks for the app in the package's `celery` module too, and takes `module.attribute`.
  const modules = [
    `${application.replace(/:.*/, '')}.celery`,
    application,
    application.replace(/\.\w+$/, ''),
  ];
  return [modules.map((module) => pythonModule(trace, launch, module)).find(isDefined)];
}

function nodeFiles(trace: Trace, launch: Launch, args: string[]): (string | undefined)[] {
  const hasVerb = ['run', 'watch', 'start'].includes(args[0] ?? '');
  const [script] = afterOptions(args.slice(hasVerb ? 1 : 0), NODE_VALUED);
  if (script === undefined || /config\./.test(script)) return [];
  return [script, ...optionValues(args, ...NODE_PRELOADS)].map((word) => nodeFile(trace, launch, word));
}

function nodeFile(trace: Trace, launch: Launch, word: string): string | undefined {
  const { project } = trace;
  return sourcesFor(trace, launch, word)
    .map((source) => {
      const main = project.facts(manifestParser, childOf(source, 'package.json'))?.main;
      return scriptSource(project, main === undefined ? source : absolute(source, main).slice(1));
    })
    .find(isDefined);
}

/** A command that the package in the working folder installs. */
function installedCommand(trace: Trace, launch: Launch): (string | undefined)[] {
  const manifest = locate(trace, launch, 'pyproject.toml');
  const commands = manifest && trace.project.facts(manifestParser, manifest.file)?.commands;
  const target = Object.entries(commands ?? {}).find(
    ([name]) => name === fileNameOf(launch.words[0] ?? ''),
  )?.[1];
  return [target && pythonModule(trace, launch, target)];
}
