// The parts that every finding about a read has in common.
import type { Need, Rule } from '../../api/index.js';
import { MAY_NOT_RUN } from '../../code/doubts.js';
import { variableOf } from '../../judge/graph.js';
import type { Binding, Service } from '../../model/binding.js';
import type { Demand, Offer } from '../../model/contract.js';
import type { Supply } from '../../model/deployment.js';
import { corroborated, type Doubt } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';

export interface Reading extends Demand {
  read: Read;
}

export interface Supplied extends Offer {
  supply: Supply;
}

const HOW_READ: Record<Need, string> = {
  required: 'and fails without it',
  nullable: 'with no fallback',
  optional: 'and carries on without it',
};

export type Draft = Omit<Candidate, 'key' | 'message' | 'remedy'>;

/** `wasMet`: the deployment supplied this very read at base, which bears out a guess about the code that it runs. */
export function draftFor(rule: Rule, service: Service, read: Read, wasMet = false): Draft {
  const { deployment, binding } = service;
  const ofBinding = wasMet ? binding.doubts.map(corroborated) : binding.doubts;
  return {
    rule: rule.id,
    level: rule.level,
    state: 'new',
    name: read.name,
    // A command that the deployment itself spells out runs whatever image it was bound to.
    doubts: [...(read.baked === false ? [] : ofBinding), ...doubtsOfRead(read, binding)],
    locations: [
      { role: 'consumer', ...read.site },
      { role: 'deployment', ...deployment.site },
    ],
    chain: [
      stepAt(deployment.site, `${deployment.label} has no \`${read.name}\``),
      ...binding.evidence,
      ...(read.via ?? []),
      stepAt(read.site, `reads \`${read.name}\` ${HOW_READ[read.need]}`),
    ],
    providers: [variableOf(service, read), deployment.id],
    consumers: [fileId(read.site.path)],
    deployments: [deployment.label],
  };
}

/** The doubt that an option's guard gives ends where the deployment passes that option. */
function doubtsOfRead({ doubts = [], sureWith }: Read, { options = [] }: Binding): Doubt[] {
  const isSure = sureWith?.every((option) => options.includes(option));
  const settled = isSure ? doubts.findIndex(({ code }) => code === MAY_NOT_RUN.code) : -1;
  return doubts.filter((_, position) => position !== settled);
}
