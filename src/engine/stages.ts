// The parsers, linkers and checks, behind one import that a run makes only once it needs them.
import type { CheckOptions, Report, RunOptions } from '../api/index.js';
import { fullReport, isFederated } from '../extensions/federation/run/dispatch.js';
import type { Draft } from '../fix/draft.js';
import { repair, withFixes, type Repair } from '../fix/fixes.js';
import type { Subject } from '../source/subject.js';
import type { Change } from './change.js';
import { Drafts } from './drafts.js';
import { retries } from './incremental/indexing.js';
import { inputOf } from './incremental/inputs.js';
import type { StandingReport } from './incremental/standing-report.js';
import { BUILT_IN, type Registry } from './registry.js';
import { reportOn, type Occasion } from './reporting.js';
import { inSession, type Purpose, type Session } from './session.js';
import type { Settings } from './settings.js';

export { inSession };

export interface Run {
  report: Report;
  registry: Registry;
}

export function judge(
  change: Change,
  settings: Settings,
  options: CheckOptions & { purpose: Purpose },
  standing?: StandingReport,
): Promise<Run> {
  return withDraft(change, { settings, options, standing }, async (draft, registry) => ({
    report: options.purpose === 'check' ? await withFixes(draft) : draft.report,
    registry,
  }));
}

export function repairChange(
  change: Change,
  settings: Settings,
  options: CheckOptions & { unsafe?: boolean },
): Promise<Repair> {
  return withDraft(change, { settings, options: { ...options, purpose: 'check' } }, (draft) =>
    repair(draft, options.unsafe ?? false),
  );
}

interface Terms {
  settings: Settings;
  options: CheckOptions & { purpose: Purpose };
  standing?: StandingReport;
}

/** The base is analysed once, however many drafts are judged against it. */
function withDraft<Result>(
  change: Change,
  { settings, options, standing }: Terms,
  use: (draft: Draft, registry: Registry) => Promise<Result>,
): Promise<Result> {
  const drafts = new Drafts(change);
  const { subject } = drafts;
  const { baseTree, given, commits } = change;
  return inSession(subject, settings, { ...options, given }, async (session) => {
    const { analyser } = session;
    const base = await analyser.loading(() => analyser.analyse(baseTree));
    const draft = await drafts.draft(async ({ edits, ...rest }) => {
      const head = await analyser.loading(() => analyser.analyseChange(base, edits));
      const occasion: Occasion = {
        mode: 'check',
        base,
        head,
        obeysBase: settings.isOfBase,
        commits,
        ...rest,
      };
      if (standing && edits === change.edits) keepStanding(standing, occasion, session);
      return { report: await fullReport(occasion, session, { subject, options }), head };
    });
    return use(draft, session.registry);
  });
}

/** An audit is a comparison of one commit with itself. */
export function audit(subject: Subject, settings: Settings, options: RunOptions): Promise<Run> {
  return inSession(subject, settings, { ...options, purpose: 'scan' }, async (session) => {
    const head = await session.analyser.loading(() => session.analyser.analyse(subject.tree));
    const occasion: Occasion = {
      mode: 'scan',
      commits: { head: subject.commit },
      base: head,
      head,
      changedPaths: new Set(),
      versions: () => undefined,
    };
    return { report: await fullReport(occasion, session, { subject, options }), registry: session.registry };
  });
}

/** Stores the report of no change to this base, where that depends on nothing but the base and the settings. */
function keepStanding(standing: StandingReport, occasion: Occasion, session: Session): void {
  const { analyser, config, registry } = session;
  if (registry !== BUILT_IN || isFederated(config, {}) || standing.isStored()) return;
  const head = analyser.analyseChange(occasion.base, new Map());
  const report = reportOn({ ...occasion, head, changedPaths: new Set() }, session);
  const lacksBlobs = [occasion.base, head].some(({ project }) => !project.isReusable);
  if (lacksBlobs || retries(head.project.index).size > 0) return;
  const inputs = head.project.inputs();
  // A report names the skipped files and the gaps that the change touches.
  for (const { path } of [...report.skipped, ...head.gaps]) inputs.add(inputOf('contents', path));
  const stats = { ...report.stats, parsed: 0, cached: report.stats.files };
  standing.remember({ ...report, stats }, inputs, config);
}
