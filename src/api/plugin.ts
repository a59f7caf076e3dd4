import type { Level } from './finding.js';
import type { Graph, GraphNode } from './graph.js';
import type { Report } from './report.js';
import type { Site } from './site.js';
import type { Storage } from './storage.js';

export interface Plugin {
  name: string;
  /** For a plugin registered from code: what it cached is reused while this stays the same. */
  version?: string;
  parsers?: PluginParser[];
  extractors?: Extractor[];
  rules?: (SimpleRule | WholeGraphRule)[];
  signals?: PluginSignal[];
  collectors?: PluginCollector[];
  checks?: PluginCheck[];
  formatters?: PluginFormatter[];
  /** Opens the cache. `folder` is where the built-in one would be. */
  storage?: (place: { folder: string }) => Storage | Promise<Storage>;
  baseline?: BaselineFormat;
  hooks?: PluginHooks;
}

/** A further signal for learned links. It counts only where `stitchgate learn` has written its file. */
export interface PluginSignal {
  name: string;
  /** What a likeness of 1 adds to the log-odds of a link, until a weight is fitted. The default is 4. */
  weight?: number;
  /** From 0 to 1: how alike the name of a provider and that of a variable are. */
  likeness(provider: string, variable: string): number;
}

/** A decoded file: no byte-order mark, and `\n` line ends. */
export interface SourceFile {
  path: string;
  text: string;
}

/**
 * What happens without the variable. `required`: the code raises, exits or fails validation.
 * `nullable`: there is no fallback and the value is used as it comes. `optional`: a default or a guard.
 */
export type Need = 'required' | 'nullable' | 'optional';

/** What one file says. A `line` that is left out is 1. */
export interface Parsed {
  /** An id is `domain:name`, and means the same thing in every file. */
  nodes?: {
    id: string;
    type: string;
    name?: string;
    line?: number;
    /** Any text that changes when the definition does. It is kept only as a hash. */
    definition?: string;
    attributes?: Record<string, string>;
  }[];
  /** `to`, which is this file by default, depends on `from`. With `required`, `from` has to exist. */
  edges?: { from: string; to?: string; line?: number; required?: boolean }[];
  /** Environment variables that the file reads. They are required by default. */
  reads?: { name: string; line?: number; need?: Need }[];
  /** Environment variables that the file gives to the deployments whose id fits the pattern `to`. */
  supplies?: { name: string; to: string; line?: number }[];
  /** `code` lists files and folders. An `open` one also gets variables that no file shows. */
  deployments?: { id: string; code: string[]; line?: number; open?: boolean }[];
  /** The file is of this format, but is broken. What it said before is then not taken as removed. */
  unparsable?: { reason: string; line?: number };
}

export interface PluginParser {
  name: string;
  /** Globs from the repository's root. */
  files: string[];
  /** The built-in parsers leave those files alone. */
  replaces?: boolean;
  /** Depends on nothing but the file and the plugin's options, since its result is cached. */
  parse(file: SourceFile): Parsed | undefined;
}

export interface Extractor {
  name: string;
  /** `javascript` covers TypeScript too. */
  language:
    'python' | 'javascript' | 'typescript' | 'go' | 'java' | 'kotlin' | 'csharp' | 'ruby' | 'rust' | 'php';
  /** A tree-sitter query. */
  query: string;
  /** Called for each match, with its captures by name. */
  extract(captures: Record<string, { text: string; line: number }>, file: SourceFile): Parsed | undefined;
}

/** Links each `target` that passes the filter to the `source` that it depends on. */
export interface SimpleRule {
  name: string;
  sourceTypes: string[];
  targetTypes: string[];
  filter?(source: GraphNode, target: GraphNode): boolean;
  /** From 0 to 1. `byName` is the built-in score of the two names, and the default. */
  confidence?: number | ((source: GraphNode, target: GraphNode, byName: number) => number);
  metadata?(source: GraphNode, target: GraphNode): Record<string, string>;
}

export interface WholeGraphRule {
  name: string;
  /** `to` depends on `from`. The graph holds what the files wire, and no inferred link. */
  links(graph: Graph): { from: string; to: string; confidence?: number; metadata?: Record<string, string> }[];
}

export interface PluginCollector {
  type: string;
  matches(node: GraphNode, value: string): boolean;
}

export interface PluginCheck {
  /** The rule id of its findings, in kebab-case. */
  name: string;
  description: string;
  /** The default is `error`. */
  level?: Level;
  /** Gives a message where something is wrong with the dependency. */
  dependency?(dependency: CheckedDependency): string | undefined;
  /** Gives what is wrong, by the id of the node that it is about. */
  result?(result: CheckedResult): { node: string; message: string }[];
}

export interface CheckedDependency {
  depender: GraphNode & { layers: string[] };
  dependency: GraphNode & { layers: string[] };
  site: Site;
  confidence: number;
}

export interface CheckedResult {
  graph: Graph;
  layersOf(node: GraphNode): string[];
}

export interface PluginFormatter {
  name: string;
  format(report: Report): string;
}

/** The first and the last may be asynchronous. */
export interface PluginHooks {
  scanStart?(run: { root: string; mode: Report['mode'] | 'inspect' }): unknown;
  /** Not called for a file whose facts came from the cache. */
  fileParsed?(file: { path: string; parsers: string[] }): unknown;
  /** Called for each side of a change. */
  stitchComplete?(result: { graph: Graph }): unknown;
  analysisComplete?(report: Report): unknown;
}

/** From each depender to what it may go on using. */
export type Violations = Record<string, string[]>;

/** How the layer baseline is kept. */
export interface BaselineFormat {
  /** The file's name, in the settings folder. */
  file: string;
  parse(text: string): Violations;
  print(violations: Violations): string;
}
