// Files that are no code, in which a framework is told which variables to read.
import type { SourceFile } from '../../api/index.js';
import { entriesOf, itemsOf, textOf, type Doc } from '../../model/document.js';
import type { Facts, Parser } from '../../model/project.js';
import { valueOf, type Value } from '../../model/value.js';
import { parseDocuments } from '../../syntax/document/yaml.js';
import { lineCounter } from '../../syntax/lines.js';

export type Framework = 'node-config' | 'prisma' | 'symfony';

export interface Mention {
  name: string;
  line: number;
  /** The dotted path of the setting that it fills. */
  key: string;
  hasDefault?: boolean;
}

export interface FrameworkFacts extends Facts {
  framework: Framework;
  mentions: Mention[];
}

const NODE_CONFIG_FILE = /(^|\/)custom-environment-variables\.(json|ya?ml)$/;
const SYMFONY_FILE =
  /(^|\/)config\/((packages|services|routes)\/(prod\/)?)?(?![\w-]{1,60}_(dev|test)\.)[\w-]+\.ya?ml$/;

const READERS: [Framework, RegExp, (file: SourceFile) => Mention[]][] = [
  ['node-config', NODE_CONFIG_FILE, nodeConfigMentions],
  ['prisma', /\.prisma$/, prismaMentions],
  ['symfony', SYMFONY_FILE, symfonyMentions],
];

export const frameworkParser: Parser<FrameworkFacts> = {
  name: 'framework-file',
  matches: (path) => READERS.some(([, pattern]) => pattern.test(path)),
  parse(file) {
    const [framework, , mentionsIn] = READERS.find(([, pattern]) => pattern.test(file.path)) ?? [];
    const mentions = mentionsIn?.(file) ?? [];
    return framework && mentions.length > 0 ? { framework, mentions } : undefined;
  },
};

/** The value of each setting in a JSON or YAML file, by its dotted path. Read on demand. */
export const defaultsParser: Parser<Facts & { values: Record<string, Value> }> = {
  name: 'framework-defaults',
  matches: () => false,
  parse: (file) => ({
    values: Object.fromEntries(settingsIn(file).map(({ key, text }) => [key, valueOf(text)])),
  }),
};

interface Setting {
  key: string;
  text: string;
  line: number;
}

function settingsIn(file: SourceFile): Setting[] {
  return parseDocuments(file).flatMap((doc) => settingsOf(doc, []));
}

function settingsOf(doc: Doc, keys: string[]): Setting[] {
  const text = textOf(doc);
  if (text !== undefined) return [{ key: keys.join('.'), text, line: doc.site.line }];
  return [
    ...entriesOf(doc).flatMap(([key, value]) => settingsOf(value, [...keys, key])),
    ...itemsOf(doc).flatMap((item) => settingsOf(item, keys)),
  ];
}

/** A setting names its variable, or has a `__name` beside a `__format`. */
function nodeConfigMentions(file: SourceFile): Mention[] {
  return settingsIn(file)
    .filter(({ key, text }) => !key.endsWith('.__format') && /^\w+$/.test(text))
    .map(({ key, text, line }) => ({ name: text, line, key: key.replace(/\.__name$/, '') }));
}

/** The other URLs of a data source serve migrations only. */
function prismaMentions({ text }: SourceFile): Mention[] {
  const lineAt = lineCounter(text);
  return [...text.matchAll(/^[ \t]*url[ \t]*=[ \t]*env\("(\w+)"\)/gm)].map(({ 1: name = '', index }) => ({
    name,
    line: lineAt(index),
    key: 'url',
  }));
}

/** `%env(NAME)%`, with any processors before the name. */
function symfonyMentions(file: SourceFile): Mention[] {
  if (!file.text.includes('%env(')) return [];
  return settingsIn(file)
    .filter(({ key }) => !/^when@(?!prod)/.test(key))
    .flatMap(({ key, text, line }) =>
      [...text.matchAll(/%env\(([\w.:]*:)?(\w+)\)%/g)]
        .filter(([, processors = '']) => !processors.endsWith('const:'))
        .map(([, processors = '', name = '']) => ({
          name,
          line,
          key,
          hasDefault: /\b(default|defined):/.test(processors),
        })),
    );
}
