// The library's entry points. The CLI and the Action are shells around these.
import type { Analysis, PlannedChange } from '../model/analysis.js';
import type { Config } from '../model/config.js';
import { UsageError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { changedFiles, changesBetween } from '../source/changes.js';
import { resolveCommit } from '../source/repository.js';
import { readTextFile } from '../source/settings.js';
import { openSubject, versionsOf, type Subject } from '../source/subject.js';
import { readCommitTree, type Tree } from '../source/tree.js';
import { quickStorage } from './cache.js';
import type { CheckOptions, RunOptions } from './options.js';
import { appliedEditsNotice, editedSettings, ignoredEditsNotice } from './policy.js';
import type { Registry } from './registry.js';
import type { Purpose } from './session.js';
import { baseCommitOf, baseSettings, headSettings, trackedPathOf, type Settings } from './settings.js';
import type * as Stages from './stages.js';
import { canStand, StandingReport } from './incremental/standing-report.js';

const loadStages = (): Promise<typeof Stages> => import('./stages.js');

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
  const obeysBase = options.configFrom === 'base';
  const inForce = obeysBase
    ? baseSettings(subject, baseTree, options.config)
    : headSettings(subject, options.config);
  const configPath = trackedPathOf(subject, baseTree, options.config);

  const standing = standingReportFor(subject, baseTree, inForce, options);
  const editsSettings = editedSettings(change.changedPaths, [configPath]).length > 0;
  const known = editsSettings ? undefined : standing?.recall(changes);
  if (known) return { ...known, commits };

  const { fullReport, inSession, keepStanding } = await loadStages();
  const judgeBy = (settings: Settings, purpose: Purpose): Promise<Run> =>
    inSession(subject, settings, { ...options, purpose }, async (session) => {
      const base = session.analyser.analyse(baseTree);
      const head = session.analyser.analyseChange(base, changes);
      const occasion = {
        mode: 'check',
        commits,
        base,
        head,
        obeysBase: settings.isOfBase,
        ...change,
      } as const;
      if (standing && purpose === 'check') keepStanding(standing, occasion, session);
      return {
        report: await fullReport(occasion, session, { subject, options }),
        registry: session.registry,
      };
    });
  const judgeByBase = async (): Promise<Run> =>
    judgeBy(baseSettings(subject, baseTree, options.config), 'what-if');

  const { report, registry } = await judgeBy(standing?.settings ?? inForce, 'check');
  const edited = editedSettings(change.changedPaths, [configPath, ...registry.pluginFiles]);
  if (edited.length === 0) return announced({ report, registry });
  const notice = obeysBase
    ? ignoredEditsNotice(edited)
    : appliedEditsNotice(edited, report, (await judgeByBase().catch(ignoreBadSettings))?.report);
  return announced({ report: { ...report, notices: [notice, ...report.notices] }, registry });
}

function standingReportFor(
  { repository }: Subject,
  base: Tree,
  settings: Settings,
  options: CheckOptions,
): StandingReport | undefined {
  if (!canStand(options)) return undefined;
  const trusted = options.pluginsFrom && resolveCommit(repository, options.pluginsFrom);
  return new StandingReport(quickStorage(repository, options), [base.id, trusted], settings, options);
}

/** Audits one commit, or the work tree, for everything that is already broken. */
export async function scan(options: RunOptions = {}): Promise<Report> {
  const subject = openSubject(options);
  const settings = headSettings(subject, options.config);
  const { fullReport, inSession } = await loadStages();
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

/** @internal Stitchgate's own commands use it, and its shape is free to change. */
export interface Inspection {
  analysis: Analysis;
  config: Config;
  registry: Registry;
}

/** @internal Lends the graph of one commit, or of the work tree, to `look`. */
export async function inspect<Result>(
  options: RunOptions,
  look: (inspection: Inspection) => Result,
): Promise<Result> {
  const subject = openSubject(options);
  const { inSession } = await loadStages();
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
