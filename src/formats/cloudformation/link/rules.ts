import type { Rule } from '../../../api/index.js';

export const REFERENCE_MISSING: Rule = {
  id: 'cfn-reference-missing',
  level: 'error',
  summary: 'A template refers to a resource or parameter that it does not declare.',
  help: 'CloudFormation rejects a template whose Ref, Fn::GetAtt, Fn::Sub or DependsOn names an unknown logical id. Restore the declaration, or change the reference in the same pull request.',
};

export const OUTPUT_MISSING: Rule = {
  id: 'cfn-output-missing',
  level: 'error',
  summary: 'A stack uses an output or an export that no longer exists.',
  help: 'The deployment fails when a nested stack lacks an output that its parent reads, and CloudFormation refuses to remove an export that another stack imports. Keep the output until nothing uses it.',
};

export const PARAMETER_MISMATCH: Rule = {
  id: 'cfn-parameter-mismatch',
  level: 'error',
  summary: 'A nested stack is passed a parameter that it does not declare, or lacks one that it requires.',
  help: "CloudFormation fails to create or update the nested stack. Make the parent's Parameters agree with those that the nested template declares.",
};

export const TEMPLATE_RULES = [REFERENCE_MISSING, OUTPUT_MISSING, PARAMETER_MISMATCH];
