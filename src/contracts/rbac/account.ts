// What a pod's service account is allowed, through its bindings.
import type { NodeId, Site } from '../../api/index.js';
import { setOf } from '../../bind/cloud/targets.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { DeploymentSet, Opening } from '../../model/deployment.js';
import { field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { rememberedBy } from '../../model/lazy.js';
import { mayOverlap } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import { identityOf } from '../../platforms/kubernetes.js';

export interface Rule {
  verbs: string[];
  resources: string[];
  site: Site;
  holder: NodeId;
}

export interface Account {
  name: string;
  /** The role that a new rule belongs in, or else the workload. */
  resource: Resource;
  rules: Rule[];
  openings: Opening[];
}

const IS_RBAC = /^k8s\/(ServiceAccount|(Cluster)?Role(Binding)?)$/;

const rbacOf = rememberedBy(({ resources = [] }: DeploymentSet) =>
  resources.filter(({ type }) => IS_RBAC.test(type)),
);
const allRbac = rememberedBy(({ sets }: Linked) => sets.flatMap(rbacOf));

/** Undefined where the repository leaves the account's rights to others. */
export function accountOf(service: Service, linked: Linked): Account | undefined {
  const set = setOf(service, linked);
  if (!set || allRbac(linked).length === 0) return undefined;
  const workload = set.resources?.find(({ id }) => id === service.deployment.workload);
  if (!workload) return undefined;
  const name = textOf(workload.settings, 'serviceAccount') ?? 'default';
  const own = rbacOf(set);
  const bindingsIn = (among: Resource[]): Resource[] => among.filter((one) => binds(one, name));
  // Most breaks update one set and miss another, so another set's bindings count only where this one has none.
  const around = bindingsIn(own).length > 0 ? own : allRbac(linked);
  const bindings = bindingsIn(around);
  if (bindings.length === 0 && !own.some(({ type }) => type.endsWith('Binding'))) return undefined;
  const granted = bindings.map((binding) => ({ binding, roles: rolesOf(binding, own, linked) }));
  const roles = granted.flatMap((one) => one.roles);
  const isMade =
    name === 'default' || around.some((one) => one.type === 'k8s/ServiceAccount' && goesBy(one, name));
  const unseen = [
    ...(isMade && name !== '*' ? [] : [workload]),
    ...granted.filter((one) => one.roles.length === 0).map(({ binding }) => binding),
    ...roles.filter(
      ({ isPartial, settings }) => isPartial ?? field(settings, 'aggregates') ?? !field(settings, 'rules'),
    ),
  ];
  return {
    name,
    resource: roles[0] ?? workload,
    rules: roles.flatMap(rulesOf),
    openings: unseen.map(({ site, name: what }) => ({
      site,
      reason: `\`${what}\` has rights that cannot be seen`,
    })),
  };
}

function goesBy(resource: Resource, name: string): boolean {
  return [identityOf(resource).name, ...(resource.formerNames ?? [])].some((one) => mayOverlap(one, name));
}

function binds({ settings }: Resource, account: string): boolean {
  return itemsOf(field(settings, 'subjects')).some((subject) => {
    const name = textOf(subject, 'name') ?? '*';
    if (textOf(subject, 'kind') === 'ServiceAccount') return mayOverlap(name, account);
    return /^system:(serviceaccounts|authenticated)/.test(name) || name.endsWith(`:${account}`);
  });
}

function rolesOf({ settings }: Resource, own: Resource[], linked: Linked): Resource[] {
  const [kind = '', name = '*'] = ['kind', 'name'].map((key) => textOf(settings, 'role', key));
  const named = (among: Resource[]): Resource[] =>
    among.filter((one) => one.type === `k8s/${kind}` && goesBy(one, name));
  return named(own).length > 0 ? named(own) : named(allRbac(linked));
}

/** Groups are left out: a resource's name seldom stands in two, and moves between them from version to version. */
function rulesOf({ id, settings }: Resource): Rule[] {
  const words = (list: Doc | undefined): string[] =>
    typeof list?.value === 'string' ? ['*'] : itemsOf(list).map((item) => textOf(item) ?? '*');
  return itemsOf(field(settings, 'rules')).map((rule) => ({
    verbs: words(field(rule, 'verbs')),
    resources: words(field(rule, 'resources')),
    site: rule.site,
    holder: id,
  }));
}
