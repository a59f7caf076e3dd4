// What a check is about, as far as git alone can tell.
import type { CheckOptions } from '../api/index.js';
import type { Comparison } from '../model/analysis.js';
import type { GivenFiles } from '../model/project.js';
import { changedFiles, changesBetween, type Changes } from '../source/changes.js';
import { readTextFile } from '../source/settings.js';
import { openSubject, versionsOf, type Subject } from '../source/subject.js';
import { readCommitTree, type Tree } from '../source/tree.js';
import { baseCommitOf } from './settings.js';

export interface Change extends Pick<Comparison, 'changedPaths' | 'versions'> {
  subject: Subject;
  commits: { base: string; head?: string };
  baseTree: Tree;
  edits: Changes;
  /** Read once, since a file may be a pipe and a change may be judged twice. */
  given: GivenFiles;
}

/** The two sides of a change. They need not come from git: a tree and its blobs may be held in memory. */
export interface ChangeSides {
  subject: Subject;
  baseCommit: string;
  baseTree: Tree;
  edits: Changes;
}

export function openSides(options: CheckOptions): ChangeSides {
  const subject = openSubject(options);
  const baseCommit = baseCommitOf(subject, options);
  const baseTree = readCommitTree(subject.repository, baseCommit);
  return { subject, baseCommit, baseTree, edits: changesBetween(subject.repository, baseTree, subject.tree) };
}

export function changeOf({ baseCommit, ...sides }: ChangeSides, { plan, manifest }: CheckOptions): Change {
  return {
    ...sides,
    commits: { base: baseCommit, head: sides.subject.commit },
    changedPaths: changedFiles(sides.edits),
    versions: versionsOf(sides.edits, sides.subject),
    given: readGiven({ plan, manifest }),
  };
}

export function readGiven(paths: Record<string, string | undefined>): GivenFiles {
  return Object.fromEntries(
    Object.entries(paths).flatMap(([option, path]) =>
      path === undefined ? [] : [[option, { path, text: readTextFile(path) }]],
    ),
  );
}
