// Makes ordinary parsers of a plugin's parsers and extractors.
import { Minimatch } from 'minimatch';
import type { Extractor, Parsed, PluginParser, SourceFile } from '../../api/index.js';
import { languageOf } from '../../code/languages/registry.js';
import { lookup } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { messageOf, ParseError } from '../../model/errors.js';
import { extensionOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import { compileQuery, lineOf, withSyntaxTree, type Grammar } from '../../syntax/tree-sitter.js';
import { Guard, type LoadedPlugin } from './guard.js';
import { parsedShape } from './shapes.js';

/** What a plugin found in a file. Each `definition` is a hash by now. */
export type Contribution = Facts & Required<Omit<Parsed, 'unparsable'>>;

export interface ContributingParser extends Parser<Contribution> {
  replaces?: boolean;
}

export function parsersOf({ plugin, fingerprint }: LoadedPlugin): ContributingParser[] {
  const named = (name: string): Pick<Parser, 'name' | 'version'> => ({
    name: `${plugin.name}:${name}`,
    version: fingerprint,
  });
  return [
    ...(plugin.parsers ?? []).map((one) => ({ ...named(one.name), ...adaptParser(one, plugin.name) })),
    ...(plugin.extractors ?? []).map((one) => ({ ...named(one.name), ...adaptExtractor(one, plugin.name) })),
  ];
}

type Behaviour = Omit<ContributingParser, 'name'>;

function adaptParser(parser: PluginParser, plugin: string): Behaviour {
  const globs = parser.files.map((glob) => new Minimatch(glob.replace(/^\.?\//, ''), { dot: true }));
  return {
    replaces: parser.replaces,
    matches: (path) => globs.some((glob) => glob.match(path)),
    parse(file) {
      const guard = new Guard(plugin, `on ${file.path}, the parser \`${parser.name}\``);
      return contributionOf([guard.get(parsedShape, () => parser.parse({ ...file }))]);
    },
  };
}

function adaptExtractor(extractor: Extractor, plugin: string): Behaviour {
  return {
    matches: (path) => grammarFor(path, extractor) !== undefined,
    parse(file) {
      const guard = new Guard(plugin, `on ${file.path}, the extractor \`${extractor.name}\``);
      const extract = (captures: Captures): Parsed | undefined =>
        guard.get(parsedShape, () => extractor.extract(captures, { ...file }));
      return contributionOf(matchesIn(file, extractor, guard).map(extract));
    },
  };
}

type Captures = Parameters<Extractor['extract']>[0];

function grammarFor(path: string, { language: wanted }: Extractor): Grammar | undefined {
  const language = languageOf(path);
  const grammar = language && lookup(language.grammars, extensionOf(path));
  const isTyped = grammar === 'typescript' || grammar === 'tsx';
  return language?.name === wanted || (wanted === 'typescript' && isTyped) ? grammar : undefined;
}

function matchesIn({ path, text }: SourceFile, extractor: Extractor, guard: Guard): Captures[] {
  const grammar = grammarFor(path, extractor);
  if (!grammar) return [];
  let query: ReturnType<typeof compileQuery>;
  try {
    query = compileQuery(grammar, extractor.query);
  } catch (error) {
    throw guard.fault(`has a query that the ${grammar} grammar refuses: ${messageOf(error)}`);
  }
  return withSyntaxTree(grammar, text, (root) =>
    query
      .matches(root)
      .map(({ captures }) =>
        Object.fromEntries(captures.map(({ name, node }) => [name, { text: node.text, line: lineOf(node) }])),
      ),
  );
}

function contributionOf(results: (Parsed | undefined)[]): Contribution | undefined {
  const parts = results.filter((part) => part !== undefined);
  const broken = parts.find(({ unparsable }) => unparsable)?.unparsable;
  if (broken) throw new ParseError(broken.reason, broken.line);
  if (parts.length === 0) return undefined;
  return {
    nodes: parts
      .flatMap(({ nodes = [] }) => nodes)
      .map((node) => ({ ...node, definition: digest(node.definition ?? '') })),
    edges: parts.flatMap(({ edges = [] }) => edges),
    reads: parts.flatMap(({ reads = [] }) => reads),
    supplies: parts.flatMap(({ supplies = [] }) => supplies),
    deployments: parts.flatMap(({ deployments = [] }) => deployments),
  };
}
