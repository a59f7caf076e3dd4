import type { Gap, Rule, SourceFile } from '../api/index.js';
import type { EnvFunction } from './config.js';
import type { DeploymentSet } from './deployment.js';
import type { Doubt } from './doubt.js';
import type { Sharing } from './parts.js';
import type { Read } from './read.js';

/** Plain data that survives JSON. */
export interface Facts {
  /** Set where only part of the file was understood. The file is then listed as skipped, for this reason. */
  incomplete?: string;
  /** What other parsers, by name, would give for the file. It is stored apart, as theirs, and taken out of these. */
  byProducts?: Record<string, Facts>;
}

/** A pure function from a file to facts. Several parsers may read one file. */
export interface Parser<F extends Facts = Facts> {
  name: string;
  /** For plugins: facts cached under another version are not used. Built-ins are versioned by the build. */
  version?: string;
  /** Its facts are kept in memory only. */
  mayHoldSecrets?: boolean;
  /** Which files are parsed up front. A linker may still ask for any other file by its path. */
  matches(path: string): boolean;
  /** Undefined where the file is not of this format. Throws `ParseError` where it is, but is broken. */
  parse(file: SourceFile): F | undefined;
}

/**
 * A pure computation over a project, whose argument and result are plain data. The result is cached with
 * a record of what it looked at, and is computed again only when one of those things changes.
 */
export interface Query<Argument, Result> {
  name: string;
  run(project: Project, argument: Argument): Result;
}

const definedQueries = new Map<string, Query<unknown, unknown>>();

/**
 * Makes a query that the cache can find by name, and so run before whoever asked it. A query that closes over
 * one run's plugins or settings is a plain object instead, and is known to a project once it has been asked.
 */
export function defineQuery<Argument = null, Result = unknown>(
  name: string,
  run: (project: Project, argument: Argument) => Result,
): Query<Argument, Result> {
  if (definedQueries.has(name)) throw new Error(`Two queries are named ${name}. Rename one.`);
  const query = { name, run };
  definedQueries.set(name, query);
  return query;
}

export function definedQuery(name: string): Query<unknown, unknown> | undefined {
  return definedQueries.get(name);
}

export interface Listing {
  files: string[];
  folders: string[];
  /** Submodules, and symlinks that lead out of the tree or nowhere. What they hold is unknown. */
  pointers: string[];
}

/** A team's own functions that read a variable. They are the same for every commit of a run. */
export interface HouseFunctions {
  functions: EnvFunction[];
  /** Has facts for the files that may call one. */
  callers: Parser;
}

/** One commit of the repository, as linkers see it. Lists are sorted. Results are shared: never mutate one. */
export interface Project {
  readonly house?: HouseFunctions;
  readonly linkers: readonly Linker[];
  /** Undefined where the file is absent, is not of the parser's format, or failed to parse. */
  facts<F extends Facts>(parser: Parser<F>, path: string): F | undefined;
  /** Reads in one go the files that `facts` is about to parse on demand. It only saves time. */
  preload(parser: Parser, paths: string[]): void;
  /** Why `facts` has nothing for a file that exists and may be of this format. Its contents are unknown. */
  failure(parser: Parser, path: string): string | undefined;
  /** The included files at any depth below `folder` that the parser matched and has facts or a failure for. */
  filesOf(parser: Parser, folder?: string): string[];
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** The paths directly inside a folder, whether included or not. */
  list(folder: string): Listing;
  /** The included files at any depth below a folder. */
  filesUnder(folder: string): string[];
  /**
   * False for tests, vendored and generated code, and whatever the config leaves out. `from` is a folder or
   * file that a deployment leads to: its name, and those above it, then leave nothing out.
   */
  includes(path: string, from?: string): boolean;
  ask<Argument, Result>(query: Query<Argument, Result>, argument: Argument): Result;
}

/** Plain data that picks out what to link: the folder or file, and whatever else the format needs. */
export interface Root {
  path: string;
}

/** The files that a run's options name, by the option. They are of neither commit. */
export type GivenFiles = Partial<Record<string, SourceFile>>;

/** A deployment format. Each root is linked as a query of its own, so a change relinks only what it touches. */
export interface Linker<R extends Root = Root> {
  name: string;
  parsers: Parser[];
  /** The rules that its unresolved references name. */
  rules: Rule[];
  doubts?: Doubt[];
  findRoots(project: Project): R[];
  link(project: Project, root: R): DeploymentSet[];
  /** The whole of a linker that only finds its roots, and is loaded once there is one. */
  load?(): Promise<Linker>;
  /** The linker to use in a run that was given files. */
  given?(files: GivenFiles): Promise<Linker>;
  /** Applied to each set after the cache, so it may add a given file, or parts that other queries cache. */
  refine?(set: DeploymentSet, project: Project): DeploymentSet;
  /** The reads in its own files, which count as loose where no deployment's command runs them. */
  reads?(project: Project): Read[];
  /** The files of programs that it runs to find its sets, which are therefore not unread. */
  runs?(project: Project): string[];
  /** What it knows to be there, and cannot read. */
  gaps?(project: Project): Gap[];
  /** Loaded only by a run that involves other repositories. */
  sharing?(): Promise<Sharing>;
}
