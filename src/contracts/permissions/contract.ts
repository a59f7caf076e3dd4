// The calls of AWS's SDKs that a function or a task reaches, against what its role allows.
import type { Rule } from '../../api/index.js';
import { cloudCallsOf, type CloudCall } from '../../bind/cloud/operations.js';
import { nameOf, neighboursOf, wiredTarget } from '../../bind/cloud/targets.js';
import { languageOf } from '../../code/languages/registry.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { eachTouchedService, servicesIn } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy, unique } from '../../model/collections.js';
import type { Claim, Contract, Demand, Lack, Offer } from '../../model/contract.js';
import type { Opening } from '../../model/deployment.js';
import type { Doc } from '../../model/document.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { rememberedBy } from '../../model/lazy.js';
import { partsOf, referenceIn } from '../../model/phrase.js';
import { formatSite, stepAt } from '../../model/site.js';
import { serviceOf } from '../../platforms/aws/actions.js';
import { allows, type Request } from './allows.js';
import type { Grant } from './grants.js';
import { roleOf } from './role.js';
import { statementFor, subjectOf } from './wording.js';

const REMOVED: Rule = {
  id: 'permission-removed',
  level: 'error',
  summary: 'A role loses a permission that its code still uses.',
  help: 'The call will be denied. Restore the grant, or remove the call in the same change.',
};

const MISSING: Rule = {
  id: 'permission-missing',
  level: 'error',
  summary: 'Code makes a new call that its role does not allow.',
  help: 'Every policy of the role is in view, and none allows the call, so it will be denied. Add the statement that the finding shows.',
};

const UNVERIFIED: Rule = {
  id: 'permission-unverified',
  level: 'note',
  summary: 'Code makes a new call that only a policy out of sight could allow.',
  help: 'Part of the role is made elsewhere, or a resource policy may allow the call. Make sure that one does before you deploy.',
};

const UNTRACED = doubt('call-untraced', 0.6, 'the code is loaded, but no way to the call was found');
const SHARED_CODE = doubt(
  'shared-code',
  0.6,
  'another deployment of the same code may make the call, and is allowed to',
);

const HAS_OWN_POLICY = /^aws\/(s3-bucket|sqs-queue|topic|secret|function)$/;

type Need = Demand & { call: CloudCall; action: string };
type Granted = Offer & { grant: Grant };
type Asked = Claim<Service, Need>;

export const permissions: Contract<Service, Need, Granted> = {
  kind: 'permissions',
  rules: [REMOVED, MISSING, UNVERIFIED],
  doubts: [UNTRACED, SHARED_CODE],
  edgeRule: 'GrantRule',
  units: (comparison) => eachTouchedService(comparison, grantedTo),
  servedBy: (id, analysis) =>
    holdersIn(analysis)
      .get(id)
      ?.map(({ service }) => service) ?? [],
  offers: (service, analysis) => (roleOf(service, analysis)?.grants ?? []).flatMap(offerOf),
  demands: demandsOf,
  openings: openingsOf,
  match: (need, offers, service, analysis) =>
    offers.filter(({ grant }) => isAllowedBy(grant, need, service, analysis)),
  // Naming the target another way makes no old lack new.
  askedElsewhere: ({ before, demand, comparison }) =>
    before
      ? demandsOf(before, comparison.base).filter(
          ({ action, call }) => action === demand.action && call.index === demand.call.index,
        )
      : [],
  lost(loss) {
    const message = `The role of ${loss.now.deployment.label} no longer allows ${subjectOf(requestIn(loss))}, which ${loss.demand.site.path} still calls.`;
    const remedy = `Restore the grant in ${loss.lost.site.path}, or remove the call.`;
    return [completed(lossFinding(loss, { rule: REMOVED, message, remedy }), loss)];
  },
  missing: (lack) => lacking(lack, MISSING, 'which its role does not allow'),
  unverified: (lack) => lacking(lack, UNVERIFIED, 'which no policy in view allows'),
};

function grantedTo(service: Service, analysis: Analysis): unknown {
  const neighbours = neighboursOf(service, analysis);
  const nameBehind = (arn: Doc): string[] | undefined => neighbours.get(referenceIn(arn) ?? '')?.map(nameOf);
  return roleOf(service, analysis)?.grants.map(({ action, resources }) => [
    action,
    resources?.map((arn) => [partsOf(arn), nameBehind(arn)]),
  ]);
}

/** By the policy that grants them something. A function's own statements already lead to it. */
const holdersIn = rememberedBy((analysis: Analysis) =>
  groupBy(
    analysis.services.flatMap((service) => {
      const role = roleOf(service, analysis);
      const holders = unique(role?.grants.map(({ holder }) => holder) ?? []);
      return holders.filter((holder) => holder !== role?.runner).map((holder) => ({ holder, service }));
    }),
    ({ holder }) => holder,
  ),
);

function offerOf(grant: Grant): Granted[] {
  const { action, site, holder } = grant;
  if (action === undefined) return [];
  const service = serviceOf(action);
  return [{ keys: [/^[\w-]+$/.test(service) ? service : '*'], id: holder, name: action, site, grant }];
}

