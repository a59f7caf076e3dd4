// The blast radius as people read it: each change with its effect, and each service once, with the reason.
import type { Band, Impact, Reached, Report } from '../api/index.js';
import { groupBy, isDefined, unique, type NonEmpty } from '../model/collections.js';
import { FILE_PREFIX, withoutScope } from '../model/graph.js';
import { SHOWN } from './selection.js';
import { firstOf } from './wording.js';

/** Changes that reach exactly the same places. */
export interface Radius {
  changes: NonEmpty<Impact>;
  dependents: Dependent[];
}

/** A service in all its environments, or something that belongs to no service. */
export interface Dependent {
  /** Such as "`Deployment api` reads it, in `dev`, `prod`". */
  text: string;
  /** The line that shows the reason, and the confidence in it. */
  at: Reached;
}

/** By the rule of the edge that reaches it, most telling first. */
const REASONS: [rules: string[], verb: string][] = [
  [['CodeToEnvRule', 'TableToCodeRule', 'QueryToCodeRule', 'TableToSourceRule', 'DbtRefRule'], 'reads'],
  [['AddressRule'], 'calls'],
  [['GrantRule'], 'is granted'],
  [['ResourceNameRule'], 'names'],
  [['VolumeMountRule'], 'mounts'],
  [['SelectorRule'], 'selects'],
  [['EnvVarToInfraRule', 'ConfigMapToEnvRule', 'K8sToSecretRule', 'EnvToDeploymentRule'], 'is given'],
  [['ImportRule'], 'imports'],
];
const EFFECTS = { delete: 'deleted', replace: 'replaced', update: 'updated' };
/** They only pass a value on, so they are named only where nothing else is reached. */
const PLUMBING = new Set(['local', 'variable', 'input']);
const RANK = { near: 0, far: 1, other: 2, sidecar: 3 };

export function radiiIn(band: Band, report: Report): Radius[] {
  const all = report.blastRadius
    .map((impact): Radius => ({ changes: [impact], dependents: dependentsOf(impact.downstream, band) }))
    .filter(({ dependents }) => dependents.length > 0);
  const alike = groupBy(all, ({ dependents }) =>
    dependents.map(({ text, at }) => `${text} ${at.confidence}`).join('\n'),
  );
  return [...alike.values()].map(([first, ...rest]) => ({
    changes: [...first.changes, ...rest.flatMap(({ changes }) => changes)],
    dependents: first.dependents,
  }));
}

/** What the files call it: `aws_sqs_queue.jobs` for `infra:aws_sqs_queue.jobs@prod`. */
export function nameOf({ id }: { id: string }): string {
  if (id.startsWith(FILE_PREFIX)) return id.slice(FILE_PREFIX.length);
  return withoutScope(id)
    .replace(/^[\w-]+:/, '')
    .replace('.input.', '.');
}

/** Such as "replaced" and " (`hash_key`)". */
export function effectOf({ effect, attributes }: Impact): [verb: string, detail: string] {
  return [EFFECTS[effect], attributes.length > 0 ? ` (${quoted(attributes)})` : ''];
}

/** Services that use it themselves, then those that use one of these, then the rest, and last the sidecars. */
function dependentsOf(all: Reached[], band: Band): Dependent[] {
  const byId = new Map(all.map((one) => [one.id, one]));
  const downstream = all.filter((one) => one.band === band);
  const telling = downstream.filter(({ type }) => !PLUMBING.has(type));
  const groups = groupBy(
    telling.length > 0 ? telling : downstream,
    (one) => one.service?.name ?? nameOf(one),
  );
  return [...groups]
    .map(([name, members]) => dependentOf(name, members, byId))
    .sort((a, b) => a.rank - b.rank);
}

function dependentOf(
  name: string,
  members: NonEmpty<Reached>,
  byId: Map<string, Reached>,
): Dependent & { rank: number } {
  const [at = members[0]] = members.toSorted((a, b) => reasonIndex(a) - reasonIndex(b));
  const through = serviceBefore(at, byId);
  const verb = REASONS[reasonIndex(at)]?.[1] ?? 'refers to';
  const environments = unique(members.map(({ service }) => service?.environment).filter(isDefined));
  const where = environments.length > 1 ? `, in ${quoted(environments)}` : '';
  const text = `\`${name}\` ${verb} ${through ? `\`${through}\`` : 'it'}${where}`;
  if (!at.service) return { text, at, rank: RANK.other };
  if (at.service.sidecar) return { text, at, rank: RANK.sidecar };
  return { text, at, rank: through ? RANK.far : RANK.near };
}

function reasonIndex({ rule }: Reached): number {
  const index = REASONS.findIndex(([rules]) => rules.includes(rule));
  return index === -1 ? REASONS.length : index;
}

/** The nearest other service on the way to it. Shortened ids can repeat, so the depth bounds the search. */
function serviceBefore(last: Reached, byId: Map<string, Reached>): string | undefined {
  let step = byId.get(last.from);
  for (let left = last.depth; step && left > 0; left--, step = byId.get(step.from)) {
    if (step.service && step.service.name !== last.service?.name) return step.service.name;
  }
  return undefined;
}

function quoted(names: string[]): string {
  return firstOf(
    names.map((name) => `\`${name}\``),
    SHOWN.alike,
  );
}
