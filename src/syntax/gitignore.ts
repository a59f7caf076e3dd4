// A folder that git ignores is put there by something else, so its absence from a commit says nothing.
import { Minimatch } from 'minimatch';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../model/paths.js';
import type { Project } from '../model/project.js';
import { dockerignoreParser } from './ignore-file.js';

const SAMPLE_WORD = /example|sample|template|tmpl|tpl|dist|default|enc|sops/i;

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

/** Whether a file may be absent on purpose: git ignores it, it lies in a submodule, or a sample stands for it. */
export function isKeptOutOfGit(project: Project, path: string): boolean {
  const stem = fileNameOf(path).replace(/(?<=.)\.\w+$/, '');
  const isPointer = (place: string): boolean => project.list(folderOf(place)).pointers.includes(place);
  const isItsSample = (name: string): boolean =>
    name.includes(stem) && SAMPLE_WORD.test(name.replace(stem, ''));
  return (
    isIgnoredByGit(project, path) ||
    ancestorsOf(path).some(isPointer) ||
    project.list(folderOf(path)).files.map(fileNameOf).some(isItsSample)
  );
}
