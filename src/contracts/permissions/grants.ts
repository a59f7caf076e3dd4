// Reads the statements out of policies, in whichever form they are written.
import type { NodeId, Site } from '../../api/index.js';
import type { Neighbours } from '../../bind/cloud/targets.js';
import { lookup } from '../../model/collections.js';
import { childrenOf, entriesOf, field, fieldsOf, textOf, type Doc } from '../../model/document.js';
import { phrase, referenceIn } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import MANAGED from '../../platforms/aws/generated/managed-policies.json' with { type: 'json' };
import TEMPLATES from '../../platforms/aws/generated/sam-templates.json' with { type: 'json' };
import { POLICY } from '../../platforms/aws/identities.js';

export interface Grant {
  /** May have wildcards. Undefined where a policy, or a part of one, cannot be seen. */
  action?: string;
  /** ARNs. Undefined for any resource. */
  resources?: Doc[];
  /** Its resources are names, and cover all that is below them, as those of SAM's templates do. */
  isByName?: boolean;
  /** It is for one of AWS's own services, and so not for a role. */
  isForService?: boolean;
  site: Site;
  holder: NodeId;
}

interface Walk {
  neighbours: Neighbours;
  holder: NodeId;
  seen: Set<Resource>;
}

const WRAPPERS = ['Statement', 'PolicyDocument', 'policy', 'json'];

export function grantsOf(resource: Resource, neighbours: Neighbours, seen = new Set<Resource>()): Grant[] {
  if (seen.has(resource)) return [];
  const grants = field(resource.settings, 'grants');
  return grants ? grantsIn(grants, { neighbours, holder: resource.id, seen: seen.add(resource) }) : [];
}

function grantsIn(doc: Doc, walk: Walk): Grant[] {
  if (Array.isArray(doc.value)) return doc.value.flatMap((item) => grantsIn(item, walk));
  if (!fieldsOf(doc)) return referredTo(doc, walk);
  if (either(doc, 'Action', 'actions', 'NotAction', 'not_actions')) return statementOf(doc, walk);
  const wrapped = either(doc, ...WRAPPERS);
  if (wrapped) return grantsIn(wrapped, walk);
  // What is left is SAM's `{ Template: parameters }`, or statements by name.
  return entriesOf(doc).flatMap(([key, entry]) => {
    const actions = lookup(TEMPLATES, key);
    if (actions === undefined) {
      return /^(Version|name)$/.test(key) ? [] : unknownUnlessStatements(entry, walk);
    }
    const names = childrenOf(entry).filter((name) => textOf(name) !== undefined);
    return listed(actions, doc, walk).map((grant) => ({
      ...grant,
      isByName: true,
      resources: names.length > 0 ? names : undefined,
    }));
  });
}

function unknownUnlessStatements(doc: Doc, walk: Walk): Grant[] {
  return either(doc, 'Action', 'actions') ? statementOf(doc, walk) : [unseen(doc, walk)];
}

/** A policy of the same set, or one of AWS's own by its name or ARN. */
function referredTo(doc: Doc, walk: Walk): Grant[] {
  const text = textOf(doc) ?? '';
  const name = text.slice(text.lastIndexOf('/') + 1);
  const policies = (walk.neighbours.get(referenceIn(doc) ?? '') ?? []).filter(({ type }) => type === POLICY);
  if (policies.length > 0) return policies.flatMap((policy) => grantsOf(policy, walk.neighbours, walk.seen));
  const actions = lookup(MANAGED, name);
  if (actions !== undefined) return listed(actions, doc, walk);
  return text === '' || text === '{}' ? [] : [unseen(doc, walk)];
}

function statementOf(statement: Doc, walk: Walk): Grant[] {
  if (textOf(either(statement, 'Effect', 'effect'))?.toLowerCase() === 'deny') return [];
  const actions = either(statement, 'Action', 'actions');
  const resources = either(statement, 'Resource', 'resources');
  const principal = either(statement, 'Principal', 'principals');
  const common = {
    resources: resources && leavesOf(resources),
    isForService: principal !== undefined && !/"AWS"|"\*"/.test(JSON.stringify(principal)),
    holder: walk.holder,
  };
  // `NotAction` allows all but a few.
  return leavesOf(actions ?? phrase(['*'], statement.site)).map((action) => ({
    ...common,
    action: action.parts && action.value === '*' ? undefined : textOf(action),
    site: action.site,
  }));
}

function listed(actions: string, { site }: Doc, { holder }: Walk): Grant[] {
  return actions
    .split(' ')
    .filter(Boolean)
    .map((action) => ({ action, site, holder }));
}

function unseen({ site }: Doc, { holder }: Walk): Grant {
  return { site, holder };
}

function either(doc: Doc, ...keys: string[]): Doc | undefined {
  return keys.map((key) => field(doc, key)).find(Boolean);
}

export function leavesOf(doc: Doc | undefined): Doc[] {
  if (!doc) return [];
  return typeof doc.value === 'object' ? childrenOf(doc).flatMap(leavesOf) : [doc];
}
