// What Kubernetes objects mean, whichever format yields them.
import { entriesOf, field, textOf } from '../model/document.js';
import type { Resource } from '../model/resource.js';

export const SERVICE = 'k8s/Service';
/** Anything with a pod template. Its `labels` are those of the pods. */
export const WORKLOAD = 'k8s/Workload';

/** For each type, where the object, or else the pod template of a workload, keeps each setting. */
export const KUBERNETES_SETTINGS: Record<string, Record<string, string[]>> = {
  [SERVICE]: { selector: ['spec', 'selector'] },
  [WORKLOAD]: { labels: ['metadata', 'labels'] },
};

/** Controllers put these on the pods that they make, so no template shows them. */
const CONTROLLER_LABEL =
  /^(?:(?:rollouts-)?pod-template-hash|controller-(?:revision-hash|uid)|job-name|deployment(?:config)?|(?:statefulset|apps|batch)\.kubernetes\.io\/.+)$/;

export function isControllerLabel(key: string): boolean {
  return CONTROLLER_LABEL.test(key);
}

/** A map of labels or a selector. Unknown parts of a value are `*`. */
export function labelsAt({ settings }: Resource, setting: string): [key: string, value: string][] {
  const map = field(settings, setting);
  return entriesOf(map).map(([key, label]) => [key, textOf(label) ?? '*']);
}
