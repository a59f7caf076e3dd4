import { uniqueBy } from '../../model/collections.js';
import { ParseError } from '../../model/errors.js';
import { fileNameOf } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { firstErrorLine, lineOf, withSyntaxTree } from '../tree-sitter.js';
import { setOptions } from './builtins.js';
import type { Script } from './script.js';
import type { Shell } from './state.js';
import { walkAll } from './walk.js';

export const SHELL = /^(ba|a|da|k|z)?sh$/;

/** Read on demand only: most of a repository's scripts never run in a deployment. */
export const shellParser: Parser<Script> = {
  name: 'shell',
  matches: () => false,
  parse({ text }) {
    const shebang = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
    const interpreter = shebang
      .map(fileNameOf)
      .find((word) => word !== 'env' && word !== 'with-contenv' && !word.startsWith('-'));
    if (interpreter === undefined || SHELL.test(interpreter)) {
      return { ...readScript(text, shebang), interpreter };
    }
    return { ...emptyScript(), interpreter };
  },
};

/** A script that is part of another file. `flags` are those that the shell is started with, such as `-eu`. */
export function inlineScript(text: string, flags: string[] = []): Script {
  try {
    return readScript(text, flags);
  } catch (error) {
    // Too long or too deeply nested to follow, which must not fail the file that holds it.
    if (!(error instanceof ParseError || error instanceof RangeError)) throw error;
    return { ...emptyScript(), unseen: [1], incomplete: error.message };
  }
}

function emptyScript(): Script {
  return { reads: [], assignments: [], calls: [], unseen: [] };
}

function readScript(text: string, flags: string[]): Script {
  const script = emptyScript();
  const shell: Shell = {
    script,
    functions: new Map(),
    locals: new Map(),
    options: new Set(),
    calling: [],
    steps: 0,
  };
  setOptions(
    flags.map((flag) => ({ text: flag, line: 1 })),
    shell,
  );
  withSyntaxTree('bash', text, (root) => {
    walkAll(root.namedChildren, { conditions: [], uncertain: false }, shell);
    // A function that is not called here may be called by a script that sources this one.
    for (const node of root.descendantsOfType('variable_assignment')) {
      const name = node.childForFieldName('name')?.text ?? '';
      const isUnwalked = !shell.locals.has(name) && !script.reads.some((read) => read.name === name);
      if (isUnwalked) {
        script.assignments.push({
          name,
          line: lineOf(node),
          exported: node.parent?.firstChild?.text === 'export',
        });
      }
    }
    const errorLine = firstErrorLine(root);
    if (errorLine !== undefined) {
      script.incomplete = `the shell syntax at line ${errorLine} was not understood`;
    }
  });
  const distinct = <Item>(items: Item[]): Item[] => uniqueBy(items, (item) => JSON.stringify(item));
  return {
    ...script,
    reads: distinct(script.reads),
    assignments: distinct(script.assignments),
    calls: distinct(script.calls),
  };
}
