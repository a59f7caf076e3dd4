// Gathers the code of a plugin: its file, what that imports from the repository, and the packages that it needs.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { sourceParser } from '../../code/parser.js';
import { digest } from '../../model/digest.js';
import { PluginError } from '../../model/errors.js';
import { ancestorsOf, childOf, folderOf, resolvePath } from '../../model/paths.js';
import type { SettingsSource } from '../../model/settings.js';

/** Where plugins come from. */
export interface Origin {
  source: SettingsSource;
  root: string;
  /** Nothing may run that `source` does not hold, since the change may have written the work tree. */
  isSealed: boolean;
}

export interface Sources {
  /** Texts by path. */
  files: Map<string, string>;
  /** Installed folders, by the path at which imports look for them. */
  packages: Map<string, string>;
}

const RELATIVE = /^\.\.?\//;
const PACKAGE = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const MODULE = /\.([cm]?js|json)$/;
const LOCK_FILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock'];

/** Stands in the repository's root, and imports the plugin just as a file there would. */
export const ENTRY = 'stitchgate-plugin-entry.mjs';

export function gather(specifier: string, origin: Origin): Sources {
  const files = new Map([[ENTRY, `export * as module from ${JSON.stringify(specifier)};\n`]]);
  const packages = new Map<string, string>();
  for (const [path, text] of files) {
    const imports = path === ENTRY ? [{ specifier }] : (sourceParser.parse({ path, text })?.imports ?? []);
    for (const { specifier: wanted } of imports.filter((one) => !isBuiltin(one.specifier))) {
      const refuse: Refuse = (why, remedy) =>
        new PluginError(
          specifier,
          `${path === ENTRY ? 'it' : `${path} imports ${wanted}, which`} ${why}`,
          remedy,
        );
      if (RELATIVE.test(wanted)) files.set(...fileAt(resolvePath(folderOf(path), wanted), origin, refuse));
      else packages.set(...packageFor(wanted, folderOf(path), origin, refuse));
    }
  }
  return { files, packages };
}

type Refuse = (why: string, remedy: string) => PluginError;

function fileAt(path: string | undefined, { source, isSealed }: Origin, refuse: Refuse): [string, string] {
  if (path === undefined) throw refuse('is outside the repository', 'Move it into the repository.');
  if (!MODULE.test(path)) {
    throw refuse('is no JavaScript or JSON file', 'Name a file with its ending: .mjs, .js, .cjs or .json.');
  }
  const text = source.read(path);
  if (text !== undefined) return [path, text];
  throw isSealed
    ? refuse('is not in the base commit', 'Plugins come from the base here. Merge the plugin first.')
    : refuse('does not exist', "Check the path. A plugin's own starts at the repository's root.");
}

function packageFor(
  wanted: string,
  folder: string,
  { root, isSealed }: Origin,
  refuse: Refuse,
): [string, string] {
  const name = PACKAGE.exec(wanted)?.[0];
  if (name === undefined) throw refuse('is neither a relative path nor a package', 'Start a path with `./`.');
  if (isSealed) {
    throw refuse(
      'is a package, and what is installed here may come from the change under review',
      'Bundle the plugin into a file of the repository, and name that by its path.',
    );
  }
  const path = ancestorsOf(folder)
    .map((above) => childOf(above, `node_modules/${name}`))
    .find((candidate) => existsSync(join(root, candidate)));
  if (path !== undefined) return [path, realpathSync(join(root, path))];
  throw refuse(
    'is not installed in the work tree',
    "Install the repository's packages first. To name a file instead, start its path with `./`.",
  );
}

/** The lock files speak for the packages that those packages use. */
export function digestOf({ files, packages }: Sources, { root }: Origin): string {
  const locks = packages.size > 0 ? LOCK_FILES.map((path) => digestOfFile(join(root, path))) : [];
  return digest(JSON.stringify([[...files], [...packages.values()].map(digestOfFolder), locks]));
}

function digestOfFolder(folder: string): string {
  const parts = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    if (entry.isFile()) return `${entry.name} ${digestOfFile(path)}`;
    return entry.isDirectory() && !/^(node_modules|\.git)$/.test(entry.name) ? digestOfFolder(path) : '';
  });
  return digest(parts.sort().join());
}

function digestOfFile(path: string): string {
  return existsSync(path) ? digest(readFileSync(path, 'latin1')) : '';
}
