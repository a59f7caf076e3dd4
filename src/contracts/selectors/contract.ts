// The selector of each Kubernetes Service, against the labels of pods.
import type { Rule } from '../../api/index.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { eachSet, isHypothetical, unreadPartsOf } from '../../judge/units.js';
import type { Contract, Demand, Lack, Loss, Offer } from '../../model/contract.js';
import { resourcesOfType, type DeploymentSet } from '../../model/deployment.js';
import { field, textOf } from '../../model/document.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import { folderOf } from '../../model/paths.js';
import type { Resource } from '../../model/resource.js';
import { isControllerLabel, labelsAt, SERVICE, WORKLOAD } from '../../platforms/kubernetes.js';

const SELECTOR_UNMATCHED: Rule = {
  id: 'k8s-selector-unmatched',
  level: 'error',
  summary: "A Service's selector no longer matches any pod.",
  help: "Kubernetes accepts such a Service, but gives it no endpoints, so every request to it fails. Make the selector and the labels of the workload's pod template agree.",
};

/** A Deployment is deleted or switched off, and its Service stays behind with nobody calling it. */
const LEFT_OVER = doubt('left-over', 0.6, 'its workload went too, so the Service may be unused');
/** `role: primary` is put on a pod by the database itself, and an operator's pods are in no manifest. */
const UNSEEN_LABELS = doubt('unseen-labels', 0.6, 'pods may have labels that no manifest shows');

const ONLY_NEIGHBOUR = doubt('only-neighbour', 0.8, 'only their folder ties the Service to these pods');

/** No label has an empty key, so the namespace can stand beside them. */
const NAMESPACE = '';

export const selectors: Contract<DeploymentSet> = {
  kind: 'selectors',
  rules: [SELECTOR_UNMATCHED],
  doubts: [LEFT_OVER, UNSEEN_LABELS, ONLY_NEIGHBOUR],
  isShared: true,
  edgeRule: 'SelectorRule',
  units: eachSet,
  offers: (set) => resourcesOfType(set, WORKLOAD).map(podsOf),
  demands: (set) => resourcesOfType(set, SERVICE).flatMap(selectorOf),
  match: (selector, pods) => pods.filter((pod) => selects(selector, pod)),
  openings: (_selector, set) => unreadPartsOf(set),
  lost: (loss) => [unmatched(loss)],
  missing: missedPods,
  unverified: missedPods,
};

function podsOf(workload: Resource): Offer {
  const labels = labelsAt(workload, 'labels');
  return {
    keys: labels.map(([key, value]) => `${key}=${value.includes('*') ? '*' : value}`),
    id: workload.id,
    name: workload.name,
    site: field(workload.settings, 'labels')?.site ?? workload.site,
    details: detailsOf(workload, labels),
  };
}

function selectorOf(service: Resource): Demand[] {
  const labels = labelsAt(service, 'selector').filter(
    ([key]) => !isControllerLabel(key) && !key.includes('*'),
  );
  const [key, value] = labels.find(([, text]) => !text.includes('*')) ?? [];
  if (key === undefined || value === undefined) return [];
  return [
    {
      keys: [`${key}=${value}`, `${key}=*`],
      identity: `${withoutScope(service.id)} ${labels.join(' ')}`,
      slot: `${withoutScope(service.id)} ${textOf(service.settings, 'namespace') ?? ''}`,
      name: service.name,
      need: 'required',
      site: field(service.settings, 'selector')?.site ?? service.site,
      consumer: service.id,
      details: detailsOf(service, labels),
    },
  ];
}

function detailsOf({ settings }: Resource, labels: [string, string][]): [string, string][] {
  return [...labels, [NAMESPACE, textOf(settings, 'namespace') ?? '*']];
}

/** An unknown value may be any other. That is too little to tie a Service to the pods of another set. */
function selects({ details = [] }: Demand, pod: Offer): boolean {
  const labels = new Map(pod.details);
  return details.every(([key, wanted]) => {
    const value = labels.get(key);
    if (value === undefined || (pod.isElsewhere && key !== NAMESPACE)) return value === wanted;
    const areBothUnknown = wanted.includes('*') && value.includes('*');
    return areBothUnknown || matchesWildcard(wanted, value) || matchesWildcard(value, wanted);
  });
}

function unmatched(loss: Loss<DeploymentSet>): Candidate {
  const { demand, lost, now, comparison } = loss;
  const workloads = (lost.isElsewhere ? comparison.head.sets : [now]).flatMap((set) =>
    resourcesOfType(set, WORKLOAD),
  );
  const stays =
    (lost.isElsewhere === true && loss.isRepointed) ||
    workloads.some(({ name }) => name === lost.name) ||
    guessRename(lost, loss.newcomers()) !== undefined;
  const hasNewKey = demand.details?.some(([key]) => !new Map(lost.details).has(key)) === true;
  const finding = lossFinding(loss, {
    rule: SELECTOR_UNMATCHED,
    message: `Service \`${demand.name}\` selected the pods of \`${lost.name}\`, but its selector no longer matches any pod.`,
    remedy: `Make the selector in ${demand.site.path} and the pod labels in ${lost.site.path} agree, or remove the Service.`,
  });
  return withDoubts(
    { ...finding, key: `${withoutScope(demand.consumer)} ${demand.site.path}` },
    ...doubtIf(!stays, LEFT_OVER),
    ...doubtIf(hasNewKey || workloads.some(({ isPartial }) => isPartial), UNSEEN_LABELS),
  );
}

/** A new Service's pods may be made elsewhere, but hardly when it comes alone with one workload that it misses. */
function missedPods(lack: Lack<DeploymentSet>): Candidate[] {
  const { demand, now, comparison } = lack;
  const beside = (type: string): Resource[] =>
    resourcesOfType(now, type).filter(({ site }) => folderOf(site.path) === folderOf(demand.site.path));
  const [workload, ...others] = beside(WORKLOAD);
  if (
    !workload ||
    others.length > 0 ||
    beside(SERVICE).length > 1 ||
    workload.isPartial ||
    isHypothetical(now)
  ) {
    return [];
  }
  const pods = podsOf(workload);
  const labels = new Map(pods.details);
  const hasSameKeys = demand.details?.every(([key]) => labels.has(key));
  const isServed = resourcesOfType(now, SERVICE)
    .flatMap(selectorOf)
    .some((selector) => selects(selector, pods));
  if (!hasSameKeys || isServed || !comparison.changedPaths.has(workload.site.path)) return [];
  const wording = {
    rule: SELECTOR_UNMATCHED,
    message: `Service \`${demand.name}\` selects no pod: those of \`${workload.name}\`, beside it, have other labels.`,
    remedy: `Make the selector in ${demand.site.path} and the pod labels in ${pods.site.path} agree.`,
  };
  const finding = lackFinding(lack, wording, workload.id);
  finding.locations.push({ role: 'provider', ...pods.site });
  return [withDoubts(finding, ONLY_NEIGHBOUR)];
}
