// What the name of a values file tells about how it is used.
import { fileNameOf, folderOf, isWithin } from '../../../model/paths.js';

export const VALUES_FOLDER = /^(values|envs?|env\.d|environments?|overrides|stages)$/;
export const ILLUSTRATION = /example|sample|template|schema|\.(dist|tmpl|enc)\./;

const STAGE = String.raw`(dev(elop(ment)?)?|stag(e|ing)|stg|pre-?prod|prod(uction)?|prd|live|qa|uat|test(ing)?|sandbox|local|demo)\d*`;
const ENVIRONMENT = new RegExp(`(^|[/._-])${STAGE}[/._-]`);
const COMMON = /^(values[._-])?(common|base|shared|global|defaults?)([._-]values)?\.ya?ml(\.gotmpl)?$/;
const PLAIN_WORD = new RegExp(
  `^(${STAGE}|values|ya?ml|gotmpl|common|base|shared|global|defaults?|d|envs?|environments?|overrides|helm|deploy(ments?)?|k8s|kubernetes|config)$`,
);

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
