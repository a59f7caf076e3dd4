// Command lines that name Compose files, wherever a project writes them down.
import { uniqueBy } from '../../../model/collections.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';

export interface InvocationFacts extends Facts {
  /** The files of each command, as written and in order. */
  invocations: string[][];
  /** One of them takes its variables from another file than `.env`. */
  namesEnvFile: boolean;
}

const HOLDS_COMMANDS =
  /^(?:(?:GNU)?makefile|justfile|package\.json|readme\.md|contributing\.md|\.env)$|\.(?:sh|mk|ya?ml)$/i;
/** Its group is the options before the verb. Each can be split in one way only, or matching would never end. */
const COMMAND =
  /\b(?:docker|podman)[- ]compose((?:[ \t]+-[\w-]+(?:=|[ \t]+)[^\s;&|]+){1,40})[ \t]+(?:up|run)\b/g;
const FILE_OPTION = /\s(?:-f|--file)[\s=]+["']?([^\s"']+)/g;
const FILE_VARIABLE = /\bCOMPOSE_FILE(?:[ \t]*[:?]?=|:)[ \t]*["']?([^\s"']+)/g;
const CONTINUATION = /\\\n[ \t#]*/g;

export const invocationsParser: Parser<InvocationFacts> = {
  name: 'compose-invocations',
  matches: (path) => HOLDS_COMMANDS.test(fileNameOf(path)),
  parse({ text }) {
    if (!text.includes('compose')) return undefined;
    const commanded = [...text.replace(CONTINUATION, ' ').matchAll(COMMAND)].map(([, options = '']) =>
      [...options.matchAll(FILE_OPTION)].map(([, path = '']) => path),
    );
    const listed = [...text.matchAll(FILE_VARIABLE)].map(([, paths = '']) => paths.split(/[:;]/));
    const invocations = [...commanded, ...listed].filter(
      (paths) => paths.length > 0 && paths.every((path) => /^[\w./-]+$/.test(path)),
    );
    const namesEnvFile = /--env-file|COMPOSE_ENV_FILES/.test(text);
    return invocations.length > 0 || namesEnvFile
      ? { invocations: uniqueBy(invocations, String), namesEnvFile }
      : undefined;
  },
};
