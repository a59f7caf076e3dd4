import type { EnvFunction } from '../model/config.js';
import { digest } from '../model/digest.js';
import type { Parser } from '../model/project.js';
import { languageOf } from './languages/registry.js';

/** Marks the source files that may call one of a team's own functions, so that they are evaluated. */
export function callersParser(functions: EnvFunction[]): Parser {
  const words = functions.map(({ name }) => name.slice(name.lastIndexOf('.') + 1));
  return {
    name: 'env-function-callers',
    version: digest(words.join()),
    matches: (path) => languageOf(path) !== undefined,
    parse: ({ text }) => (words.some((word) => text.includes(word)) ? {} : undefined),
  };
}
