// `explain <finding id>`.
import type { Finding, Report, Rule, Step } from '../../api/index.js';
import type { Service } from '../../model/binding.js';
import { confidenceOf } from '../../model/doubt.js';
import { UsageError } from '../../model/errors.js';
import { similarity } from '../../model/spelling.js';

const LISTED_NEAREST = 5;

/** Why a deployment is believed to run the code that it does. */
export interface BindingExplanation {
  deployment: string;
  code: string[];
  confidence: number;
  evidence: Step[];
  /** Why no code was found, where none was. */
  unbound?: string;
}

export interface FindingExplanation {
  finding: Finding;
  rule?: Rule;
  verdict: string;
  bindings: BindingExplanation[];
}

/** The finding with this id, or the only one whose id starts so. Suppressed ones count. */
export function findingIn({ findings, suppressed }: Report, id: string): Finding {
  const all = [...findings, ...suppressed];
  const matching = all.filter((finding) => finding.id.startsWith(id));
  const [first] = matching;
  if (first && matching.every((finding) => finding.id === first.id)) return first;
  const listed = (some: Finding[]): string =>
    some
      .slice(0, LISTED_NEAREST)
      .map((finding) => `${finding.id} (${finding.rule} ${finding.name})`)
      .join(', ');
  if (first) {
    throw new UsageError(`Several findings start with \`${id}\`.`, `Give one of ${listed(matching)}.`);
  }
  const likeness = (finding: Finding): number =>
    Math.max(similarity(id, finding.id), similarity(id, finding.name));
  const nearest = all.toSorted((a, b) => likeness(b) - likeness(a));
  throw new UsageError(
    `This change has no finding \`${id}\`.`,
    `${nearest.length > 0 ? `The nearest are ${listed(nearest)}. ` : ''}Give the --base and --head that \`check\` had, or two ids to explain a link.`,
  );
}

/** `services` are those of the change's head. */
export function explainFinding(finding: Finding, report: Report, services: Service[]): FindingExplanation {
  return {
    finding,
    rule: report.rules.find(({ id }) => id === finding.rule),
    verdict: verdictOn(finding, report),
    bindings: services
      .filter(({ deployment }) => finding.deployments.includes(deployment.label))
      .map(({ deployment, binding: { scope, doubts, evidence, unbound } }) => ({
        deployment: deployment.label,
        code: scope?.entries.length ? scope.entries.map(({ path }) => path) : (scope?.paths ?? []),
        confidence: confidenceOf(doubts),
        evidence,
        unbound,
      })),
  };
}

function verdictOn(finding: Finding, { suppressed }: Report): string {
  const silenced = suppressed.find((one) => one === finding);
  if (silenced) return `It does not block, because it is suppressed: ${silenced.reason}`;
  if (finding.blocking) return `It blocks: the change brought this ${finding.level}.`;
  if (finding.state === 'existing') return 'It does not block, because it was there before the change.';
  if (finding.demoted) {
    return `It does not block, because of the doubt \`${finding.doubts[0]?.code ?? ''}\`, which makes this error a warning.`;
  }
  return finding.level === 'error'
    ? 'It does not block, because `fail_on` is `never`.'
    : `It does not block, because it is a ${finding.level}.`;
}
