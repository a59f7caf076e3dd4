// Each line of a Makefile's recipe is a script of its own, once Make's variables are replaced.
import type { SourceFile } from '../../api/index.js';
import { lineCounter } from '../../syntax/lines.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { scriptFacts } from './commands.js';
import type { BuildFacts } from './facts.js';
import type { ProcessFacts } from './processes.js';

const DEFINITION = /^(?:export )?(\w+)[ \t]*[:?]?=[ \t]*(?![ \t])(.*)$/gm;
/** A line that starts with a tab, with those that continue it. */
const RECIPE_LINE = /^\t[@+-]*(?![@+-])((?:.*\\\n)*.*)/gm;
/** `$$`, `$(NAME)` or `${NAME}`, a function such as `$(shell …)`, or an automatic variable such as `$@`. */
const REFERENCE = /\$\$|\$[({]((?:[^(){}]|\([^()]*\))*)[)}]|\$./g;
/** A target, its prerequisites, and its recipe. */
const RULE = /^([\w./-]+):(?!=)(.*)((?:\n\t(?:.*\\\n)*.*)*)/gm;
const EXPORT = /^export[ \t]+(\w+)/gm;
const MAX_DEPTH = 5;
const MAX_VALUE = 500;

export function readMakefile({ path, text }: SourceFile, folder: string): BuildFacts[] {
  const substitute = substituterFor(text);
  const lineAt = lineCounter(text);
  return [...text.matchAll(RECIPE_LINE)]
    .filter(([recipe]) => /build|bud|helm|kustomize/.test(recipe))
    .map(({ 1: recipe = '', index }) =>
      scriptFacts(substitute(recipe), { folder, variables: {}, site: { path, line: lineAt(index) } }),
    );
}

/** Each target as one script, which first makes its prerequisites. */
export function makeTargets(makefile: string): ProcessFacts {
  const substitute = substituterFor(makefile);
  const lineAt = lineCounter(makefile);
  const processes = [...makefile.matchAll(RULE)].map(
    ({ 1: name = '', 2: before = '', 3: recipe = '', index }) => {
      const prerequisites = before.replace(/#.*/, '').match(/\S+/g) ?? [];
      const lines = [...prerequisites.map((other) => `make ${other}`), recipe.replace(/^\t[@+-]*/gm, '')];
      return { name, text: substitute(lines.join('\n')), line: lineAt(index) };
    },
  );
  const sets = [...makefile.matchAll(EXPORT)].map(({ 1: name = '', index }) => ({
    name,
    line: lineAt(index),
  }));
  return { processes, sets };
}

function substituterFor(makefile: string): (text: string) => string {
  const written = new Map([
    ['CURDIR', '.'],
    ['PWD', '.'],
    ['MAKE', 'make'],
    ...[...makefile.matchAll(DEFINITION)].map(([, name = '', value = '']) => [name, value.trim()] as const),
  ]);
  // Variables that name each other many times over would otherwise take exponential time.
  const known = new Map<string, string>();
  const valueOf = (name: string, depth: number): string => {
    const text = written.get(name);
    if (text === undefined || depth >= MAX_DEPTH) return UNKNOWN;
    const key = `${name} ${depth}`;
    const value = known.get(key) ?? substitute(text, depth + 1).slice(0, MAX_VALUE);
    known.set(key, value);
    return value;
  };
  const substitute = (text: string, depth = 0): string =>
    text.replace(REFERENCE, (match, name?: string) => (match === '$$' ? '$' : valueOf(name ?? '', depth)));
  return substitute;
}
