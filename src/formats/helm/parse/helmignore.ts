import type { Facts, Parser } from '../../../model/project.js';

/** Only the globs that leave files out are kept. Unlike git's, they know no `**`. */
export const helmignoreParser: Parser<Facts & { globs: string[] }> = {
  name: 'helmignore',
  matches: () => false,
  parse: ({ text }) => ({
    globs: text
      .split('\n')
      .map((line) => line.trim().replace(/\/$/, ''))
      .filter((line) => /^[^#!]/.test(line))
      .map((glob) => (glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`)),
  }),
};
