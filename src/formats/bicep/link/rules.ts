import type { Rule } from '../../../api/index.js';
import { doubt } from '../../../model/doubt.js';

export const REFERENCE_MISSING: Rule = {
  id: 'bicep-reference-missing',
  level: 'error',
  summary: 'A Bicep file names a symbol, a module, an output or a secret that does not exist.',
  help: 'The file does not compile, or Azure refuses the app. Restore the declaration, or change the reference in the same pull request. A Key Vault secret that is no longer declared is a warning, since it stays in the vaults that have it.',
};

export const PARAMETER_MISMATCH: Rule = {
  id: 'bicep-parameter-mismatch',
  level: 'error',
  summary: 'A Bicep file is passed a parameter that it does not declare, or lacks one that it requires.',
  help: 'The deployment fails before it starts. Make the module call or the parameter file agree with the template, and set each variable that a parameter file reads in the step that deploys it.',
};

export const DECLARED_TWICE: Rule = {
  id: 'bicep-declared-twice',
  level: 'error',
  summary: 'A Bicep file declares a symbol, an output or a property twice.',
  help: 'The file does not compile. Rename or remove one of the two.',
};

export const UNCALLED_MODULE = doubt('uncalled-module', 0.6, 'no template calls this module');
