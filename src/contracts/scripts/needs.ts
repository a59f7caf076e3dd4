// What one command line needs of the repository, and which files it makes.
import { fileNameOf } from '../../model/paths.js';
import { within } from '../../syntax/shell/folders.js';
import { afterOptions, optionValues } from '../../syntax/shell/options.js';
import { SHELL } from '../../syntax/shell/parser.js';

export interface CommandNeed {
  kind: 'path' | 'package-script' | 'make-target' | 'terraform-output';
  /** The file or folder itself, or else the folder or Makefile in which `name` is looked up. */
  path: string;
  name?: string;
  /** The command surely reads it. Any other word is taken for a path only because it once was one. */
  isSure: boolean;
  /** It is a script that the command runs. */
  isRun?: boolean;
}

/** Their arguments need not exist, or are no paths of the repository. */
const TOLERANT =
  /^(?:echo|printf|rm|rmdir|mkdir|touch|tee|test|\[|git|gh|grep|find|ls|export|ssh|curl|wget|which|type|trap|ln|tree|du|apt(?:-get)?|brew)$/;
const WRAPPER = /^(?:sudo|exec|time|nohup|env|xvfb-run|\w+=.*)$/s;
const INTERPRETER = /^(?:python[\d.]*|node|ruby|pwsh|source|\.)$/;
const SCRIPT_FILE = /\.(?:sh|bash|py|[cm]?js|rb|ps1)$/;
const PATH = /^(?:\/:root:)?[\w.@+/-]+$/;
const OUTPUT_OPTION =
  /^(?:-[oO]|--?out(?:put)?(?:-?(?:file|dir|path))?|--?(?:dest|destination|exclude|ignore|skip)[\w-]*)$/;
/** The options by which a tool is given a file to read. */
const FILE_OPTIONS: [tool: RegExp, options: string[]][] = [
  [/^(?:docker|podman)(?:-| )compose\b/, ['-f', '--file']],
  [/^kubectl .*\b(?:apply|create)\b/, ['-f', '--filename', '-k', '--kustomize']],
  [/^helm (?:upgrade|install|template)\b/, ['-f', '--values']],
  [/^pip3? install\b/, ['-r', '--requirement']],
];
const PACKAGE_FOLDER_OPTIONS = ['--prefix', '--cwd', '--dir', '-C'];
const OTHER_PACKAGES = /^(?:-[wrF]|-ws|--(?:workspaces?|filter|recursive|if-present|workspace-root))(?:=|$)/;
/** The package manager's own commands, which no script takes the place of. */
const BUILT_IN =
  /^(?:install|add|remove|publish|version|pack|audit|config|cache|exec|dlx|link|workspaces?|set|info)$/;

export function withoutWrappers(words: string[]): string[] {
  const isRunner = /^(?:poetry|uv|pipenv|pdm)$/.test(words[0] ?? '') && words[1] === 'run';
  if (isRunner && !words[2]?.startsWith('-')) return words.slice(2);
  const start = words.findIndex((word) => !WRAPPER.test(word));
  return start === -1 ? [] : words.slice(start);
}

export function needsOf(words: string[], folder: string | undefined): CommandNeed[] {
  const [first = '', ...args] = words;
  const program = fileNameOf(first);
  if (TOLERANT.test(first)) return [];
  const script = scriptOf(first, args);
  const read = FILE_OPTIONS.filter(([tool]) => tool.test(words.join(' '))).flatMap(([, options]) =>
    optionValues(program.startsWith('docker') ? beforeVerb(args) : args, ...options),
  );
  const written = outputsOf(words);
  const paths = words
    .map((word) => word.replace(/^--?[\w-]+=/, ''))
    .filter((word) => !written.includes(word) && (word === script || /\/|\w\.\w/.test(word)))
    .flatMap((word) => {
      const path = pathIn(folder, word);
      const isRun = word === script || undefined;
      return path ? [{ kind: 'path', path, isSure: isRun ?? read.includes(word), isRun } as const] : [];
    });
  return [...paths, ...namedBy(program, args, folder)];
}

/** Undefined for a word that is no plain path into the repository. */
export function pathIn(folder: string | undefined, word: string): string | undefined {
  const path = PATH.test(word) && !word.startsWith('-') ? within(folder, word) : undefined;
  return path?.includes('*') ? undefined : path;
}

/** The words that name what a command makes. */
export function outputsOf([first = '', ...args]: string[]): string[] {
  const operands = args.filter((word) => !word.startsWith('-'));
  if (/^(?:mkdir|touch|tee)$/.test(first)) return operands;
  if (/^(?:cp|mv|ln|install)$/.test(first)) {
    const target = operands.at(-1) ?? '';
    return [target, ...operands.slice(0, -1).map((source) => `${target}/${fileNameOf(source)}`)];
  }
  if (/^(?:curl|wget|git)$/.test(first)) {
    return args
      .map((word) => (word.includes('://') ? fileNameOf(word).replace(/\.git$/, '') : word))
      .filter((word, at) => first !== 'git' || (args[0] === 'clone' && at > 0));
  }
  return args.flatMap((word, index) => {
    const [option = '', value = args[index + 1] ?? ''] = word.split('=');
    return OUTPUT_OPTION.test(option) ? [value] : [];
  });
}

function scriptOf(first: string, args: string[]): string | undefined {
  if (first.includes('/')) return SCRIPT_FILE.test(first) ? first : undefined;
  const [script = ''] =
    args[0]?.startsWith('-') && SHELL.test(first) && !args[0].includes('c') ? args.slice(1) : args;
  return (SHELL.test(first) || INTERPRETER.test(first)) && SCRIPT_FILE.test(script) ? script : undefined;
}

/** After `logs` or `exec`, `-f` means something else. */
function beforeVerb(args: string[]): string[] {
  const verb = args.findIndex((word) => /^(?:logs|exec|run|rm)$/.test(word));
  return verb === -1 ? args : args.slice(0, verb);
}

function namedBy(program: string, args: string[], folder: string | undefined): CommandNeed[] {
  if (/^(?:npm|yarn|pnpm|bun)$/.test(program)) return packageScript(program, args, folder);
  if (program === 'make') return makeTargets(args, folder);
  return program === 'terraform' || program === 'tofu' ? terraformOutput(args, folder) : [];
}

function packageScript(program: string, args: string[], folder: string | undefined): CommandNeed[] {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const path = pathIn(folder, optionValues(own, ...PACKAGE_FOLDER_OPTIONS)[0] ?? '.');
  const [verb = '', next = ''] = afterOptions(own, new RegExp(`^(?:${PACKAGE_FOLDER_OPTIONS.join('|')})$`));
  const isRun = verb === 'run' || verb === 'run-script';
  const name = isRun ? next : verb;
  const isScript = isRun || (program === 'npm' ? verb === 'test' : program !== 'bun' && !BUILT_IN.test(verb));
  if (
    path === undefined ||
    !isScript ||
    !/^\w[\w:.-]*$/.test(name) ||
    own.some((word) => OTHER_PACKAGES.test(word))
  ) {
    return [];
  }
  // The others also run a package's binary by that name.
  return [{ kind: 'package-script', path, name, isSure: program === 'npm' }];
}

function makeTargets(args: string[], folder: string | undefined): CommandNeed[] {
  const directory = pathIn(folder, optionValues(args, '-C', '--directory')[0] ?? '.');
  const path = pathIn(directory, optionValues(args, '-f', '--file')[0] ?? '.');
  if (path === undefined || args.some((word) => /^-[Cf]./.test(word))) return [];
  return args
    .filter(
      (word, index) =>
        /^[A-Za-z][\w./-]*$/.test(word) && !/^(?:-[CfIoW]|--directory|--file)$/.test(args[index - 1] ?? ''),
    )
    .map((name) => ({ kind: 'make-target', path, name, isSure: true }));
}

function terraformOutput(args: string[], folder: string | undefined): CommandNeed[] {
  const path = pathIn(folder, optionValues(args, '-chdir')[0] ?? '.');
  const [verb, ...rest] = afterOptions(args);
  const [name = ''] = afterOptions(rest);
  const isOfThisRoot = verb === 'output' && !rest.some((word) => word.startsWith('-state'));
  return path !== undefined && isOfThisRoot && /^[\w-]+$/.test(name)
    ? [{ kind: 'terraform-output', path, name, isSure: true }]
    : [];
}
