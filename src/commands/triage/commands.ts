// What the triage commands do. The CLI loads this only when one of them runs.
import type { CheckOptions, RunOptions } from '../../api/index.js';
import { recordFeedback } from '../../config/feedback.js';
import { check, inspect } from '../../engine/run.js';
import { withServed } from '../../judge/served.js';
import type { Feedback } from '../../model/config.js';
import type { WalkOptions } from '../../model/traversal.js';
import { calibrate } from './calibrate.js';
import { explainFinding, findingIn } from './explain-finding.js';
import { explainPair } from './explain-pair.js';
import { feedbackOn } from './feedback.js';
import { radiusOf } from './radius.js';
import { calibrationLines } from './text/calibration.js';
import { findingLines, pairLines, whyNotLines } from './text/explanations.js';
import { radiusLines } from './text/radius.js';
import { workbenchFor } from './workbench.js';

/** A command's result for scripts and for people. Neither is yet safe to print. */
export interface Answer {
  data: object;
  lines: string[];
}

export async function explainLink(a: string, b: string, options: RunOptions): Promise<Answer> {
  const data = await inspect(options, (inspection) => explainPair(a, b, workbenchFor(inspection)));
  return { data, lines: pairLines(data) };
}

export async function explainWhyNot(a: string, b: string, options: RunOptions): Promise<Answer> {
  const data = await inspect(options, (inspection) => explainPair(a, b, workbenchFor(inspection)));
  return { data, lines: whyNotLines(data) };
}

export async function explainFindingById(id: string, options: CheckOptions): Promise<Answer> {
  const report = await check(options);
  const finding = findingIn(report, id);
  const services =
    finding.deployments.length > 0 ? await inspect(options, ({ analysis }) => analysis.services) : [];
  const data = explainFinding(finding, report, services);
  return { data, lines: findingLines(data) };
}

export async function blastRadius(
  ids: string[],
  options: RunOptions & WalkOptions & { showLow?: boolean },
): Promise<Answer> {
  const data = await inspect(options, ({ analysis, registry }) =>
    radiusOf(
      withServed(analysis, registry.contracts, new Set(analysis.project.filesUnder(''))).graph,
      ids,
      options,
    ),
  );
  return { data, lines: radiusLines(data) };
}

export async function giveFeedback(
  ends: [string, string],
  verdict: Feedback['verdict'],
  options: RunOptions,
): Promise<Answer> {
  const feedback = await inspect(options, (inspection) =>
    feedbackOn(ends, verdict, workbenchFor(inspection)),
  );
  const { path, replaced } = recordFeedback(options.repo, feedback);
  const effect = verdict === 'confirmed' ? 'counts as certain' : 'is dropped';
  const lines = [
    `${feedback.source} → ${feedback.target} is ${verdict}, and ${effect} from now on.`,
    `Recorded in ${path}${replaced ? ', in place of an earlier verdict' : ''}. Commit that file.`,
  ];
  return { data: { ...feedback, path, replaced }, lines };
}

export async function calibrateThresholds(targetPrecision: number, options: RunOptions): Promise<Answer> {
  const data = await inspect(options, ({ analysis, config }) => calibrate(analysis, config, targetPrecision));
  return { data, lines: calibrationLines(data) };
}
