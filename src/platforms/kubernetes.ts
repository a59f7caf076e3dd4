// What Kubernetes objects mean, whichever format yields them.
import { entriesOf, field, textOf } from '../model/document.js';
import type { Resource } from '../model/resource.js';
import type { Platform } from './table.js';

export const SERVICE = 'k8s/Service';
/** Anything with a pod template. Its `labels` are those of the pods. */
export const WORKLOAD = 'k8s/Workload';

/** A manifest's type is its kind. That of any workload is `Workload`, with its pod as its `template`. */
export const k8s: Platform = {
  stateful: {
    volume: {
      PersistentVolumeClaim: {
        kubernetes_persistent_volume_claim: 'metadata.name',
        kubernetes_persistent_volume_claim_v1: 'metadata.name',
      },
    },
  },
  stateless: {
    Service: { Service: { namespace: 'metadata.namespace', selector: 'spec.selector' } },
    Workload: { Workload: { namespace: 'metadata.namespace', labels: 'template.metadata.labels' } },
  },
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
