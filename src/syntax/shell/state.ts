import type { Need } from '../../api/index.js';
import { ParseError } from '../../model/errors.js';
import type { Condition } from '../../model/read.js';
import { lineOf, type Node } from '../tree-sitter.js';
import type { Script, ScriptRead } from './script.js';

export interface Word {
  text: string;
  line: number;
}

/** A variable that the script has set. */
export interface Local {
  /** Its value, or its items where it is an array. */
  words?: Word[];
  /** The variable of the environment that it is a plain copy of. */
  copyOf?: Word;
}

/** Changes as the script is walked in the order in which it runs. */
export interface Shell {
  script: Script;
  functions: Map<string, Node>;
  /** Inside a function, this holds its arguments too. */
  locals: Map<string, Local>;
  /** `set -u` and `set -a`. */
  options: Set<'nounset' | 'allexport'>;
  /** The functions that are being walked. */
  calling: string[];
  steps: number;
}

/** When a statement runs. */
export interface Guard {
  conditions: Condition[];
  /** It also depends on something that is not a variable. */
  uncertain: boolean;
}

export interface Context extends Guard {
  input?: string;
  /** Its output is used, not only logged. */
  captured?: boolean;
}

/** Functions are looked into at each call, which a hostile script could make endless. */
const MAX_STEPS = 200_000;

export function countStep(node: Node, shell: Shell): void {
  if (++shell.steps > MAX_STEPS) {
    throw new ParseError('the script takes too many steps to follow', lineOf(node));
  }
}

/** What a shell sets for itself. */
const SHELL_VARIABLE =
  /^(BASH\w*|COLUMNS|EPOCH\w+|E?UID|FUNCNAME|HOME|HOSTNAME|HOSTTYPE|IFS|LANG|LINENO|OLDPWD|OPTARG|OPTIND|OSTYPE|PATH|PIPESTATUS|PPID|PS\d|PWD|RANDOM|REPLY|SECONDS|SHELL|SHLVL|TERM|TMPDIR|USER)$/;

/** Names in lower case are a script's own by convention, even where we cannot see what sets them. */
function isEnvironmentName(name: string): boolean {
  return /^[A-Z][A-Z0-9_]*$/.test(name) && !SHELL_VARIABLE.test(name);
}

export function addRead(
  shell: Shell,
  { conditions, uncertain }: Guard,
  { text: name, line }: Word,
  read: { need: Need } & Pick<ScriptRead, 'alternatives' | 'fallback'>,
): void {
  if (!isEnvironmentName(name)) return;
  // A branch that may never run cannot be said to require anything.
  const need = uncertain && read.need === 'required' ? 'nullable' : read.need;
  shell.script.reads.push({ ...read, name, line, need, onlyIf: conditions });
}
