import type { Doubt } from '../../model/doubt.js';
import type { Parser, Project } from '../../model/project.js';
import type { Grammar, Node } from '../../syntax/tree-sitter.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import type { PackageFacts, Resolver } from '../imports/resolver.js';
import type { Syntax } from '../lower/index.js';
import type { Literal } from '../lower/program.js';
import type { ImportFact } from '../outline/outline.js';
import type { SetUp } from '../settings/layer.js';
import type { Library } from '../settings/library.js';

/** All that sets one language apart: a grammar, how to lower it, its idioms, its imports and its libraries. */
export interface Language {
  name: string;
  /** By file extension. */
  grammars: Record<string, Grammar>;
  /** Matches any file that may read the environment. Other files are not lowered unless they are needed. */
  hint: RegExp;
  /** Files of another format that hold code of this language, and how to get it out with its lines in place. */
  embedded?: { path: RegExp; grammar: Grammar; extract(text: string): string | undefined };
  syntax: Syntax;
  /** The types of the nodes that `importsOf` is given. */
  importTypes: string[];
  importsOf(node: Node): ImportFact[];
  /** What a statement at the top of a file declares or adds to. */
  declares(node: Node): Declared | undefined;
  /** The types of nodes, such as namespaces, whose children are also at the top of the file. */
  containers?: string[];
  /** A file may use the names of the other files in its package without importing them. */
  sharesNames?: boolean;
  /** Its first group is the package that a file belongs to. */
  namespace?: RegExp;
  /** Matches a file that is a program of its own. */
  main?: RegExp;
  /** Matches a file that loads code which it does not name in an import. */
  loadsDynamically?: RegExp;
  /** Matches a file that exports names which it does not spell out. Absent where no runtime looks a handler up. */
  exportsUnnamed?: RegExp;
  /** Valid syntax that the grammar is known to stumble on, matched against the line of the error. */
  grammarGaps?: RegExp;
  idioms: Idioms;
  resolver: Resolver;
  /** Reads the files that mark a package, by their names. */
  manifests?: Record<string, (text: string) => PackageFacts>;
  /** Any other files that its resolver needs. */
  parsers?: Parser[];
  /** The declaration that runs only where its file is the program. */
  mainBlock?: string;
  /** An import takes in a whole package, and with it functions that only other programs call. */
  importsWholePackages?: boolean;
  /** Any file may use a function by its full path, with no import. */
  namesByFullPath?: boolean;
  /** An import may take a member of the class that a file is named after: `import static a.B.name`. */
  importsStatics?: boolean;
  /** A method runs only where its name is written, with brackets or as a reference. */
  callsByName?: boolean;
  /** A file of chores runs the files that boot the application, and otherwise only what it names. */
  chores?: { file: RegExp; boot: RegExp };
  /** A program is all the files of its folder. */
  buildsFolders?: boolean;
  libraries?: Library[];
  layer?: SettingsLayer;
  /** Where a framework loads one file of settings for each stage, gives its reads that condition. */
  inTheirStages?(project: Project, reads: FoundRead[], files: string[]): FoundRead[];
}

/** A framework that looks a key up in several sources, of which the environment is one. */
export interface SettingsLayer {
  name: Layer;
  /** Its files of settings that name variables themselves. */
  files?: Parser[];
  /** Turns keys into the variables that override them, and adds the reads in its files under `paths`. */
  resolve(project: Project, reads: FoundRead[], setUp: SetUp, paths: string[]): FoundRead[];
}

export interface Declared {
  names: string[];
  /** Its body runs when it is used, not when the file is loaded. */
  lazy?: boolean;
}

/**
 * Patterns match the path of an expression: its names joined by dots, with imports expanded and `()` for
 * each call. After `from os import environ as e`, the path of `e.copy().get` is `os.environ.copy().get`.
 */
export interface Idioms {
  /** The map of all variables. */
  environment: RegExp;
  /** Keys of the map that come from somewhere else, such as a request. */
  otherKeys?: RegExp;
  /** What an unset variable reads as. */
  absent: Literal;
  /** Indexing the map with an unset name raises. */
  indexRaises?: boolean;
  /** `map.NAME` reads a variable, just as `map['NAME']` does. */
  dotReads?: boolean;
  /** Variables that are inlined when the code is built, and so need not come from its deployment. */
  buildTime?: RegExp;
  readers: Reader[];
  /** Calls that return the module which they name. */
  importers?: RegExp;
  /** Calls that set the variable named by their first argument, or all those in a record. */
  writers?: RegExp;
  /** Calls that load an env file. */
  dotenv?: RegExp;
  /** Calls that add a source of settings which the repository does not show. */
  otherSources?: RegExp;
  /** Calls that cannot do with an absent value, and what they do about it. */
  parsers?: { callee: RegExp; failure: 'raises' | 'garbage' | 'returns-error'; refusesEmpty?: boolean }[];
  /** Calls that connect, ask or sign, and get nowhere if one of their positional arguments is absent. */
  clients?: RegExp;
  /** The options without which a library refuses a request. */
  essentialKeys?: RegExp;
  /** The options for which a library has a default of its own. */
  dispensableKeys?: RegExp;
  /** A parameter takes its default where it is given an absent value. */
  absentIsOmitted?: boolean;
  /** `+` fails on an absent value. */
  addingAbsentRaises?: boolean;
  /** The notes of a function are code that runs where it is defined. */
  runsDecorators?: boolean;
  /** Calling a method on an absent value does not fail. */
  absentHasMethods?: boolean;
  /** In `a?.b().c()`, an absent `a` skips the rest of the chain. */
  shortCircuitsChains?: boolean;
  /** A function returns the value of its last statement. */
  returnsLast?: boolean;
  /** Assigning in a function makes a local variable, even where an outer one has the name. */
  assignsLocally?: boolean;
  /** A method may name the members of its class without `this`. */
  implicitThis?: boolean;
  /** A type's methods are declared in a block of their own, under the type's name. */
  methodsStandApart?: boolean;
  /** A static method may be called as a method of its first argument. */
  hasExtensions?: boolean;
}

/** A call that reads the variable whose name it is given. */
export interface Reader {
  callee: RegExp;

  /** What it puts before the name. */
  prefix?: string;
  /** The position of the name. The default is 0. */
  nameAt?: number;
  /** Each argument is a name, or a list of names. */
  takesMany?: boolean;
  /** The position of the default, which may also be passed as `default`. */
  fallbackAt?: number;
  /** What it does when the variable is unset and there is no default. It returns the absent value otherwise. */
  unset?: 'raises' | 'tolerates';
  /** A default of null is just how one writes that there is none. */
  nullIsNoDefault?: boolean;
  /** `presence`: whether it is set. `pair`: the value, then whether it is set. */
  returns?: 'presence' | 'pair';
  /** The name is a key of a configuration in which the environment is only one of the sources. */
  layer?: Layer;
  /** It reads other things too, so only names in upper case are taken for variables. */
  upperCaseOnly?: boolean;
  doubts?: Doubt[];
  /** Why its variable may be lost, but is never missing. */
  elsewhere?: string;
}

export type Layer = 'spring' | 'dotnet' | 'viper';
