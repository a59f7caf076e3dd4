import type { Rule } from '../../api/index.js';

export const PROVIDER_REMOVED: Rule = {
  id: 'env-provider-removed',
  level: 'error',
  summary: 'A variable was removed or renamed while code still reads it.',
  help: 'Code that runs in this deployment reads the variable and has no fallback, so it will fail or misbehave once the change is deployed. Restore the variable, or change the code in the same pull request.',
};

export const READ_UNSUPPLIED: Rule = {
  id: 'env-read-unsupplied',
  level: 'error',
  summary: 'Code reads a variable that its deployment does not supply.',
  help: "No source of this deployment's environment has the variable, and nothing suggests that it comes from outside the repository. Add it to the deployment, give the read a default, or list it under provided_externally if something outside the repository sets it.",
};

export const DEFAULT_FALLBACK: Rule = {
  id: 'env-default-fallback',
  level: 'warning',
  summary: 'A configured value no longer reaches the code, which silently falls back.',
  help: 'Nothing fails, but a default takes over or a guarded feature turns off. If that is not intended, supply the variable under the name that the code reads.',
};

export const READ_UNVERIFIED: Rule = {
  id: 'env-read-unverified',
  level: 'note',
  summary: 'A newly required variable may come from a source that cannot be seen.',
  help: 'The deployment takes variables from somewhere outside the repository, such as a Secret made elsewhere or an untracked env file. Make sure that it holds this one before you deploy.',
};