function demandsOf(service: Service, analysis: Analysis): Need[] {
  if (!roleOf(service, analysis)) return [];
  // A Go program holds every function of each package that it imports, and calls few of them.
  const calls = cloudCallsOf(service, analysis.project).filter(
    ({ isUntraced, site }) => !isUntraced || !languageOf(site.path)?.importsWholePackages,
  );
  return calls.flatMap((call) =>
    call.actions.map((action): Need => ({
      keys: [serviceOf(action), '*'],
      identity: [action, call.variable ?? call.pattern, call.index].join(' '),
      name: action,
      need: 'required',
      site: call.site,
      consumer: service.deployment.id,
      doubts: [...service.binding.doubts, ...(call.doubts ?? []), ...doubtIf(call.isUntraced, UNTRACED)],
      call,
      action,
    })),
  );
}

function openingsOf(need: Need, service: Service, analysis: Analysis): Opening[] {
  const { grants = [], possible = [] } = roleOf(service, analysis) ?? {};
  const { type, resource } = requestOf(need, service, analysis);
  // A team that grants the role nothing gives access on the other side, which for this resource is out of sight.
  if (grants.length === 0 && !resource && HAS_OWN_POLICY.test(type ?? '')) {
    return [{ site: need.site, reason: "the resource's own policy may allow it" }];
  }
  // The resources of another set's statement are that set's, and cannot be compared here.
  const mayAllow = (grant: Grant): boolean =>
    isAllowedBy({ ...grant, resources: undefined }, need, service, analysis);
  return [
    ...[...grants, ...possible].filter(({ action }) => action === undefined),
    ...possible.filter(mayAllow),
  ].map(openingOf);
}

function openingOf({ site, holder }: Grant): Opening {
  return { site, reason: `a policy of ${holder} may allow it` };
}

function isAllowedBy(
  grant: Grant,
  need: Pick<Need, 'action' | 'call'>,
  service: Service,
  analysis: Analysis,
): boolean {
  return allows(grant, requestOf(need, service, analysis), neighboursOf(service, analysis));
}

function requestOf(
  { action, call }: Pick<Need, 'action' | 'call'>,
  service: Service,
  analysis: Analysis,
): Request {
  const resource = wiredTarget(call, service, neighboursOf(service, analysis));
  return {
    action,
    type: call.type,
    resource,
    name: resource ? nameOf(resource) : call.pattern,
    index: call.index,
  };
}

function requestIn({ demand, now, comparison }: Asked): Request {
  return requestOf(demand, now, comparison.head);
}

/** An old lack has no change to vouch for it, and is most often a call that is never made. */
function lacking(lack: Lack<Service, Need>, rule: Rule, why: string): Candidate[] {
  const { demand, now, state, comparison } = lack;
  const role = roleOf(now, comparison.head);
  if (!role || state !== 'new' || isForOthers(lack)) return [];
  const { site } = role.grants.findLast(({ resources }) => resources) ?? role.resource;
  const message = `${now.deployment.label} now calls ${subjectOf(requestIn(lack))} in ${demand.site.path}, ${why}.`;
  const finding = lackFinding(
    lack,
    { rule, message, remedy: `Allow \`${demand.name}\` in ${site.path}.` },
    role.resource.id,
  );
  finding.locations.push({ role: 'provider', ...site });
  return [completed(finding, lack)];
}

/** A shared module holds calls that most of its importers never reach. */
function isForOthers({ demand, now, comparison: { head, changedPaths } }: Asked): boolean {
  const { isUntraced, site } = demand.call;
  const isOtherCode = ({ binding, usage }: Service): boolean =>
    usage.files.includes(site.path) && JSON.stringify(binding.scope) !== JSON.stringify(now.binding.scope);
  return isUntraced === true && (!changedPaths.has(site.path) || head.services.some(isOtherCode));
}

function completed(finding: Candidate, claim: Asked): Candidate {
  const { demand, now } = claim;
  const request = requestIn(claim);
  return withDoubts(
    {
      ...finding,
      key: `${demand.identity} ${demand.site.path}`,
      snippet: statementFor(request),
      deployments: [now.deployment.label],
      locations: [...finding.locations, { role: 'deployment', ...now.deployment.site }],
      chain: [
        ...finding.chain.slice(0, -1),
        ...now.binding.evidence,
        stepAt(demand.site, `needs ${subjectOf(request)}`),
      ],
    },
    ...doubtIf(isAllowedToATwin(claim), SHARED_CODE),
  );
}

/**
 * One handler may be deployed several times, each with a role for its own branch of the code. And a file of several
 * handlers sets them all up as it loads, whichever of them is then called.
 */
function isAllowedToATwin({ demand, now, comparison: { head } }: Asked): boolean {
  const codeOf = ({ deployment, binding: { scope } }: Service): unknown =>
    demand.call.isOnLoad ? scope?.entries.map(({ path }) => path) : [deployment.site.path, scope];
  const placeOf = (service: Service): string =>
    JSON.stringify([service.deployment.declaredBy?.variant, codeOf(service)]);
  return servicesIn({ id: now.setId }, head)
    .filter(
      (other) =>
        formatSite(other.deployment.site) !== formatSite(now.deployment.site) &&
        placeOf(other) === placeOf(now),
    )
    .some((twin) => roleOf(twin, head)?.grants.some((grant) => isAllowedBy(grant, demand, twin, head)));
}
