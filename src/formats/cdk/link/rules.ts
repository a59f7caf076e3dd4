import type { Rule } from '../../../api/index.js';

export const ENTRY_MISSING: Rule = {
  id: 'cdk-entry-missing',
  level: 'error',
  summary: 'A CDK function is bundled from a file or a folder that is not there.',
  help: 'The app cannot be synthesised. Point `entry` and `index` at the code, or restore it.',
};
