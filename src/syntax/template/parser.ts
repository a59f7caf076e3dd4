// Variables in files that are expanded when a container starts.
import type { Facts, Parser } from '../../model/project.js';
import { valueOf, type Value } from '../../model/value.js';

/** Which of these count depends on the program that reads the file. */
export type Syntax = 'bare' | 'braced' | 'caddy' | 'go' | 'ruby';

export interface Placeholder {
  name: string;
  line: number;
  syntax: Syntax;
  /** It has a default, or is only tested. */
  optional?: boolean;
  fallback?: Value;
}

export interface Template extends Facts {
  placeholders: Placeholder[];
}

/** Names are upper case: `$host` and `${__field}` belong to the program that reads the file. `$$` is an escape. */
const PATTERNS: [Syntax, RegExp][] = [
  ['bare', /(?<![$\\])\$(?<name>[A-Z][A-Z0-9_]+)\b/g],
  [
    'braced',
    /(?<![$\\])\$(?:__env)?\{(?:env:)?(?<name>[A-Z][A-Z0-9_]*)(?::?\?[^{}]*|(?::[-=]?|[-=])(?<fallback>[^{}]*))?\}/g,
  ],
  ['caddy', /\{(?:\$|env\.)(?<name>[A-Z][A-Z0-9_]*)(?::(?<fallback>[^{}]*))?\}/g],
  ['go', /\.Env\.(?<name>[A-Z][A-Z0-9_]*)/g],
  ['go', /\b(?:getenv|env\.Getenv|env) "(?<name>[A-Z][A-Z0-9_]*)"(?: "(?<fallback>[^"]*)")?/g],
  ['ruby', /\bENV\[["'](?<name>[A-Z][A-Z0-9_]*)["']\]/g],
];
const SOFTENED: Partial<Record<Syntax, RegExp>> = { go: /\b(default|if|with|or)\b/, ruby: /\|\||\bif\b/ };
const COMMENT = /^\s*(\/\/|;).*|(^|\s)#(?!\{).*/;

/** Read on demand only: nothing in a file says that it is a template. */
export const startTemplateParser: Parser<Template> = {
  name: 'start-template',
  matches: () => false,
  parse({ text }) {
    const all = text
      .split('\n')
      .flatMap((line, index) => placeholdersIn(line.replace(COMMENT, ''), index + 1));
    // What a template tests for in one place, it uses under that test in another.
    const tested = new Set(
      all.filter((one) => one.optional && one.syntax in SOFTENED).map(({ name }) => name),
    );
    return { placeholders: all.map((one) => (tested.has(one.name) ? { ...one, optional: true } : one)) };
  },
};

function placeholdersIn(text: string, line: number): Placeholder[] {
  return PATTERNS.flatMap(([syntax, pattern]) =>
    [...text.matchAll(pattern)].map(({ groups: { name = '', fallback } = {} }): Placeholder => {
      if (fallback !== undefined) return { name, line, syntax, optional: true, fallback: valueOf(fallback) };
      return { name, line, syntax, optional: SOFTENED[syntax]?.test(text) };
    }),
  );
}
