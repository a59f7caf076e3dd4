// Resolves one repository's references in another's states, ConfigMaps and Secrets, as ordinary deployment sets.
import type { Edge, GraphNode } from '../../../api/index.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED } from '../../../contracts/environment/rules.js';
import { groupBy, type NonEmpty } from '../../../model/collections.js';
import { deploymentSet, type DeploymentSet, type Unresolved } from '../../../model/deployment.js';
import { confidenceOf } from '../../../model/doubt.js';
import { withoutScope } from '../../../model/graph.js';
import type { HolderKind, Sharing } from '../../../model/parts.js';
import type { Resolved } from './addresses.js';

/** One set for each holder. It is what the judge needs to tell a loss, a rename and an old fault apart. */
export function setsOf(resolved: Resolved[], formats: Sharing[]): DeploymentSet[] {
  return [...groupBy(resolved, ({ holder }) => holder.node.id).values()].flatMap((uses) =>
    formats
      .flatMap(({ holders }) => holders[uses[0].holder.address.type] ?? [])
      .map((kind) => setOf(uses, kind)),
  );
}

function setOf(uses: NonEmpty<Resolved>, kind: HolderKind): DeploymentSet {
  const [{ holder, isGone }] = uses;
  const members = holder.members.map((member) => ({ ...member, parent: holder.node.id }));
  return deploymentSet(holder.node.id, {
    nodes: [...(isGone ? [] : [holder.node, ...members]), ...uses.map(({ reference }) => reference.source)],
    edges: uses.flatMap((use) => edgesOf(use, kind.edgeRule)),
    unresolved: uses.filter((use) => isGone || !targetOf(use)).map((use) => unresolvedOf(use, kind)),
  });
}

function targetOf({ holder, reference: { member } }: Resolved): GraphNode | undefined {
  return member === undefined ? holder.node : holder.members.find(({ name }) => name === member);
}

function edgesOf(use: Resolved, rule: string): Edge[] {
  const { source, site } = use.reference;
  const from = targetOf(use)?.id;
  return from === undefined
    ? []
    : [{ from, to: source.id, rule, confidence: confidenceOf(use.doubts), site }];
}

function unresolvedOf(use: Resolved, kind: HolderKind): Unresolved {
  const { holder, reference, doubts, isGone } = use;
  const { address, member, source, site, optional } = reference;
  const subject = `${kind.noun} \`${holder.address.name}\`${holder.repo === undefined ? '' : ` of ${holder.repo}`}`;
  const lack = member === undefined ? 'is no longer defined' : `has no ${kind.memberNoun} \`${member}\``;
  const name = member ?? address.name;
  const isOurs = holder.repo === undefined;
  return {
    rule: ruleFor(use, kind),
    name,
    target: targetOf(use)?.id ?? missingId(use, kind),
    source: source.id,
    site,
    certainty: holder.complete && !optional && !isGone ? 'absent' : 'unknown',
    optional,
    doubts,
    parent: holder.node.id,
    provider: isOurs ? undefined : holder.node.site,
    message: `${subject} ${lack}, but ${site.path} ${source.type === 'file' ? 'reads' : 'refers to'} it.`,
    remedy: isOurs
      ? `Keep \`${name}\` until ${reference.repo ?? ''} no longer uses it.`
      : `Add \`${name}\` in ${holder.repo ?? ''} first, or correct the reference.`,
  };
}

function ruleFor({ reference: { member, source, optional } }: Resolved, kind: HolderKind): string {
  if (source.type !== 'file') return kind.ruleFor(member);
  return optional ? DEFAULT_FALLBACK.id : PROVIDER_REMOVED.id;
}

/** The id that the member would have in its own repository. */
function missingId({ holder: { node }, reference: { member = '' } }: Resolved, kind: HolderKind): string {
  const bare = withoutScope(node.id);
  return kind.memberId(bare, member) + node.id.slice(bare.length);
}
