import type { Rule } from '../api/finding.js';
import type { Coverage, Finding, Report, Site, Verdict } from '../api/index.js';
import type { Comparison } from '../model/analysis.js';
import { bandOf } from '../model/band.js';
import { compareText, isDefined } from '../model/collections.js';
import type { Config } from '../model/config.js';
import { digest } from '../model/digest.js';
import { confidenceOf } from '../model/doubt.js';
import { LEVEL_RANK, type Candidate } from '../model/finding.js';
import { anchorFinder } from './anchor.js';
import { mergeCandidates } from './merge.js';
import { suppressCommand, suppressEntry } from './suppress-command.js';
import { sift } from './suppress.js';
import { applyThresholds } from './thresholds.js';

export interface Ruling extends Pick<Report, 'verdict' | 'findings' | 'suppressed' | 'notices'> {
  /** The candidates that no setting silenced. */
  kept: Candidate[];
}

/** Turns what the checks found into findings and a verdict. */
export function gate(
  candidates: Candidate[],
  comparison: Comparison,
  mode: Report['mode'],
  rules: Rule[],
): Ruling {
  const { config, versions } = comparison;
  const levelled = candidates.map((candidate) => applyThresholds(candidate, config, rules)).filter(isDefined);
  const { kept, suppressed, notices } = sift(levelled, comparison);
  const anchorOf = anchorFinder(versions);
  const counts = ({ state, level }: Pick<Finding, 'state' | 'level'>): boolean =>
    level !== 'note' && (state === 'new' || mode === 'scan');
  const fails = (candidate: Candidate): boolean =>
    config.gate.failOn !== 'never' &&
    counts(candidate) &&
    LEVEL_RANK[candidate.level] >= LEVEL_RANK[config.gate.failOn];
  const findingOf = (candidate: Candidate, blocking: boolean): Finding =>
    publicFinding(candidate, anchorOf(candidate), blocking);
  const findings = mergeCandidates(kept)
    .map((candidate) => findingOf(candidate, fails(candidate)))
    .sort(byImportance);
  return {
    verdict: verdictOf(findings.filter(counts)),
    findings,
    suppressed: mergeCandidates(suppressed)
      .map((candidate) => ({ ...findingOf(candidate, false), reason: candidate.reason }))
      .sort(byImportance),
    notices,
    kept,
  };
}

export function withCoverage(verdict: Verdict, { complete }: Coverage, { gate: settings }: Config): Verdict {
  return !complete && settings.unchecked === 'fail' && settings.failOn !== 'never' ? 'block' : verdict;
}

/** Field by field, so that nothing that a check adds to its candidate becomes public. */
function publicFinding(candidate: Candidate, anchor: Site, blocking: boolean): Finding {
  const confidence = confidenceOf(candidate.doubts);
  return {
    id: digest(`${candidate.rule} ${candidate.key}`).slice(0, 12),
    rule: candidate.rule,
    level: candidate.level,
    state: candidate.state,
    name: candidate.name,
    message: candidate.message,
    remedy: candidate.remedy,
    confidence,
    doubts: candidate.doubts.map(({ code, message }) => ({ code, message })),
    demoted: candidate.demoted,
    locations: candidate.locations,
    chain: candidate.chain,
    providers: candidate.providers,
    consumers: candidate.consumers,
    deployments: candidate.deployments,
    renamedTo: candidate.renamedTo,
    didYouMean: candidate.didYouMean,
    snippet: candidate.snippet,
    score: candidate.score,
    band: bandOf(confidence),
    anchor,
    blocking,
    suppress: blocking ? suppressCommand(candidate) : undefined,
    suppression: suppressEntry(candidate),
    fixes: [],
  };
}

function verdictOf(counted: Finding[]): Verdict {
  if (counted.some(({ blocking }) => blocking)) return 'block';
  return counted.length > 0 ? 'warn' : 'pass';
}

function byImportance(a: Finding, b: Finding): number {
  return (
    Number(b.state === 'new') - Number(a.state === 'new') ||
    LEVEL_RANK[b.level] - LEVEL_RANK[a.level] ||
    b.confidence - a.confidence ||
    compareText(a.name, b.name) ||
    compareText(a.anchor.path, b.anchor.path) ||
    compareText(a.id, b.id)
  );
}
