// The script that `npm`, `yarn` or `pnpm` is asked to run.
import { posix } from 'node:path';
import { lookup } from '../../model/collections.js';
import { childOf, fileNameOf, folderOf } from '../../model/paths.js';
import { afterOptions, optionValues } from '../../syntax/shell/options.js';
import { manifestParser } from '../builds/manifest.js';
import { absolute } from '../image/files.js';
import { programFolders } from '../layout.js';
import { expanded, into, locate, type Launch, type Located, type Trace } from './trace.js';

const WORKSPACE_OPTIONS = ['--workspace', '-w', '--filter', '-F', 'workspace'];
const FOLDER_OPTIONS = ['--prefix', '--cwd', '--dir', '-C'];
const VALUED = new RegExp(`^(${[...WORKSPACE_OPTIONS, ...FOLDER_OPTIONS].join('|')})$`);
const HOUSEKEEPING = /^(install|i|ci|add|config|cache|rebuild|prune)$/;

export function isPackageManager(program: string): boolean {
  return ['npm', 'yarn', 'pnpm', 'bun'].includes(program);
}

/** The command lines that it runs in turn. Undefined where the script is not found. */
export function packageScripts(trace: Trace, launch: Launch): Launch[] | undefined {
  const args = launch.words.slice(1).map((word) => expanded(launch, word));
  const verbs = afterOptions(args.slice(args[0] === 'workspace' ? 2 : 0), VALUED);
  const [name = 'install'] = /^run(-script)?$/.test(verbs[0] ?? '')
    ? afterOptions(verbs.slice(1), VALUED)
    : verbs;
  if (HOUSEKEEPING.test(name)) return [];
  const manifest = manifestOf(trace, launch, args);
  if (!manifest) return undefined;
  const scripts = trace.project.facts(manifestParser, manifest.file)?.scripts ?? {};
  const inside = {
    ...into(trace, launch, manifest, `runs the script \`${name}\` of`),
    workdir: posix.dirname(manifest.path),
  };
  if (!lookup(scripts, name)) {
    return name === 'start' ? [{ ...inside, words: ['node', 'server.js'] }] : undefined;
  }
  return [`pre${name}`, name]
    .flatMap((key) => lookup(scripts, key) ?? [])
    .map(({ text, line }) => ({ ...inside, words: ['sh', '-c', text], site: { path: manifest.file, line } }));
}

function manifestOf(trace: Trace, launch: Launch, args: string[]): Located | undefined {
  const [workspace] = optionValues(args, ...WORKSPACE_OPTIONS);
  const [folder = workspace ?? '.'] = optionValues(args, ...FOLDER_OPTIONS);
  const byPath = locate(trace, launch, `${folder}/package.json`);
  const root = locate(trace, launch, 'package.json');
  if (byPath || !root || workspace === undefined) return byPath;
  const isNamed = (file: string): boolean => {
    const name = trace.project.facts(manifestParser, file)?.name;
    return name !== undefined && [name, fileNameOf(name)].includes(workspace);
  };
  const file = trace.project
    .ask(programFolders, folderOf(root.file))
    .map((member) => childOf(member, 'package.json'))
    .find(isNamed);
  if (file === undefined) return undefined;
  return {
    file,
    path: absolute(posix.dirname(root.path), posix.relative(`/${folderOf(root.file)}`, `/${file}`)),
  };
}
