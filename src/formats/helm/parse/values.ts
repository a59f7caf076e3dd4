import type { SourceFile } from '../../../api/index.js';
import { unique } from '../../../model/collections.js';
import type { Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { maskSettings, maskValues } from './mask.js';

export interface ValuesFacts extends Facts {
  values: Doc;
  /** Keys that stand in comments, which is how a chart shows users what they may add. */
  suggestedKeys: string[];
}

export const VALUES_FILE = /(^values([._-].+)?|[._-]values)\.ya?ml(\.gotmpl)?$/;

const COMMENTED_KEY = /^[ \t]*#[ \t#]*([\w-]+):(?: *(?:\{\}|\[\]))? *$/gm;
const LINE_OF_ACTIONS = /^[ \t]*\{\{.*\}\}[ \t]*$/gm;
const ACTION = /\{\{.{0,1000}?\}\}/g;
const SETTINGS_FILE = /\.(ya?ml|env|properties)$/;

/** Only a chart can tell that a file holds its values, so they are parsed on demand. */
export const valuesParser: Parser<ValuesFacts> = {
  name: 'helm-values',
  matches: () => false,
  parse(file) {
    const [doc = { site: { path: file.path, line: 1 }, value: {} }] = parseDocuments(withoutActions(file));
    const suggestedKeys = unique([...file.text.matchAll(COMMENTED_KEY)].flatMap(([, key]) => key ?? []));
    return { values: maskValues(doc), suggestedKeys };
  },
};

/** Helmfile runs such a file as a template first. All of its branches are kept, and what it prints is unknown. */
function withoutActions(file: SourceFile): SourceFile {
  if (!file.path.endsWith('.gotmpl')) return file;
  return {
    ...file,
    text: file.text.replace(LINE_OF_ACTIONS, '').replace(ACTION, UNKNOWN),
  };
}

/** What `.Files.Get` sees. Only files that can hold the names of variables are kept. */
export const chartFileParser: Parser<Facts & { text: string }> = {
  name: 'helm-file',
  matches: () => false,
  parse: ({ path, text }) =>
    SETTINGS_FILE.test(path) && !/secret/i.test(fileNameOf(path)) ? { text: maskSettings(text) } : undefined,
};
