// Brings the short and long syntaxes of each section of a service to one form.
import { DockerfileParser } from 'dockerfile-ast';
import type { Site } from '../../../api/index.js';
import { lookup } from '../../../model/collections.js';
import { digestOf, entriesOf, field, itemsOf, oneOrMany, textOf, type Doc } from '../../../model/document.js';
import { isSafeToKeep, withoutSecrets } from '../../../model/secrets.js';
import { conceal, parseTemplate, type Template } from '../../../syntax/dotenv/interpolation.js';
import { httpProbe } from '../../../syntax/shell/health-check.js';
import type { Setting } from './facts.js';
import { mentionsIn, named } from './mentions.js';

type Entry = Omit<Setting, 'section'>;

interface Assignment {
  name: string;
  text?: string;
  site: Site;
}

const READERS: Record<string, (doc: Doc) => Entry[]> = {
  environment: (doc) => assignmentsOf(doc).map(variable),
  env_file: (doc) => oneOrMany(doc).flatMap(envFile),
  volumes: (doc) => itemsOf(doc).flatMap(volume),
  configs: (doc) => itemsOf(doc).flatMap(config),
  depends_on: dependencies,
  command,
  entrypoint: command,
  build,
  image: (doc) => plain('', doc),
  container_name: (doc) => plain('', doc),
  hostname: (doc) => plain('', doc),
  networks,
  working_dir: (doc) => plain('', doc),
  ports: (doc) => itemsOf(doc).flatMap(port),
  healthcheck,
  profiles: (doc) => itemsOf(doc).flatMap((item) => plain(textOf(item) ?? '', item)),
};

const BUILD_KEYS = new Set(['context', 'dockerfile', 'target']);
const SHELL_WORD = /(?:\$\{[^}]{0,1000}\}|"(?:[^"\\]|\\[^])*"|'[^']*'|\\[^]|\S)+/g;
const QUOTING = /"((?:[^"\\]|\\[^])*)"|'([^']*)'|\\([^])/g;
/** A colon inside `${NAME:-default}` separates nothing. */
const VOLUME_PART = /(?:\$\{[^}]{0,1000}\}|[^:])+/g;

export function settingsOf(section: string, doc: Doc): Setting[] {
  if (doc.tag === '!reset') return [];
  const entries = lookup(READERS, section)?.(doc) ?? concealedLeaves('', doc);
  return [...entries.map((entry) => ({ section, ...entry })), ...mentionsIn(section, doc)];
}

function plain(key: string, doc: Doc): Entry[] {
  const text = textOf(doc);
  return text === undefined ? [] : [{ key, site: doc.site, values: [parseTemplate(text)] }];
}

/** Of the rest, only the variables that it uses matter, and whether it changed. */
export function concealedLeaves(key: string, doc: Doc): Entry[] {
  if (doc.tag === '!reset') return [];
  const below = (name: string): string => (key ? `${key}.${name}` : name);
  return [
    ...plain(key, doc).map((entry) => ({ ...entry, values: entry.values.map(conceal) })),
    ...entriesOf(doc).flatMap(([name, inner]) => concealedLeaves(below(name), inner)),
    ...itemsOf(doc).flatMap((item) => concealedLeaves(below(digestOf(item)), item)),
  ];
}

/** Variables and build arguments are a map, or a list of `NAME=value`. Either may leave the value out. */
function assignmentsOf(doc: Doc): Assignment[] {
  const mapped = entriesOf(doc)
    .filter(([, { tag }]) => tag !== '!reset')
    .map(([name, value]) => ({ name, text: textOf(value), site: value.site }));
  const listed = itemsOf(doc).map((item) => {
    const [name = '', ...rest] = (textOf(item) ?? '').split('=');
    return { name, text: rest.length > 0 ? rest.join('=') : undefined, site: item.site };
  });
  // What follows a mistyped name, as in `- "NAME: value"`, may be a secret.
  return [...mapped, ...listed].filter(({ name }) => /^\S+$/.test(name));
}

function variable({ name, text, site }: Assignment): Entry {
  return { key: name, site, values: text === undefined ? [] : [conceal(parseTemplate(text))] };
}

function buildArgument({ name, text = `\${${name}}`, site }: Assignment): Entry {
  const template = parseTemplate(text);
  return { key: `args.${name}`, site, values: [isSafeToKeep(name, text) ? template : conceal(template)] };
}

function envFile(doc: Doc): Entry[] {
  const path = field(doc, 'path') ?? doc;
  return plain(textOf(path) ?? '', path).map((entry) => ({ ...entry, optional: isOptional(doc) }));
}

