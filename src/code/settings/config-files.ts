// The files of settings that a program may load first, and what they hold.
import { isSampleFile } from '../../conventions/samples.js';
import { unique } from '../../model/collections.js';
import { ancestorsOf, fileNameOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { dotenvParser } from '../../syntax/dotenv/dotenv.js';
import { configValuesParser, type ConfigValue } from './config-values.js';

const CONFIG_FOLDER = /^(configs?|conf|configuration|settings|etc)$/;
const CONFIG_NAME = /^(config|settings|app|default)/i;
const CONFIG_FORMAT = /\.(ya?ml|json|toml|env)$/;
const MANIFEST = /^(go\.mod|Cargo\.toml)$/;

const isLoaded = (name: string): boolean => !isSampleFile(name) && !/dist|test|schema/i.test(name);

export interface FileSettings {
  /** No file was found. */
  isEmpty: boolean;
  /** Undefined where no file gives the key a value. Its own `value` is absent where the files differ. */
  find(key: string): ConfigValue | undefined;
  /** The keys below a section that hold a value, as they are written. */
  keysUnder(section: string): string[];
}

/** An empty value only shows that the key exists, for the environment to fill. */
export function settingsIn(project: Project, files: string[]): FileSettings {
  const values = files
    .flatMap((path) => valuesIn(project, path))
    .filter(({ value }) => value?.state !== 'empty');
  return {
    isEmpty: files.length === 0,
    keysUnder: (section) =>
      unique(
        values
          .filter(({ key, value }) => value && key.startsWith(`${section.toLowerCase()}.`))
          .map(({ key, written = key }) => written),
      ),
    find(wanted) {
      const key = wanted.toLowerCase();
      const [first, ...others] = values.filter((one) => one.key === key);
      return others.every(({ value }) => value?.digest === first?.value?.digest) ? first : { key };
    },
  };
}

function valuesIn(project: Project, path: string): ConfigValue[] {
  if (!path.endsWith('.env')) return project.facts(configValuesParser, path)?.values ?? [];
  const entries = project.facts(dotenvParser, path)?.entries ?? [];
  return entries.map(({ name, value }) => ({ key: name.toLowerCase(), value }));
}

/** Which file is loaded is seldom written out, so it is looked for from the code up to the root of its module. */
export function settingsNear(project: Project, source: string): FileSettings {
  for (const folder of ancestorsOf(folderOf(source))) {
    const { files, folders } = project.list(folder);
    const configFolders = [folder, ...folders].filter((one) => CONFIG_FOLDER.test(fileNameOf(one)));
    const found = [
      ...files.filter((path) => CONFIG_NAME.test(fileNameOf(path))),
      ...configFolders.flatMap((one) => project.list(one).files),
    ].filter((path) => CONFIG_FORMAT.test(path) && isLoaded(fileNameOf(path)));
    if (found.length > 0) return settingsIn(project, found);
    if (files.some((path) => MANIFEST.test(fileNameOf(path)))) break;
  }
  return settingsIn(project, []);
}
