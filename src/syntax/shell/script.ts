import type { Facts } from '../../model/project.js';
import type { Condition, Read } from '../../model/read.js';
import type { Value } from '../../model/value.js';

/** What running a shell script does with its environment. It has lines but no path: it may be inline. */
export interface Script extends Facts {
  /** The program that its `#!` line names. */
  interpreter?: string;
  reads: ScriptRead[];
  /** The variables that it sets, in any branch. */
  assignments: ScriptAssignment[];
  /** The commands that it runs, in order, with its own functions expanded. */
  calls: Call[];
  /** Lines that set variables whose names cannot be seen, such as `export $(cat .env)`. */
  unseen: number[];
}

export type ScriptRead = Pick<Read, 'name' | 'need' | 'alternatives' | 'fallback'> & {
  line: number;
  /** A condition on the variable `1` is one on the script's first argument. */
  onlyIf: Condition[];
};

export interface ScriptAssignment {
  name: string;
  line: number;
  exported: boolean;
  value?: Value;
}

export interface Call {
  /** Without quotes. Variables from outside stay as `${NAME}`, and other unknown parts are `*`. */
  words: string[];
  line: number;
  onlyIf: Condition[];
  /** The file on its standard input. */
  input?: string;
  /** `set -a` is in force, so whatever a sourced file sets is exported. */
  exportsAll?: boolean;
  /** It runs only where a test holds that is not on a variable, or its own failure is handled. */
  isGuarded?: boolean;
  /** Tells apart the subshells around it, outermost first. A `cd` in one ends with it. */
  subshells?: string[];
  /** The file that its output goes to. */
  output?: string;
}

/** The word for all of the script's arguments. */
export const ARGUMENTS = '$@';
/** The variable that stands for `$(dirname "$0")`. */
export const OWN_FOLDER = '__folder';
