// What a suppression matches.
import type { Edge, NodeId } from '../api/index.js';
import type { Config, Suppression } from './config.js';
import type { Candidate } from './finding.js';
import { matchesId } from './id-pattern.js';

type Link = Pick<Edge, 'from' | 'to' | 'rule'>;

/** The suppression in force that says an inferred link is no link, if there is one. */
export function suppressionOfLink(link: Link, { suppressions, today }: Config): Suppression | undefined {
  return suppressions.find((one) => !hasExpired(one, today) && matchesLink(one, link));
}

/** A suppression that names no rule is left to the gate, which counts what it silences. */
export function withoutGateSuppressions(config: Config): Config {
  const suppressions = config.suppressions.filter(({ rule }) => rule !== undefined);
  return suppressions.length === config.suppressions.length ? config : { ...config, suppressions };
}

export function hasExpired({ expires }: Pick<Suppression, 'expires'>, today: string): boolean {
  return expires !== undefined && expires < today;
}

export function matchesLink(suppression: Suppression, { from, to, rule }: Link): boolean {
  return (suppression.rule ?? rule) === rule && joins(suppression, [from], [to]);
}

/** Once a loss is merged, the same break shows under another rule. What silenced it goes on doing so. */
const RULE_ONCE_MERGED = new Map([['env-provider-removed', 'env-read-unsupplied']]);

export function matchesCandidate(suppression: Suppression, candidate: Candidate): boolean {
  const { rule = candidate.rule } = suppression;
  const isItsRule =
    rule === candidate.rule ||
    (candidate.state === 'existing' && RULE_ONCE_MERGED.get(rule) === candidate.rule);
  if (!isItsRule) return false;
  const { providers, consumers } = candidate;
  if (joins(suppression, providers, consumers)) return true;
  // A variable can also be named with its deployment, or with where its value came from.
  const origins = providers.filter((id) => !isVariable(id));
  return !isSweeping(suppression) && joins(suppression, providers.filter(isVariable), origins);
}

export function isVariable(id: NodeId): boolean {
  return id.startsWith('env:');
}

function joins({ sourcePattern, targetPattern }: Suppression, left: NodeId[], right: NodeId[]): boolean {
  const has = (ids: NodeId[], pattern: string): boolean => ids.some((id) => matchesId(pattern, id));
  return (
    (has(left, sourcePattern) && has(right, targetPattern)) ||
    (has(left, targetPattern) && has(right, sourcePattern))
  );
}

/** `env:*_ID` with `infra:*` is about matching by name. It must not hide what Terraform visibly supplied. */
function isSweeping({ sourcePattern, targetPattern }: Suppression): boolean {
  const patterns = [sourcePattern, targetPattern];
  return patterns.every((one) => one.includes('*')) && patterns.some((one) => /^\w+:\*+$/.test(one));
}
