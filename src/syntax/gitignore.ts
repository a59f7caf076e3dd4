// A folder that git ignores is put there by something else, so its absence from a commit says nothing.
import { Minimatch } from 'minimatch';
import { ancestorsOf, childOf, folderOf } from '../model/paths.js';
import type { Project } from '../model/project.js';
import { dockerignoreParser } from './ignore-file.js';

export function isIgnoredByGit(project: Project, folder: string): boolean {
  return ancestorsOf(folderOf(folder)).some((home) => {
    // Both kinds of file list globs alike, though git lets one match at any depth.
    const rules = project.facts(dockerignoreParser, childOf(home, '.gitignore'))?.rules ?? [];
    const below = ancestorsOf(folder.slice(home.length).replace(/^\//, ''));
    const decisive = rules.findLast(({ glob }) => {
      const pattern = new Minimatch(glob, { dot: true, matchBase: true });
      return below.some((path) => path !== '' && pattern.match(path));
    });
    return decisive?.keeps === false;
  });
}
