import type { Doubt } from '../../model/doubt.js';
import type { Grammar, Node } from '../../syntax/tree-sitter.js';
import type { Syntax } from '../lower/index.js';
import type { Literal } from '../lower/program.js';
import type { ImportFact } from '../outline/outline.js';

/** All that sets one language apart: a grammar, how to lower it, and a table of idioms. */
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
  /** A function returns the value of its last statement. */
  returnsLast?: boolean;
  /** Assigning in a function makes a local variable, even where an outer one has the name. */
  assignsLocally?: boolean;
  /** A method may name the members of its class without `this`. */
  implicitThis?: boolean;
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
