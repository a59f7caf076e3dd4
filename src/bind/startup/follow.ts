// Follows a command line through wrappers and scripts to the programs that it starts.
import { posix } from 'node:path';
import { giveUp } from '../../model/gap.js';
import { fileNameOf } from '../../model/paths.js';
import { afterOptions } from '../../syntax/shell/options.js';
import { inlineScript, SHELL, shellParser } from '../../syntax/shell/parser.js';
import { OWN_FOLDER, type Script } from '../../syntax/shell/script.js';
import type { BindingLinker } from '../hooks.js';
import { isSource } from '../layout.js';
import { isInterpreter } from './interpreters.js';
import { managedProcesses } from './managers.js';
import { isPackageManager, packageScripts } from './packages.js';
import { programOf } from './program.js';
import { runScript } from './scripts.js';
import { isFramework, isUtility } from './stock.js';
import { readConfigs, readRendered } from './templates.js';
import { expanded, into, locate, locateAll, type Launch, type Located, type Trace } from './trace.js';
import { wrapped } from './wrappers.js';

/** Scripts may call each other in a circle, or fan out without end. */
const MAX_DEPTH = 8;
const MAX_LAUNCHES = 5000;
const SEARCH_PATH = ['/usr/local/bin', '/usr/bin', '/bin', '/usr/local/sbin'];
/** Sourced for the sake of the search path or of a few functions. */
const TOOL_SETUP =
  /(^|\/)(activate|nvm\.sh|conda\.sh|profile|\.bashrc|\.profile|os-release|lib\w+\.sh|\.cargo\/env)$/;

export function follow(trace: Trace, launch: Launch): void {
  const [first, ...args] = launch.words;
  if (first === undefined) return;
  if (launch.via.length > MAX_DEPTH || ++trace.launches > MAX_LAUNCHES) {
    if (trace.launches > MAX_LAUNCHES) giveUp(launch.site.path, `starts more than ${MAX_LAUNCHES} commands`);
    trace.programs.push({ site: launch.site });
    return;
  }
  trace.followed.push(launch);
  const program = fileNameOf(expanded(launch, first));
  trace.startsLambdaClient ||= launch.words.some((word) => /aws-?lambda-?ric$/.test(word));
  readRendered(trace, launch, program);
  readConfigs(trace, launch, program);
  const rest = wrapped(trace, launch, program);
  if (rest) follow(trace, { ...launch, words: rest });
  else if (SHELL.test(program)) followShell(trace, launch, args);
  else if (program === 'source' || program === '.') followSourced(trace, launch, args);
  else if (!isUtility(program) || first.startsWith('./')) followProgram(trace, launch, program);
}

function followShell(trace: Trace, launch: Launch, args: string[]): void {
  const [subject, ...rest] = afterOptions(args, /^-\w*o$/);
  if (subject === undefined) return;
  const flags = args.slice(0, args.length - rest.length - 1);
  if (flags.some((flag) => /^-[a-z]*c/.test(flag))) {
    // The word after the script is `$0`.
    const inner = { ...launch, words: rest.slice(1), exportsAll: false };
    followScript(trace, inner, inlineScript(subject, flags), false);
    return;
  }
  const located = locateProgram(trace, launch, subject);
  if (located) followFile(trace, { ...launch, words: rest, exportsAll: false }, located);
  else trace.programs.push({ site: launch.site });
}

function followSourced(trace: Trace, launch: Launch, [word = '', ...args]: string[]): void {
  const files = locateAll(trace, launch, word);
  for (const located of files) followFile(trace, { ...launch, words: args }, located);
  if (files.length > 0 || TOOL_SETUP.test(word)) return;
  const reason = `${launch.site.path} sources a file that the repository does not hold`;
  trace.openings.push({ site: launch.site, reason });
}

/** Runs a shell script of the repository, with the words of `launch` as its arguments. */
export function followFile(trace: Trace, launch: Launch, located: Located): void {
  const script = trace.project.facts(shellParser, located.file);
  const inside = into(trace, launch, located, 'runs');
  const variables = { ...launch.variables, [OWN_FOLDER]: posix.dirname(located.path) };
  if (script) followScript(trace, { ...inside, variables }, script, true);
  else {
    trace.programs.push({ site: launch.site });
    trace.openings.push({ site: inside.site, reason: `what ${located.file} sets cannot be read` });
  }
}

function followScript(trace: Trace, launch: Launch, script: Script, isFile: boolean): void {
  if (script.incomplete !== undefined) trace.programs.push({ site: launch.site });
  runScript(trace, { script, launch, isFile }, (next) => {
    follow(trace, next);
  });
}

function locateProgram(trace: Trace, launch: Launch, word: string): Located | undefined {
  const folders = [...(launch.variables.PATH?.split(':') ?? []), ...SEARCH_PATH];
  const paths = word.includes('/') ? [word] : [word, ...folders.map((folder) => `${folder}/${word}`)];
  return paths.map((path) => locate(trace, launch, path)).find((located) => located !== undefined);
}

function followProgram(trace: Trace, launch: Launch, program: string): void {
  const [first = '', ...args] = launch.words;
  const located = locateProgram(trace, launch, first);
  const interpreter = located && interpreterOf(trace, located.file);
  const scripts = isPackageManager(program)
    ? packageScripts(trace, launch)
    : managedProcesses(trace, launch, program);
  if (located && interpreter !== undefined) {
    if (SHELL.test(interpreter)) followFile(trace, { ...launch, words: args, exportsAll: false }, located);
    else start(trace, { ...launch, words: [interpreter, located.path, ...args] });
  } else if (scripts) {
    for (const script of scripts) follow(trace, script);
  } else if (/^(docker-)?entrypoint(\.sh)?$/.test(program) && !located && args.length > 0) {
    // A base image's own script, which ends by running its arguments.
    follow(trace, { ...launch, words: args });
  } else if (!located && wrapsStart(program, args)) {
    trace.openings.push({
      site: launch.site,
      reason: `\`${program}\` may add variables when the container starts`,
    });
    follow(trace, { ...launch, words: args.slice(1) });
  } else start(trace, launch);
}

/** A profiler or an agent that is not known here, as in `tool exec node server.js`. */
function wrapsStart(program: string, [verb = '', next = '']: string[]): boolean {
  const startsCode = (name: string): boolean => isInterpreter(name) || isFramework(name);
  return !startsCode(program) && ['exec', 'run', '--'].includes(verb) && startsCode(next);
}

function start(trace: Trace, launch: Launch): void {
  const program = programOf(trace, launch);
  const isTool = trace.project.linkers.some((linker: BindingLinker) =>
    linker.follow?.(trace, launch, program),
  );
  if (!isTool) trace.programs.push({ ...program, words: launch.words });
}

function interpreterOf({ project }: Trace, file: string): string | undefined {
  if (file.endsWith('.py')) return 'python';
  if (/\.[cm]?[jt]s$/.test(file)) return 'node';
  if (isSource(file)) return undefined;
  return project.facts(shellParser, file)?.interpreter ?? (file.endsWith('.sh') ? 'sh' : undefined);
}
