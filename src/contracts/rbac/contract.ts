// The requests that a pod's code makes of the Kubernetes API, against the roles of its service account.
import type { Rule as FindingRule } from '../../api/index.js';
import { isReached } from '../../bind/environment.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { eachTouchedService } from '../../judge/units.js';
import type { Service } from '../../model/binding.js';
import type { Claim, Contract, Demand, Offer } from '../../model/contract.js';
import type { Candidate } from '../../model/finding.js';
import { matchesAnyWildcard } from '../../model/id-pattern.js';
import { folderOf } from '../../model/paths.js';
import { accountOf, type Rule } from './account.js';
import { requestsOf, type Request } from './requests.js';

const RBAC_MISSING: FindingRule = {
  id: 'rbac-rule-missing',
  level: 'error',
  summary: "Code makes a request of the Kubernetes API that its service account's roles do not allow.",
  help: 'The API server will answer that it is forbidden. Add the rule that the finding shows to a role that is bound to the account.',
};

type Need = Demand & { request: Request };
type Granted = Offer & { rule: Rule };

export const rbac: Contract<Service, Need, Granted> = {
  kind: 'rbac',
  rules: [RBAC_MISSING],
  edgeRule: 'GrantRule',
  units: (comparison) =>
    eachTouchedService(comparison, (service, analysis) =>
      accountOf(service, analysis)?.rules.map(({ verbs, resources }) => [verbs, resources]),
    ),
  servedBy: (id, analysis) =>
    /^k8s:(cluster)?role\//.test(id)
      ? analysis.services.filter((one) => accountOf(one, analysis)?.rules.some(({ holder }) => holder === id))
      : [],
  offers: (service, analysis) =>
    (accountOf(service, analysis)?.rules ?? []).map((rule) => ({
      keys: [''],
      id: rule.holder,
      name: rule.resources.join(', '),
      site: rule.site,
      rule,
    })),
  demands(service, analysis) {
    const { deployment, binding } = service;
    const account = binding.released || deployment.isHypothetical ? undefined : accountOf(service, analysis);
    if (!account || !binding.scope) return [];
    const requests = analysis.project
      .ask(requestsOf, binding.scope)
      .filter((one) => isReached(service, one) !== false);
    return requests.map((request) => ({
      keys: [''],
      identity: `${request.verb} ${request.resource}`,
      name: `${request.verb} ${request.resource}`,
      need: 'required',
      site: request.site,
      consumer: deployment.id,
      doubts: [...binding.doubts, ...(request.doubts ?? [])],
      request,
    }));
  },
  openings: (_need, service, analysis) => accountOf(service, analysis)?.openings ?? [],
  match: ({ request }, offers) => offers.filter(({ rule }) => allows(rule, request)),
  lost(loss) {
    const { demand, now, lost } = loss;
    if (isLeftToATwin(loss)) return [];
    const message = `${now.deployment.label} may no longer ${phraseOf(demand)}, which ${demand.site.path} still does.`;
    const remedy = `Restore the rule in ${lost.site.path} or its binding, or remove the call.`;
    return [completed(lossFinding(loss, { rule: RBAC_MISSING, message, remedy }), loss)];
  },
  missing(lack) {
    const { demand, now, state, comparison } = lack;
    const account = accountOf(now, comparison.head);
    if (!account || state !== 'new' || isLeftToATwin(lack)) return [];
    const { id, site } = account.resource;
    const message = `${now.deployment.label} now needs to ${phraseOf(demand)} in ${demand.site.path}, which no role of its account \`${account.name}\` allows.`;
    const remedy =
      account.rules.length > 0
        ? `Add the rule in ${site.path}.`
        : `Give it a \`serviceAccountName\` that is bound to a role with this rule, in ${site.path}.`;
    const finding = lackFinding(lack, { rule: RBAC_MISSING, message, remedy }, id);
    finding.locations.push({ role: 'provider', ...site });
    return [completed(finding, lack)];
  },
};

function allows({ verbs, resources }: Rule, { verb, resource }: Request): boolean {
  return matchesAnyWildcard(verbs, verb) && matchesAnyWildcard(resources, resource);
}

function phraseOf({ request }: Need): string {
  return `\`${request.verb}\` \`${request.resource}\``;
}

/**
 * One binary often runs as several components, and which of them makes a call cannot be told, unless the call
 * lies in a folder of the component's name: `pkg/router/` for the container `router`.
 */
function isLeftToATwin({ demand, now, comparison: { head } }: Claim<Service, Need>): boolean {
  const folders = folderOf(demand.site.path).split('/');
  const isHomeOf = ({ deployment }: Service): boolean =>
    deployment.runs.names.some((name) => folders.includes(name));
  if (isHomeOf(now)) return false;
  return head.services
    .filter(
      (other) => other !== now && other.setId === now.setId && other.usage.files.includes(demand.site.path),
    )
    .some((twin) => accountOf(twin, head)?.rules.some((rule) => allows(rule, demand.request)));
}

function completed(finding: Candidate, { demand, now }: Claim<Service, Need>): Candidate {
  const { verb, resource } = demand.request;
  return {
    ...finding,
    key: `${demand.identity} ${demand.site.path}`,
    snippet: `resources: [${resource}]\nverbs: [${verb}]`,
    deployments: [now.deployment.label],
  };
}
