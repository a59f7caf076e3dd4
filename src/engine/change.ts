// What a check is about, as far as git alone can tell.
import type { CheckOptions } from '../api/index.js';
import type { Comparison, PlannedChange } from '../model/analysis.js';
import { changedFiles, changesBetween, type Changes } from '../source/changes.js';
import { readTextFile } from '../source/settings.js';
import { openSubject, versionsOf, type Subject } from '../source/subject.js';
import { readCommitTree, type Tree } from '../source/tree.js';
import { baseCommitOf } from './settings.js';

export interface Change extends Pick<Comparison, 'changedPaths' | 'versions' | 'plan'> {
  subject: Subject;
  commits: { base: string; head?: string };
  baseTree: Tree;
  edits: Changes;
}

export async function openChange(options: CheckOptions): Promise<Change> {
  const subject = openSubject(options);
  const commits = { base: baseCommitOf(subject, options), head: subject.commit };
  const baseTree = readCommitTree(subject.repository, commits.base);
  const edits = changesBetween(subject.repository, baseTree, subject.tree);
  return {
    subject,
    commits,
    baseTree,
    edits,
    changedPaths: changedFiles(edits),
    versions: versionsOf(edits, subject),
    plan: options.plan === undefined ? undefined : await readPlan(options.plan),
  };
}

async function readPlan(path: string): Promise<PlannedChange[]> {
  const { parsePlan } = await import('../parse/terraform/plan.js');
  return parsePlan({ path, text: readTextFile(path) });
}
