// The offers and demands of one workflow or action.
import type { Need, Site } from '../../api/index.js';
import type { Demand, Offer } from '../../model/contract.js';
import { fileId } from '../../model/graph.js';
import { childOf, resolvePath } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { isUntracked } from '../../judge/files.js';
import { isWorkflowPath } from '../../syntax/workflow/workflow.js';
import {
  silentScriptParser,
  workflowFactsParser,
  type Call,
  type JobFacts,
  type Named,
  type OutputUse,
  type Producer,
  type WorkflowFacts,
} from './facts.js';

export interface Reference extends Demand {
  about: 'callee' | 'input' | 'job' | 'output';
  /** What is wrong where nothing meets it. */
  message: string;
  remedy: string;
}

export interface Terms {
  offers: Offer[];
  demands: Reference[];
}

/** Stands for each name of something that cannot be seen into. */
const ANY = '*';
const ACTION_FILES = ['action.yml', 'action.yaml', 'Dockerfile'];

export const workflowTerms = defineQuery('workflow-terms', (project): Terms => {
  const all = project.filesOf(workflowFactsParser).flatMap((path) => {
    const facts = project.facts(workflowFactsParser, path);
    return facts?.jobs.map((job) => jobTerms(project, facts, job)) ?? [];
  });
  return joined(all);
});

function joined(all: Partial<Terms>[]): Terms {
  return {
    offers: all.flatMap(({ offers = [] }) => offers),
    demands: all.flatMap(({ demands = [] }) => demands),
  };
}

/** GitHub ignores case in ids and in the names of inputs and outputs. */
function keyOf(...parts: string[]): string {
  return parts.join(' ').toLowerCase();
}

function offer({ name, site }: Named, ...scope: string[]): Offer {
  return { keys: [keyOf(...scope, name)], id: `${fileId(site.path)}#${keyOf(...scope, name)}`, name, site };
}

function demand(
  { name, site }: Named,
  scope: string[],
  rest: Pick<Reference, 'about' | 'identity' | 'message' | 'remedy'> & { need?: Need },
): Reference {
  const keys = [keyOf(...scope, name), keyOf(...scope, ANY)];
  return { keys, name, site, consumer: fileId(site.path), need: 'required', ...rest };
}

function jobTerms(project: Project, workflow: WorkflowFacts, job: JobFacts): Terms {
  const { path } = job.site;
  const outputsOf = (producer: Producer, ...scope: string[]): Offer[] => {
    const callee = producer.call && calleeOf(project, producer.call);
    const isSilent = (script: string): boolean =>
      project.facts(silentScriptParser, resolvePath('', script) ?? '') !== undefined;
    const written = (producer.scripts ?? []).every(isSilent) ? producer.outputs : undefined;
    const outputs = written ?? callee?.facts?.signature?.outputs ?? [{ name: ANY, site: producer.site }];
    return outputs.map((output) => offer(output, path, ...scope, producer.name));
  };
  const own: Terms = {
    offers: [
      offer(job, path, 'job'),
      ...outputsOf(job, 'jobs'),
      ...job.steps.filter(({ name }) => name !== '').flatMap((step) => outputsOf(step, 'steps', job.name)),
    ],
    demands: [
      ...job.needs.map((need) =>
        demand(need, [path, 'job'], {
          about: 'job',
          identity: `needs ${need.name}`,
          message: `A job needs \`${need.name}\`, but ${path} has no such job.`,
          remedy: `Update \`needs\` in ${path}.`,
        }),
      ),
      ...job.uses.map((use) => outputDemand(use, job, workflow)),
    ],
  };
  return joined([own, ...[job, ...job.steps].map(({ call }) => (call ? callTerms(project, call) : {}))]);
}

function outputDemand(use: OutputUse, job: JobFacts, workflow: WorkflowFacts): Reference {
  const { context, id, name, site } = use;
  const isNamed = (other: Named): boolean => keyOf(other.name) === keyOf(id);
  const isOutOfReach = context === 'needs' && !isUpstream(id, job, workflow);
  const producers = context === 'steps' ? job.steps : workflow.jobs;
  const noun = context === 'steps' ? 'step' : 'job';
  const lack = producers.some(isNamed)
    ? `the ${noun} \`${id}\` has no such output`
    : `there is no ${noun} \`${id}\``;
  const scope = context === 'steps' ? ['steps', job.name] : [isOutOfReach ? 'unneeded' : 'jobs'];
  return demand(use, [site.path, ...scope, id], {
    about: 'output',
    identity: `${id} ${name}`,
    need: use.toleratesEmpty || feedsNothing(use, job, workflow) ? 'optional' : 'required',
    message: `\`${context}.${id}.outputs.${name}\` is always empty: ${isOutOfReach ? `its job does not need \`${id}\`` : lack}.`,
    remedy: `Set the output \`${name}\`, or update the expression in ${site.path}.`,
  });
}

