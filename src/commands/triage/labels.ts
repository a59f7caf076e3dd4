// What people's verdicts and suppressions say about inferred links.
import type { Edge } from '../../api/index.js';
import { isAbout } from '../../judge/names/declared.js';
import type { Analysis } from '../../model/analysis.js';
import { uniqueBy } from '../../model/collections.js';
import type { Config, Feedback } from '../../model/config.js';
import { withoutScope } from '../../model/graph.js';
import { suppressionOfLink } from '../../model/suppressions.js';

export interface Label {
  isRight: boolean;
  origin: 'feedback' | 'suppression';
  rule: string;
  score: number;
  signals: string[];
}

/** `unscored` counts the verdicts on pairs that no rule proposes, which say nothing about precision. */
export function labelsOf(analysis: Analysis, config: Config): { labels: Label[]; unscored: number } {
  const proposed = analysis.linksUnder({ ...config, links: [], feedback: [], suppressions: [] });
  const judged = config.feedback.flatMap((verdict) => labelOfVerdict(verdict, proposed));
  const silenced = proposed.filter(
    (link) => suppressionOfLink(link, config) && !config.feedback.some((verdict) => isAbout(verdict, link)),
  );
  // One mistaken pair of names is one label, however many files read the variable.
  const mistakes = uniqueBy(silenced, ({ from, to }) => `${withoutScope(from)} ${withoutScope(to)}`);
  return {
    labels: [
      ...judged,
      ...mistakes.map((link): Label => ({ ...scoringOf(link), isRight: false, origin: 'suppression' })),
    ],
    unscored: config.feedback.length - judged.length,
  };
}

/** A verdict that was written by hand has no score, and takes that of the link as it is proposed now. */
function labelOfVerdict(feedback: Feedback, proposed: Edge[]): Label[] {
  const { verdict, rule, score, signals = [] } = feedback;
  const outcome = { isRight: verdict === 'confirmed', origin: 'feedback' } as const;
  if (rule !== undefined && score !== undefined) return [{ ...outcome, rule, score, signals }];
  const link = proposed.find((one) => isAbout(feedback, one));
  return link ? [{ ...outcome, ...scoringOf(link) }] : [];
}

function scoringOf({ rule, confidence, score }: Edge): Pick<Label, 'rule' | 'score' | 'signals'> {
  return { rule, score: confidence, signals: score?.signals.map(({ name }) => name) ?? [] };
}
