import type { Rule } from '../../api/index.js';

export const RECREATED: Rule = {
  id: 'stateful-resource-recreated',
  level: 'error',
  summary: 'A resource that holds data will be destroyed and made again.',
  help: 'Terraform knows an object by its address, so renaming a resource, moving it between modules or changing its keys destroys it unless a `moved` block says where it went. Add the block that the finding shows. CloudFormation knows it by its logical id, which must stay as it is. Where a plan reports a replacement, undo the change that forces it, or migrate the data first.',
};

export const REMOVED: Rule = {
  id: 'stateful-resource-removed',
  level: 'warning',
  summary: 'A resource that holds data will be destroyed.',
  help: 'Terraform destroys what is no longer in the configuration. If the data is still needed, add a `removed` block with `destroy = false`, which only takes the object out of the state.',
};

export const REPLACED: Rule = {
  id: 'stateful-resource-replaced',
  level: 'error',
  summary: 'An attribute that cannot change in place changes, on a resource that holds data.',
  help: 'The tool destroys the resource and makes an empty one. Undo the change, or add a second resource, copy the data, and then remove the first. If the data can go, run the command that the finding shows: it accepts this replacement, and no later one.',
};

export const UNPROTECTED: Rule = {
  id: 'stateful-resource-unprotected',
  level: 'warning',
  summary: 'Deletion protection or backups are turned off on a resource that holds data.',
  help: 'Nothing is lost yet, but the next mistake cannot be undone. Turn it back on, unless the resource is about to be retired.',
};