function volume(doc: Doc): Entry[] {
  const [source, target] = textOf(doc)?.match(VOLUME_PART) ?? [textOf(doc, 'source'), textOf(doc, 'target')];
  if (source === undefined) return [];
  // A volume with no source hides whatever an earlier file mounted there.
  if (target === undefined) return [{ key: source, site: doc.site, values: [] }];
  const isPath = textOf(doc, 'type') === 'bind' && /^\w/.test(source);
  const values = [isPath ? `./${source}` : source, target].map(parseTemplate);
  const refersTo = (textOf(doc, 'type') ?? 'volume') === 'volume' ? named('volume', source) : undefined;
  return [{ key: target, site: doc.site, values, refersTo }];
}

function config(doc: Doc): Entry[] {
  const name = textOf(doc) ?? textOf(doc, 'source');
  if (name === undefined) return [];
  return [
    {
      key: name,
      site: doc.site,
      values: [parseTemplate(textOf(doc, 'target') ?? `/${name}`)],
      refersTo: named('config', name),
    },
  ];
}

/** Only the container's side is kept as text. */
function port(doc: Doc): Entry[] {
  const target = textOf(doc, 'target') ?? textOf(doc)?.match(VOLUME_PART)?.at(-1);
  const key = digestOf(doc);
  const own = target === undefined ? [] : [{ key: `target.${key}`, site: doc.site, values: [[target]] }];
  return [...concealedLeaves(key, doc), ...own];
}

/** Of the command, only the path and the port that it requests are kept as text. */
function healthcheck(doc: Doc): Entry[] {
  const test = field(doc, 'test');
  if (!test) return concealedLeaves('', doc);
  const words = oneOrMany(test).map((word) => textOf(word) ?? '');
  const { path = '', port: number = '' } = httpProbe(words.join(' ')) ?? {};
  return [
    ...concealedLeaves('', doc),
    { key: 'request', site: test.site, values: [[path], [String(number)]] },
  ];
}

function networks(doc: Doc): Entry[] {
  const aliases = entriesOf(doc).flatMap(([, network]) => itemsOf(field(network, 'aliases')));
  return [
    ...concealedLeaves('', doc),
    ...aliases.flatMap((alias) => plain(`alias.${digestOf(alias)}`, alias)),
  ];
}

function dependencies(doc: Doc): Entry[] {
  const listed = itemsOf(doc).map((item): [string, Doc] => [textOf(item) ?? '', item]);
  return [...listed, ...entriesOf(doc)]
    .filter(([name, { tag }]) => name !== '' && tag !== '!reset')
    .map(([key, item]) => ({ key, site: item.site, values: [], optional: isOptional(item) }));
}

function isOptional(doc: Doc): true | undefined {
  return textOf(doc, 'required') === 'false' || undefined;
}

/** Compose splits a string into words as a shell would, but runs no shell. */
function command(doc: Doc): Entry[] {
  if (doc.value === null) return [];
  const words =
    textOf(doc)?.match(SHELL_WORD)?.map(unquote) ?? itemsOf(doc).map((item) => textOf(item) ?? '');
  const values: Template[] = withoutSecrets(words).map(parseTemplate);
  return [{ key: '', site: doc.site, values }];
}

function unquote(word: string): string {
  return word.replace(
    QUOTING,
    (_, double?: string, single?: string, escaped?: string) =>
      double?.replace(/\\(["\\])/g, '$1') ?? single ?? escaped ?? '',
  );
}

function build(doc: Doc): Entry[] {
  const parts = entriesOf(doc).flatMap(([key, inner]) => {
    if (inner.tag === '!reset') return [];
    if (key === 'args') return assignmentsOf(inner).map(buildArgument);
    if (key === 'dockerfile_inline') return [...concealedLeaves(key, inner), ...inlineVariables(inner)];
    return BUILD_KEYS.has(key) ? plain(key, inner) : concealedLeaves(key, inner);
  });
  return [...plain('context', doc), ...parts];
}

/** The `ENV` lines of a Dockerfile that is written into the Compose file. It starts on the line after its key. */
function inlineVariables(doc: Doc): Entry[] {
  const { path, line } = doc.site;
  return DockerfileParser.parse(textOf(doc) ?? '')
    .getENVs()
    .flatMap((instruction) => instruction.getProperties())
    .map((property) => ({
      key: `env.${property.getName()}`,
      site: { path, line: line + 1 + property.getNameRange().start.line },
      values: [conceal(parseTemplate(property.getValue() ?? ''))],
    }));
}
