import type { Rule } from '../../../api/index.js';

export const OBJECT_MISSING: Rule = {
  id: 'k8s-object-missing',
  level: 'error',
  summary: 'A workload refers to a ConfigMap or Secret that was removed or renamed.',
  help: 'A pod whose ConfigMap or Secret does not exist never starts. Restore the object, update the reference, or mark the reference `optional: true`.',
};

export const KEY_MISSING: Rule = {
  id: 'k8s-key-missing',
  level: 'error',
  summary: 'A workload refers to a key that its ConfigMap or Secret does not have.',
  help: 'A pod that asks for a missing key never starts. Add the key, update the reference, or mark the reference `optional: true`.',
};

export const OBJECT_INVALID: Rule = {
  id: 'k8s-object-invalid',
  level: 'error',
  summary: 'The API server would refuse an object.',
  help: 'The files render, but applying them fails or starts no pod. Mend the field that the finding names, in the manifest, template or patch that writes it.',
};
