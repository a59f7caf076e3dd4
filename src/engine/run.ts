// The library's entry points. The CLI and the Action are shells around these.
import type { Analysis, PlannedChange } from '../model/analysis.js';
import type { Config } from '../model/config.js';
import { UsageError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { changedFiles, changesBetween } from '../source/changes.js';
import { readTextFile } from '../source/settings.js';
import { openSubject, versionsOf } from '../source/subject.js';
import { readCommitTree } from '../source/tree.js';
import { fullReport } from './across.js';
import type { CheckOptions, RunOptions } from './options.js';
import { appliedEditsNotice, editedSettings, ignoredEditsNotice } from './policy.js';
import type { Registry } from './registry.js';
import { inSession, type Purpose } from './session.js';
import { baseCommitOf, baseSettings, headSettings, trackedPathOf, type Settings } from './settings.js';

/** Judges a change: what it took away that is still needed, and what it needs that does not exist. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  const subject = openSubject(options);
  const commits = { base: baseCommitOf(subject, options), head: subject.commit };
  const baseTree = readCommitTree(subject.repository, commits.base);
  const changes = changesBetween(subject.repository, baseTree, subject.tree);
  const change = {
    changedPaths: changedFiles(changes),
    versions: versionsOf(changes, subject),
    plan: options.plan === undefined ? undefined : await readPlan(options.plan),
  };
  const judgeBy = (settings: Settings, purpose: Purpose): Promise<Run> =>
    inSession(subject, settings, { ...options, purpose }, async (session) => {
      const base = session.analyser.analyse(baseTree);
      const head = session.analyser.analyseChange(base, changes);
      const occasion = { commits, base, head, obeysBase: settings.isOfBase, ...change };
      const report = await fullReport({ mode: 'check', ...occasion }, session, { subject, options });
      return { report, registry: session.registry };
    });
  const judgeByBase = async (purpose: Purpose): Promise<Run> =>
    judgeBy(baseSettings(subject, baseTree, options.config), purpose);

  const obeysBase = options.configFrom === 'base';
  const { report, registry } = await (obeysBase
    ? judgeByBase('check')
    : judgeBy(headSettings(subject, options.config), 'check'));
  const configPath = trackedPathOf(subject, baseTree, options.config);
  const edited = editedSettings(change.changedPaths, [configPath, ...registry.pluginFiles]);
  if (edited.length === 0) return announced({ report, registry });
  const notice = obeysBase
    ? ignoredEditsNotice(edited)
    : appliedEditsNotice(edited, report, (await judgeByBase('what-if').catch(ignoreBadSettings))?.report);
  return announced({ report: { ...report, notices: [notice, ...report.notices] }, registry });
}

/** Audits one commit, or the work tree, for everything that is already broken. */
export async function scan(options: RunOptions = {}): Promise<Report> {
  const subject = openSubject(options);
  const settings = headSettings(subject, options.config);
  const run = await inSession(
    subject,
    settings,
    { ...options, purpose: 'scan' },
    async (session): Promise<Run> => {
      const head = session.analyser.analyse(subject.tree);
      const noChange = { base: head, changedPaths: new Set<string>(), versions: () => undefined };
      const occasion = { commits: { head: subject.commit }, head, ...noChange };
      const report = await fullReport({ mode: 'scan', ...occasion }, session, { subject, options });
      return { report, registry: session.registry };
    },
  );
  return announced(run);
}

interface Run {
  report: Report;
  registry: Registry;
}

async function announced({ report, registry }: Run): Promise<Report> {
  await registry.hooks.analysisComplete?.(report);
  return report;
}

export interface Inspection {
  analysis: Analysis;
  config: Config;
  /** For Stitchgate's own commands. Its shape may change in any release. */
  registry: Registry;
}

/** Lends the graph of one commit, or of the work tree, to `look`. */
export async function inspect<Result>(
  options: RunOptions,
  look: (inspection: Inspection) => Result,
): Promise<Result> {
  const subject = openSubject(options);
  return inSession(
    subject,
    headSettings(subject, options.config),
    { ...options, purpose: 'inspect' },
    ({ analyser, config, registry }) => look({ analysis: analyser.analyse(subject.tree), config, registry }),
  );
}

async function readPlan(path: string): Promise<PlannedChange[]> {
  const { parsePlan } = await import('../parse/terraform/plan.js');
  return parsePlan({ path, text: readTextFile(path) });
}

/** The change may be the very one that repairs the settings. */
function ignoreBadSettings(error: unknown): undefined {
  if (!(error instanceof UsageError)) throw error;
}
