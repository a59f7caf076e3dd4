// The library's entry points. The CLI and the Action are shells around these.
import type { CheckOptions, Notice, Report, RunOptions } from '../api/index.js';
import type { Repair } from '../fix/fixes.js';
import type { Analysis } from '../model/analysis.js';
import type { Config } from '../model/config.js';
import { UsageError } from '../model/errors.js';
import { resolveCommit } from '../source/repository.js';
import { openSubject, type Subject } from '../source/subject.js';
import { quickStorage } from './cache.js';
import { changeOf, openSides, type Change, type ChangeSides } from './change.js';
import { canStand, StandingReport } from './incremental/standing-report.js';
import { appliedEditsNotice, editedSettings, ignoredEditsNotice } from './policy.js';
import type { Registry } from './registry.js';
import { baseSettings, headSettings, trackedPathOf, type Settings } from './settings.js';
import type * as Stages from './stages.js';

const loadStages = (): Promise<typeof Stages> => import('./stages.js');

/** Judges a change: what it took away that is still needed, and what it needs that does not exist. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  return checkSides(openSides(options), options);
}

/** @internal `check`, for a change that is already open, in git or in memory. */
export async function checkSides(sides: ChangeSides, options: CheckOptions): Promise<Report> {
  const change = changeOf(sides, options);
  const { subject, baseTree, changedPaths } = change;
  const settings = settingsOf(change, options);
  const configPath = trackedPathOf(subject, baseTree, options.config);

  const standing = standingReportFor(change, settings, options);
  const editsSettings = editedSettings(changedPaths, [configPath]).length > 0;
  const known = editsSettings ? undefined : standing?.recall(change.edits);
  if (known) return { ...known, commits: change.commits };

  const { judge } = await loadStages();
  const run = await judge(change, standing?.settings ?? settings, { ...options, purpose: 'check' }, standing);
  const edited = editedSettings(changedPaths, [configPath, ...run.registry.pluginFiles]);
  if (edited.length === 0) return announced(run);
  const notice = settings.isOfBase
    ? ignoredEditsNotice(edited)
    : appliedEditsNotice(edited, run.report, await reportUnderBase(change, options));
  return announced({ ...run, report: withNotice(run.report, notice) });
}

/** @internal Works out the fixes for a change, and writes nothing. */
export async function repairSides(
  sides: ChangeSides,
  options: CheckOptions & { unsafe?: boolean },
): Promise<Repair> {
  const change = changeOf(sides, options);
  const { repairChange } = await loadStages();
  return repairChange(change, settingsOf(change, options), options);
}

function settingsOf({ subject, baseTree }: Change, { configFrom, config }: CheckOptions): Settings {
  return configFrom === 'base' ? baseSettings(subject, baseTree, config) : headSettings(subject, config);
}

/** Audits one commit, or the work tree, for everything that is already broken. */
export async function scan(options: RunOptions = {}): Promise<Report> {
  return scanSubject(openSubject(options), options);
}

/** @internal `scan`, for a subject that is already open. */
export async function scanSubject(subject: Subject, options: RunOptions): Promise<Report> {
  const settings = headSettings(subject, options.config);
  const { audit } = await loadStages();
  return announced(await audit(subject, settings, options));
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
  look: (inspection: Inspection) => Result | Promise<Result>,
): Promise<Result> {
  return inspectSubject(openSubject(options), options, look);
}

/** @internal `inspect`, for a subject that is already open. */
export async function inspectSubject<Result>(
  subject: Subject,
  options: RunOptions,
  look: (inspection: Inspection) => Result | Promise<Result>,
): Promise<Result> {
  const { inSession } = await loadStages();
  return inSession(
    subject,
    headSettings(subject, options.config),
    { ...options, purpose: 'inspect' },
    async ({ analyser, config, registry }) =>
      look({ analysis: await analyser.loading(() => analyser.analyse(subject.tree)), config, registry }),
  );
}

function standingReportFor(
  { subject: { repository }, baseTree }: Change,
  settings: Settings,
  options: CheckOptions,
): StandingReport | undefined {
  if (!canStand(options)) return undefined;
  const trusted = options.pluginsFrom && resolveCommit(repository, options.pluginsFrom);
  return new StandingReport(quickStorage(repository, options), [baseTree.id, trusted], settings, options);
}

/** Undefined where the base's settings are bad: the change may be the very one that repairs them. */
async function reportUnderBase(change: Change, options: CheckOptions): Promise<Report | undefined> {
  const { judge } = await loadStages();
  try {
    const settings = baseSettings(change.subject, change.baseTree, options.config);
    return (await judge(change, settings, { ...options, purpose: 'what-if' })).report;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function withNotice(report: Report, notice: Notice): Report {
  return { ...report, notices: [notice, ...report.notices] };
}

async function announced({ report, registry }: Stages.Run): Promise<Report> {
  await registry.hooks.analysisComplete?.(report);
  return report;
}
