// What GitHub workflows refer to: local actions and reusable workflows, their inputs, jobs and outputs.
import type { Rule } from '../../api/index.js';
import { lackFinding, lossFinding, type Wording } from '../../judge/evidence.js';
import { movedTo, nearestPath } from '../../judge/files.js';
import { guessRename } from '../../judge/rename.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Loss, Offer } from '../../model/contract.js';
import { fileId } from '../../model/graph.js';
import { workflowFactsParser } from './facts.js';
import { workflowTerms, type Reference } from './terms.js';

const RULES: Record<Reference['about'], Rule> = {
  callee: {
    id: 'workflow-callee-missing',
    level: 'error',
    summary: 'A workflow calls a local action or workflow that does not exist.',
    help: 'GitHub rejects the caller, or fails the step, the next time that it runs, which may be at a release. Update `uses`, or restore the file.',
  },
  input: {
    id: 'workflow-input-mismatch',
    level: 'error',
    summary: 'A call passes an input or secret that is not declared, or lacks one that is required.',
    help: 'GitHub rejects such a call of a reusable workflow. An action runs, but without the value, so that is a warning. Make the call and the declaration agree.',
  },
  job: {
    id: 'workflow-job-missing',
    level: 'error',
    summary: 'A job needs a job that its workflow does not have.',
    help: 'GitHub rejects the whole workflow. Update `needs`, or restore the job.',
  },
  output: {
    id: 'workflow-output-missing',
    level: 'error',
    summary: 'An expression reads an output that no step or job sets.',
    help: 'GitHub puts an empty string in its place and carries on, so steps are skipped or run with nothing. Set the output, or update the expression.',
  },
};

export const workflows: Contract<Analysis, Reference> = {
  kind: 'workflows',
  rules: Object.values(RULES),
  parsers: [workflowFactsParser],
  units: wholeRepository,
  offers: ({ project }) => project.ask(workflowTerms, null).offers,
  demands: ({ project }) => project.ask(workflowTerms, null).demands,
  lost: (loss) => [lossFinding(loss, wordingOf(loss.demand), replacementOf(loss))],
  missing(lack) {
    const { demand, now } = lack;
    const near = demand.about === 'callee' ? now.project.ask(nearestPath, demand.name) : null;
    return [{ ...lackFinding(lack, wordingOf(demand), fileId(demand.name)), didYouMean: near ?? undefined }];
  },
};

function wordingOf({ about, message, remedy }: Reference): Wording {
  return { rule: RULES[about], message, remedy };
}

function replacementOf(loss: Loss<Analysis, Reference>): Offer | undefined {
  const { demand, lost, comparison } = loss;
  if (demand.about === 'callee') return movedTo(comparison, lost.site.path);
  const scopeOf = ({ id, name }: Offer): string => id.slice(0, -name.length);
  const siblings = loss.newcomers().filter((other) => scopeOf(other) === scopeOf(lost));
  return guessRename(lost, siblings);
}
