import type { Rule } from '../../../api/index.js';

export const VALUE_MISSING: Rule = {
  id: 'helm-value-missing',
  level: 'error',
  summary: 'A template asks for a value that the chart does not define.',
  help: 'Helm fails with a nil pointer where a key in the middle of a `.Values` path is missing, and prints nothing where only the last one is. Define the value, update the path, or guard it with `with` or parentheses.',
};

export const TEMPLATE_MISSING: Rule = {
  id: 'helm-template-missing',
  level: 'error',
  summary: 'A template includes a named template that the chart does not define.',
  help: 'Helm fails to render the chart. Define the template again, or update the name in the `include`.',
};

export const RENDER_FAILS: Rule = {
  id: 'helm-render-fails',
  level: 'error',
  summary: 'Helm would refuse a chart with the values that the repository gives it.',
  help: 'A template stops or renders invalid YAML, the values break `values.schema.json`, or a local dependency has another version. `helm template` with the same values files shows the same error.',
};
