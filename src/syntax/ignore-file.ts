import type { Facts, Parser } from '../model/project.js';

export interface IgnoreFacts extends Facts {
  /** Globs are relative to the build context. */
  rules: { glob: string; keeps: boolean }[];
}

export const dockerignoreParser: Parser<IgnoreFacts> = {
  name: 'dockerignore',
  matches: () => false,
  parse: ({ text }) => ({
    rules: text
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'))
      .map((line) => ({ glob: line.replace(/^!?(\.?\/)?|\/(\*\*?)?$/g, ''), keeps: line.startsWith('!') })),
  }),
};
