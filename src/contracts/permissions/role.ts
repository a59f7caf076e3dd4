// All that the role of a function or a task is granted, and what else may allow its calls.
import type { NodeId } from '../../api/index.js';
import { nameOf, neighboursOf, type Neighbours } from '../../bind/cloud/targets.js';
import { supplyFor } from '../../bind/environment.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import { field, textOf, type Doc } from '../../model/document.js';
import { rememberedBy } from '../../model/lazy.js';
import { mayOverlap, partsOf, referenceIn } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import { FUNCTION, POLICY, RESOURCE_POLICY, ROLE, TASK } from '../../platforms/aws/identities.js';
import { grantsOf, leavesOf, type Grant } from './grants.js';

export interface Role {
  /** The resource that a new statement belongs beside. */
  resource: Resource;
  /** The function or task that runs as it. */
  runner: NodeId;
  grants: Grant[];
  /** Those that may be the role's, or may allow it something: of other sets, and on resources. */
  possible: Grant[];
}

/** What a framework grants for polling an event source, and for sending the results of a call on. */
const TO_POLL: Record<string, string[]> = {
  SQS: ['sqs:ReceiveMessage', 'sqs:DeleteMessage', 'sqs:GetQueueAttributes'],
  DynamoDB: [
    'dynamodb:DescribeStream',
    'dynamodb:GetRecords',
    'dynamodb:GetShardIterator',
    'dynamodb:ListStreams',
  ],
  Kinesis: ['kinesis:Describe*', 'kinesis:Get*', 'kinesis:List*', 'kinesis:SubscribeToShard'],
};
const TO_SEND = ['sqs:SendMessage', 'sns:Publish', 'lambda:InvokeFunction', 'events:PutEvents'];

const rolesIn = rememberedBy<Linked, Map<Service, Role | undefined>>(() => new Map());

/** Undefined where the service does not run under a role that its own set names. */
export function roleOf(service: Service, linked: Linked): Role | undefined {
  const known = rolesIn(linked);
  if (!known.has(service)) known.set(service, findRole(service, linked));
  return known.get(service);
}

function findRole(service: Service, linked: Linked): Role | undefined {
  const neighbours = neighboursOf(service, linked);
  const runners = (neighbours.get(service.deployment.declaredBy?.address ?? '') ?? []).filter(
    ({ type }) => type === FUNCTION || type === TASK,
  );
  const [runner] = runners;
  if (!runner || supplyFor(service, { name: 'AWS_ACCESS_KEY_ID' })) return undefined;
  const all = [...neighbours.values()].flat();
  const named = runners.flatMap(({ settings }) => leavesOf(field(settings, 'role')));
  const roles = all.filter(
    (one) => one.type === ROLE && !one.isLookup && named.some((doc) => refersTo(doc, one)),
  );
  const holders = [...runners, ...roles];
  const attached = all.filter(
    (one) =>
      one.type === POLICY && attachedTo(one).some((doc) => holders.some((holder) => refersTo(doc, holder))),
  );
  // A task with no role of its own may have its host's.
  const isElsewhere =
    named.length > 0 ? named.some((doc) => !roles.some((role) => refersTo(doc, role))) : runner.type === TASK;
  const isOpen = isElsewhere || holders.some(({ isPartial }) => isPartial);
  return {
    resource: roles[0] ?? runner,
    runner: runner.id,
    grants: [
      ...[...holders, ...attached].flatMap((one) => grantsOf(one, neighbours)),
      ...runners.flatMap(impliedBy),
      ...(isOpen ? [{ site: named[0]?.site ?? runner.site, holder: runner.id }] : []),
    ],
    possible: looseGrants(linked)
      .filter(
        ({ roles: patterns }) =>
          !patterns || roles.some((role) => patterns.some((one) => mayOverlap(one, nameOf(role)))),
      )
      .flatMap(({ grants }) => grants),
  };
}

function attachedTo({ settings }: Resource): Doc[] {
  return leavesOf(field(settings, 'roles'));
}

function refersTo(doc: Doc, { address, type, settings }: Resource): boolean {
  if (referenceIn(doc) === address || textOf(doc) === address) return true;
  const name = field(settings, 'name');
  const bare = partsOf(doc).length === 1 && !doc.parts ? [textOf(doc)?.split('/').at(-1)] : partsOf(doc);
  return type === ROLE && name !== undefined && JSON.stringify(bare) === JSON.stringify(partsOf(name));
}

function impliedBy({ id: holder, site, settings }: Resource): Grant[] {
  const polled = leavesOf(field(settings, 'polls')).map((type) => textOf(type));
  const actions = Object.entries(TO_POLL).flatMap(([type, needed]) => (polled.includes(type) ? needed : []));
  return [...actions, ...(field(settings, 'sendsTo') ? TO_SEND : [])].map((action) => ({
    action,
    site,
    holder,
  }));
}

/** The repository's resource policies, and its policies for roles that their own set does not make. */
const looseGrants = rememberedBy(({ sets }: Linked): { grants: Grant[]; roles?: string[] }[] =>
  sets.flatMap(({ resources = [] }) => {
    const policies = resources.filter(({ type }) => type === POLICY || type === RESOURCE_POLICY);
    if (policies.length === 0) return [];
    const neighbours: Neighbours = groupBy(resources, ({ address }) => address);
    const holders = resources.filter(
      ({ type, isLookup }) => !isLookup && (type === ROLE || type === FUNCTION),
    );
    return policies.flatMap((policy) => {
      if (policy.type === RESOURCE_POLICY) return [{ grants: allowedToRoles(policy, neighbours) }];
      const strangers = attachedTo(policy).filter((doc) => !holders.some((holder) => refersTo(doc, holder)));
      return strangers.length > 0
        ? [{ grants: grantsOf(policy, neighbours), roles: strangers.map((doc) => textOf(doc) ?? '*') }]
        : [];
    });
  }),
);

/** One that cannot be read would open every call of every role, so only what is seen counts. */
function allowedToRoles(policy: Resource, neighbours: Neighbours): Grant[] {
  const { id: holder, site, settings } = policy;
  const action = textOf(settings, 'action');
  const isForService = textOf(settings, 'principal')?.includes('.amazonaws.com');
  return [...grantsOf(policy, neighbours), { action, isForService, site, holder }].filter(
    (grant) => grant.action !== undefined && !grant.isForService,
  );
}
