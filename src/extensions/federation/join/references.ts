// Resolves one repository's references in another's states, ConfigMaps and Secrets, as ordinary deployment sets.
import type { Edge, GraphNode } from '../../../api/index.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED } from '../../../contracts/environment/rules.js';
import { EDGE_RULES } from '../../../formats/kubernetes/link/references.js';
import { KEY_MISSING, OBJECT_MISSING } from '../../../formats/kubernetes/link/rules.js';
import { TERRAFORM_REF_RULE } from '../../../formats/terraform/link/nodes.js';
import { REMOTE_OUTPUT_MISSING } from '../../../formats/terraform/link/rules.js';
import { groupBy, type NonEmpty } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { confidenceOf } from '../../../model/doubt.js';
import { withoutScope } from '../../../model/graph.js';
import type { Resolved } from './addresses.js';

const KINDS = {
  state: { holder: 'The state', member: 'output', edgeRule: TERRAFORM_REF_RULE },
  configmap: { holder: 'ConfigMap', member: 'key', edgeRule: EDGE_RULES.ConfigMap },
  secret: { holder: 'Secret', member: 'key', edgeRule: EDGE_RULES.Secret },
};

/** One set for each holder. It is what the judge needs to tell a loss, a rename and an old fault apart. */
export function setsOf(resolved: Resolved[]): DeploymentSet[] {
  return [...groupBy(resolved, ({ holder }) => holder.node.id).values()].map(setOf);
}

function setOf(uses: NonEmpty<Resolved>): DeploymentSet {
  const [{ holder, isGone }] = uses;
  const members = holder.members.map((member) => ({ ...member, parent: holder.node.id }));
  return {
    id: holder.node.id,
    nodes: [...(isGone ? [] : [holder.node, ...members]), ...uses.map(({ reference }) => reference.source)],
    edges: uses.flatMap(edgesOf),
    unresolved: uses.filter((use) => isGone || !targetOf(use)).map(unresolvedOf),
    deployments: [],
    skipped: [],
  };
}

function targetOf({ holder, reference: { member } }: Resolved): GraphNode | undefined {
  return member === undefined ? holder.node : holder.members.find(({ name }) => name === member);
}

function edgesOf(use: Resolved): Edge[] {
  const { address, source, site } = use.reference;
  const from = targetOf(use)?.id;
  const rule = KINDS[address.type].edgeRule;
  return from === undefined
    ? []
    : [{ from, to: source.id, rule, confidence: confidenceOf(use.doubts), site }];
}

function unresolvedOf(use: Resolved): Unresolved {
  const { holder, reference, doubts, isGone } = use;
  const { address, member, source, site, optional } = reference;
  const kind = KINDS[address.type];
  const subject = `${kind.holder} \`${holder.address.name}\`${holder.repo === undefined ? '' : ` of ${holder.repo}`}`;
  const lack = member === undefined ? 'is no longer defined' : `has no ${kind.member} \`${member}\``;
  const name = member ?? address.name;
  const isOurs = holder.repo === undefined;
  return {
    rule: ruleFor(use),
    name,
    target: targetOf(use)?.id ?? missingId(use),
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

function ruleFor({ reference: { address, member, source, optional } }: Resolved): string {
  if (address.type === 'state') return REMOTE_OUTPUT_MISSING.id;
  if (source.type === 'file') return optional ? DEFAULT_FALLBACK.id : PROVIDER_REMOVED.id;
  return member === undefined ? OBJECT_MISSING.id : KEY_MISSING.id;
}

/** The id that the member would have in its own repository. */
function missingId({ holder: { address, node }, reference: { member = '' } }: Resolved): string {
  const bare = withoutScope(node.id);
  const scope = node.id.slice(bare.length);
  return address.type === 'state' ? `infra:output.${member}${scope}` : `${bare}/${member}${scope}`;
}
