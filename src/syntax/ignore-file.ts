import { Minimatch } from 'minimatch';
import type { Facts, Parser, Project } from '../model/project.js';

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

/**
 * Tells what an ignore file hides: its last rule that matches decides. `rooted` says where a glob applies.
 * With `sparesFolders`, a rule that keeps a file inside a folder keeps the folder.
 */
export function ignoreFilter(
  project: Project,
  file: string,
  rooted: (glob: string) => string,
  sparesFolders = false,
): (path: string) => boolean {
  const globs = (project.facts(dockerignoreParser, file)?.rules ?? []).map(({ glob, keeps }) => ({
    keeps,
    glob: new Minimatch(rooted(glob), { dot: true }),
  }));
  return (path) =>
    globs.findLast(({ glob, keeps }) => glob.match(path, sparesFolders && keeps))?.keeps === false;
}
