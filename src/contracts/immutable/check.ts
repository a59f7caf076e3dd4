// Edits to the fields that Kubernetes refuses to change. What is in the cluster is no consumer, so this is a check.
import type { Rule } from '../../api/index.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import { eachSet, isHypothetical } from '../../judge/units.js';
import type { Check } from '../../model/analysis.js';
import { lookup } from '../../model/collections.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { childrenOf, digestOf, entriesOf, field, textOf, type Doc } from '../../model/document.js';
import { doubt, doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import type { Resource } from '../../model/resource.js';
import { stepAt } from '../../model/site.js';
import { identityOf } from '../../platforms/kubernetes.js';
import { kindOf } from '../objects/references.js';

const FIELD_IMMUTABLE: Rule = {
  id: 'k8s-field-immutable',
  level: 'error',
  summary: 'A change edits a field that Kubernetes does not allow to change.',
  help: 'A fresh install works, but every upgrade is refused. Leave the field as it was, give the object a new name, or delete it just before this is deployed.',
};

/** Argo CD and `kubectl auth reconcile` make a binding afresh, and a chart's version changes with each release. */
const MAY_BE_REPLACED = doubt('may-be-replaced', 0.6, 'the object may be replaced, not updated');

interface Fixed {
  /** What a manifest calls it. */
  name: string;
  read(settings: Doc): Doc | undefined;
}

const SELECTOR: Fixed = {
  name: 'selector',
  // The beta versions of these kinds allowed it.
  read: (settings) =>
    textOf(settings, 'apiVersion') === 'apps/v1' ? field(settings, 'selector') : undefined,
};
const ROLE: Fixed = { name: 'roleRef', read: (settings) => field(settings, 'role', 'name') };

const FIXED: Record<string, Fixed[]> = {
  Deployment: [SELECTOR],
  DaemonSet: [SELECTOR],
  StatefulSet: [SELECTOR, { name: 'serviceName', read: (settings) => field(settings, 'serviceName') }],
  RoleBinding: [ROLE],
  ClusterRoleBinding: [ROLE],
};

export const immutableFieldsCheck: Check = {
  rules: [FIELD_IMMUTABLE],
  doubts: [MAY_BE_REPLACED],
  // A set that moved may have another release name, which is not known, in its selectors.
  run: (comparison) =>
    eachSet(comparison).flatMap(({ before, now }) =>
      before && before !== now && before.id === now.id && !isHypothetical(now) ? editsOf(before, now) : [],
    ),
};

function editsOf(before: DeploymentSet, now: DeploymentSet): Candidate[] {
  const keyOf = (resource: Resource): string => `${resource.id} ${identityOf(resource).namespace}`;
  const formers = new Map(before.resources?.map((resource) => [keyOf(resource), resource]));
  return (now.resources ?? []).flatMap((resource) => {
    const former = formers.get(keyOf(resource));
    if (!former || former.isPartial || resource.isPartial || resource.name.includes('*')) return [];
    return (lookup(FIXED, kindOf(resource)) ?? []).flatMap((fixed) => {
      const [was, is] = [fixed.read(former.settings), fixed.read(resource.settings)];
      const isEdited = was && is && isKnown(was) && isKnown(is) && digestOf(was) !== digestOf(is);
      return isEdited ? [findingOf(resource, fixed, was, is)] : [];
    });
  });
}

function isKnown(doc: Doc): boolean {
  return !textOf(doc)?.includes('*') && childrenOf(doc).every(isKnown);
}

function findingOf(resource: Resource, fixed: Fixed, was: Doc, is: Doc): Candidate {
  const { name } = fixed;
  const holdsVersion = entriesOf(field(was, 'matchLabels')).some(([key]) => /chart$|version$/.test(key));
  return {
    rule: FIELD_IMMUTABLE.id,
    key: `${withoutScope(resource.id)} ${name}`,
    level: FIELD_IMMUTABLE.level,
    state: 'new',
    name,
    message: `The \`${name}\` of ${kindOf(resource)} \`${resource.name}\` changes, which Kubernetes refuses for an object that exists.`,
    remedy: `Leave the \`${name}\` in ${is.site.path} as it was, or give the object a new name.`,
    doubts: doubtIf(fixed === ROLE || holdsVersion, MAY_BE_REPLACED),
    locations: [{ role: 'consumer', ...is.site }, ...lossLocations(was.site)],
    chain: [
      formerStep(was.site, 'it was created with this one'),
      stepAt(is.site, 'it is now given this one'),
    ],
    providers: [resource.id],
    consumers: [resource.id],
    deployments: [],
  };
}
