import type { Rule } from '../../api/index.js';

export const PLUGIN_REFERENCE_MISSING: Rule = {
  id: 'plugin-reference-missing',
  level: 'error',
  summary: 'A file depends on something that does not exist.',
  help: "A plugin's parser found the dependency. Either the change removed or renamed what it points to, or the plugin requires that to be defined. Restore or define it, or update what refers to it.",
};
