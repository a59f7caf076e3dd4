import type { Rule } from '../../../api/index.js';

export const PATH_MISSING: Rule = {
  id: 'kustomize-path-missing',
  level: 'error',
  summary: 'A kustomization lists a file or folder that does not exist.',
  help: '`kustomize build` fails, so nothing in this kustomization can be deployed. Restore the file, or update the entry to its new path.',
};

export const TARGET_MISSING: Rule = {
  id: 'kustomize-target-missing',
  level: 'error',
  summary: 'A patch or generator changes an object that its kustomization does not have.',
  help: '`kustomize build` fails when a strategic merge patch, or a generator that merges or replaces, finds no object of its kind and name. Update the name in the overlay, or remove the entry together with the object.',
};

export const BUILD_FAILS: Rule = {
  id: 'kustomize-build-fails',
  level: 'error',
  summary: 'A patch, replacement or other entry of a kustomization cannot be applied.',
  help: '`kustomize build` fails where a JSON patch or a replacement names a field that is not there, a replacement, `vars` or `replicas` names no object, or an object is defined twice. Update the entry together with the object.',
};
