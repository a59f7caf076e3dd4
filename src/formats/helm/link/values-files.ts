// What the name of a values file tells about how it is used.
import { DEPLOYMENT_WORDS, ENVIRONMENT_FOLDERS } from '../../../conventions/folders.js';
import { isSampleFile } from '../../../conventions/samples.js';
import { ALL_STAGES, STAGE_NAMES } from '../../../conventions/stages.js';
import { fileNameOf, folderOf, isWithin } from '../../../model/paths.js';

const VALUES_FOLDERS = [...ENVIRONMENT_FOLDERS, 'values', 'overrides', 'stages'];
/** A chart is installed on a laptop in full, but its `ci` and `tests` values only switch options on. */
const STAGE = String.raw`(${STAGE_NAMES.join('|')}|local)\d*`;
const ENVIRONMENT = new RegExp(`(^|[/._-])${STAGE}[/._-]`);
const COMMON = new RegExp(
  String.raw`^(values[._-])?(${ALL_STAGES.join('|')})([._-]values)?\.ya?ml(\.gotmpl)?$`,
);
const PLAIN_WORDS = [STAGE, ...ALL_STAGES, ...VALUES_FOLDERS, ...DEPLOYMENT_WORDS];
const PLAIN_WORD = new RegExp(`^(${PLAIN_WORDS.join('|')}|ya?ml|gotmpl|d|config)$`);

/** As in `/etc`, a `.d` after the name only says that it is a folder of such files. */
export function isValuesFolder(folder: string): boolean {
  return VALUES_FOLDERS.includes(fileNameOf(folder).replace(/\.d$/, ''));
}

/** A sample, a schema or an encrypted file is never passed to Helm as it is. */
export function isInstallable(path: string): boolean {
  return !isSampleFile(fileNameOf(path)) && !/schema|\.enc\./.test(fileNameOf(path));
}

/** Whether a word of a path says where or how a chart is installed, rather than which chart it is. */
export function isPlainWord(word: string): boolean {
  return PLAIN_WORD.test(word);
}

/** Whether a values file describes a whole installation, rather than one option that is combined with others. */
export function isEnvironmentFile(path: string): boolean {
  const tail = path.split('/').slice(fileNameOf(path).startsWith('values.y') ? -2 : -1);
  return ENVIRONMENT.test(tail.join('/')) && !/secret/.test(fileNameOf(path));
}

export function isEnvironmentFolder(folder: string): boolean {
  return ENVIRONMENT.test(`${fileNameOf(folder)}/`);
}

/** Whether a values file is meant to lie beneath those of the environments. */
export function isCommonFile(path: string): boolean {
  return COMMON.test(fileNameOf(path));
}

/** Those of `others` that are passed before `path`: the common files in and above its folder, outermost first. */
export function filesBeneath(path: string, others: string[]): string[] {
  const isPlain = (other: string): boolean =>
    /^values\.ya?ml/.test(fileNameOf(other)) && !isEnvironmentFile(other);
  const homeOf = (other: string): string => folderOf(other).replace(/\/(common|base|shared)$/, '');
  return others
    .filter((other) => other !== path && (isCommonFile(other) || isPlain(other)))
    .filter((other) => isWithin(path, homeOf(other)) && !(isPlain(path) && homeOf(other) === homeOf(path)))
    .sort((a, b) => folderOf(a).length - folderOf(b).length || Number(isPlain(b)) - Number(isPlain(a)));
}
