// The variables that the framework could not resolve, in any stage that the repository has settings for.
import type { Rule, Site } from '../../../api/index.js';
import { uniqueBy } from '../../../model/collections.js';
import { fileId } from '../../../model/graph.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { formatSite } from '../../../model/site.js';
import { isKeptOutOfGit } from '../../../syntax/gitignore.js';
import { Evaluator, type DeadEnd } from './variables.js';

export const VARIABLE_MISSING: Rule = {
  id: 'serverless-variable-missing',
  level: 'error',
  summary: 'A ${self:custom.…} or ${file(…)} variable refers to a setting that does not exist.',
  help: 'The Serverless Framework refuses to deploy a service with a variable that it cannot resolve. Restore the setting, change the reference, or give it a fallback.',
};

/** `usual` ran with the default stage, which may be only our guess, and `others` with a stage each. */
export function refusalsOf(project: Project, usual: Evaluator, others: Evaluator[]): Refusal[] {
  const isGuessed = usual.stages.size > 0 && !usual.stages.has(usual.stage());
  const deadEnds = [
    ...usual.deadEnds.filter(({ isComputed }) => !(isComputed && isGuessed)),
    // A stage that has settings of one kind need not be deployed with a file of every other.
    ...others.flatMap((one) => one.deadEnds).filter(({ address }) => address !== undefined),
  ];
  const everywhere = new Set(usual.missing.map(({ address }) => address));
  const inStages = others.flatMap((evaluator) =>
    evaluator.missing
      .filter(({ address }) => !everywhere.has(address))
      .map(({ address, site }) => missingKey(address, site, `the stage \`${evaluator.stage()}\``)),
  );
  const all = [...deadEnds.flatMap((deadEnd) => ofDeadEnd(project, deadEnd)), ...inStages];
  return uniqueBy(all, ({ message, site }) => `${message} ${formatSite(site)}`);
}

function missingKey(address: string, site: Site, holder: string): Refusal {
  return {
    rule: VARIABLE_MISSING.id,
    name: address.slice(address.lastIndexOf('.') + 1),
    site,
    message: `\`${address}\` is used, but ${holder} does not define it.`,
    remedy: `Define \`${address}\` for ${holder}, or give the variable a fallback.`,
  };
}

function ofDeadEnd(project: Project, { site, path, address }: DeadEnd): Refusal[] {
  if (address !== undefined) return [{ ...missingKey(address, site, path), related: [{ path, line: 1 }] }];
  // A file of settings is often written just before deploying, but not beside one that only adds an ending to its name.
  const lacksEnding = ['.yml', '.yaml', '.json'].some((ending) => project.kindOf(path + ending));
  if (!lacksEnding && (isKeptOutOfGit(project, path) || path.includes('node_modules/'))) return [];
  return [
    {
      rule: VARIABLE_MISSING.id,
      name: fileNameOf(path),
      target: fileId(path),
      site,
      message: `\`${path}\` does not exist, but a \`file()\` variable with no fallback reads it.`,
      remedy: `Add \`${path}\`, or update the variable.`,
      outside: lacksEnding ? undefined : { source: 'files', isAsked: true },
    },
  ];
}
