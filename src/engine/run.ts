// The library's entry points. The CLI and the Action are shells around these.
import { blastRadius } from '../compare/blast-radius.js';
import { pairUp } from '../compare/pairing.js';
import { withBrokenFiles } from '../compare/unparsable.js';
import type { Versions } from '../gate/anchor.js';
import { gate } from '../gate/gate.js';
import type { Analysis, Comparison } from '../model/analysis.js';
import { compareText, uniqueBy } from '../model/collections.js';
import type { Config } from '../model/config.js';
import type { Report } from '../model/report.js';
import { idShortener } from '../model/traversal.js';
import { parsePlan } from '../parse/terraform/plan.js';
import { defaultBranchCommit, mergeBase, resolveCommit } from '../source/repository.js';
import { readTextFile, settingsInTree } from '../source/settings.js';
import { changedPaths, readCommitTree, type Tree } from '../source/tree.js';
import type { Analysed } from './analyser.js';
import type { CheckOptions, RunOptions } from './options.js';
import { inSession, openSubject, settingsOf, type Session, type Subject } from './session.js';

/** Judges a change: what it took away that is still needed, and what it needs that does not exist. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  const subject = openSubject(options);
  const baseCommit = baseCommitOf(subject, options);
  const baseTree = readCommitTree(subject.repository, baseCommit);
  const settings =
    options.configFrom === 'base' ? settingsInTree(baseTree, subject.readBlobs) : settingsOf(subject);
  const plan =
    options.plan === undefined
      ? undefined
      : parsePlan({ path: options.plan, text: readTextFile(options.plan) });
  return inSession({ subject, settings }, options, (session) => {
    const base = session.analyser.analyse(baseTree);
    const head = session.analyser.analyseChange(base, subject.tree);
    const changed = changedPaths(baseTree, subject.tree);
    const comparison = {
      base,
      head,
      plan,
      config: session.config,
      changedPaths: changed,
      ...pairUp(base, head),
    };
    const commits = { base: baseCommit, head: subject.commit };
    return reportOn(comparison, session, {
      mode: 'check',
      commits,
      today: options.today,
      versions: versionsOf(baseTree, subject),
    });
  });
}

/** Audits one commit, or the work tree, for everything that is already broken. */
export async function scan(options: RunOptions = {}): Promise<Report> {
  const subject = openSubject(options);
  return inSession({ subject, settings: settingsOf(subject) }, options, (session) => {
    const head = session.analyser.analyse(subject.tree);
    const comparison = {
      base: head,
      head,
      config: session.config,
      changedPaths: new Set<string>(),
      ...pairUp(head, head),
    };
    return reportOn(comparison, session, {
      mode: 'scan',
      commits: { head: subject.commit },
      today: options.today,
      versions: () => undefined,
    });
  });
}

export interface Inspection {
  analysis: Analysis;
  config: Config;
}

/** Lends the graph of one commit, or of the work tree, to `look`. */
export async function inspect<Result>(
  options: RunOptions,
  look: (inspection: Inspection) => Result,
): Promise<Result> {
  const subject = openSubject(options);
  return inSession({ subject, settings: settingsOf(subject) }, options, ({ analyser, config }) =>
    look({ analysis: analyser.analyse(subject.tree), config }),
  );
}

function baseCommitOf({ repository, commit }: Subject, { base, exactBase }: CheckOptions): string {
  const target = base === undefined ? defaultBranchCommit(repository) : resolveCommit(repository, base);
  return exactBase ? target : mergeBase(repository, target, commit ?? resolveCommit(repository, 'HEAD'));
}

function versionsOf(base: Tree, { tree: head, readBlobs }: Subject): Versions {
  const textOf = (blob: string | undefined): string => {
    const [contents] = blob ? readBlobs([blob]) : [];
    return contents && 'text' in contents ? contents.text : '';
  };
  return (path) => {
    const [before, now] = [base.blobs.get(path), head.blobs.get(path)];
    return before === now || !now ? undefined : { base: textOf(before), head: textOf(now) };
  };
}

interface Occasion extends Pick<Report, 'mode' | 'commits'> {
  versions: Versions;
  today?: string;
}

function reportOn(comparison: Comparison & { head: Analysed }, session: Session, occasion: Occasion): Report {
  const { base, head, changedPaths: changed } = comparison;
  const { mode, commits, versions, today = new Date().toISOString().slice(0, 10) } = occasion;
  const candidates = withBrokenFiles(
    session.registry.checks.flatMap((one) => one.run(comparison)),
    head.broken,
  );
  const { verdict, findings, suppressed, notices } = gate(candidates, { mode, comparison, versions, today });
  const named = new Set([...findings, ...suppressed].map(({ rule }) => rule));
  return {
    schemaVersion: 1,
    mode,
    verdict,
    commits,
    findings,
    suppressed,
    blastRadius: changed.size === 0 ? [] : blastRadius(comparison, idShortener(base.graph, head.graph)),
    skipped: uniqueBy(head.skipped, ({ path, reason }) => `${path} ${reason}`)
      .map((entry) => (changed.has(entry.path) ? { ...entry, changed: true } : entry))
      .sort((a, b) => compareText(a.path, b.path) || compareText(a.reason, b.reason)),
    notices: [...session.notices, ...notices],
    rules: session.registry.rules.filter(({ id }) => named.has(id)),
    stats: session.analyser.statsOf(head),
  };
}