/** Only what a job needs directly is documented to be there, so the rest is given the benefit of the doubt. */
function isUpstream(id: string, job: JobFacts, { jobs }: WorkflowFacts): boolean {
  const needed = new Set(job.needs.map(({ name }) => keyOf(name)));
  for (const one of needed) {
    for (const { name } of jobs.find((other) => keyOf(other.name) === one)?.needs ?? []) {
      needed.add(keyOf(name));
    }
  }
  return needed.has(keyOf(id));
}

/** It only fills an output of its job that nothing reads. */
function feedsNothing({ site }: OutputUse, job: JobFacts, { jobs }: WorkflowFacts): boolean {
  const filled = job.outputs?.find((output) => output.site.line === site.line);
  const reads = ({ id, name }: OutputUse): boolean => keyOf(id, name) === keyOf(job.name, filled?.name ?? '');
  return filled !== undefined && !jobs.some(({ uses }) => uses.some(reads));
}

function calleeOf(project: Project, { name }: Call): { site: Site; facts?: WorkflowFacts } | undefined {
  const target = resolvePath('', name);
  if (target === undefined) return undefined;
  const files = /\.ya?ml$/.test(target) ? [target] : ACTION_FILES.map((file) => childOf(target, file));
  const path = files.find((file) => project.kindOf(file) === 'file');
  return path === undefined
    ? undefined
    : { site: { path, line: 1 }, facts: project.facts(workflowFactsParser, path) };
}

function callTerms(project: Project, call: Call): Terms {
  const target = resolvePath('', call.name) ?? '';
  const callee = calleeOf(project, call);
  const isWorkflow = isWorkflowPath(target);
  const { path } = call.site;
  const named = { name: target || '.', site: call.site };
  const isCallable = callee !== undefined && (!callee.facts || callee.facts.signature !== undefined);
  const lack = callee ? 'which has no `workflow_call` trigger' : 'which is not in the repository';
  const wanted = demand(named, ['callee'], {
    about: 'callee',
    identity: named.name,
    message: `${path} calls \`${named.name}\`, ${lack}.`,
    remedy: `Update \`uses\` in ${path}, or restore \`${named.name}\`.`,
  });
  // An action is read from the workspace, into which a step may have checked out anything.
  const isInView =
    isWorkflow ||
    (target.startsWith('.github/') && isWorkflowPath(path) && !project.ask(isUntracked, target));
  const openings = isInView ? [] : [{ site: call.site, reason: 'a step may check it out' }];
  return joined([
    {
      offers: isCallable ? [offer({ ...named, site: callee.site }, 'callee')] : [],
      demands: [{ ...wanted, openings }],
    },
    ...(['inputs', 'secrets'] as const).map((kind) => parameterTerms(call, callee?.facts, kind, isWorkflow)),
  ]);
}

/** GitHub rejects a workflow whose call does not fit. An action is only warned about. */
function parameterTerms(
  call: Call,
  callee: WorkflowFacts | undefined,
  kind: 'inputs' | 'secrets',
  isWorkflow: boolean,
): Partial<Terms> {
  const [passed, declared] = [call[kind], callee?.signature?.[kind]];
  if (!passed || !declared) return {};
  const target = resolvePath('', call.name) ?? '';
  const noun = kind.slice(0, -1);
  const common = { about: 'input', need: isWorkflow ? 'required' : 'optional' } as const;
  const isPassed = ({ name }: Named): boolean => passed.some((one) => keyOf(one.name) === keyOf(name));
  const unknown = passed.map((one) =>
    demand(one, [target, kind], {
      ...common,
      identity: `${target} ${noun} ${one.name}`,
      message: `\`${target}\` is passed the ${noun} \`${one.name}\`, which it does not declare.`,
      remedy: `Declare \`${one.name}\` in ${target}, or stop passing it in ${call.site.path}.`,
    }),
  );
  const lacking = declared
    .filter((one) => one.isRequired && !isPassed(one))
    .map(({ name }) =>
      demand({ name, site: call.site }, ['unpassed'], {
        ...common,
        identity: `${target} unpassed ${noun} ${name}`,
        message: `\`${target}\` requires the ${noun} \`${name}\`, which a call does not pass.`,
        remedy: `Pass \`${name}\` in ${call.site.path}, or make it optional.`,
      }),
    );
  return { offers: declared.map((one) => offer(one, target, kind)), demands: [...unknown, ...lacking] };
}
