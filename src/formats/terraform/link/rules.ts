import type { Rule } from '../../../api/index.js';

export const REFERENCE_UNDECLARED: Rule = {
  id: 'terraform-reference-undeclared',
  level: 'error',
  summary: 'An expression refers to something that its module does not declare.',
  help: 'Terraform rejects a reference to an undeclared variable, local, resource, data source or module call, even inside try(). Declare it, or update the reference.',
};

export const OUTPUT_MISSING: Rule = {
  id: 'terraform-output-missing',
  level: 'error',
  summary: 'A caller reads an output that the module does not have.',
  help: 'The plan of every root that reaches this expression fails; inside try() or can() the fallback silently takes over instead. Restore the output, or update its callers in the same pull request.',
};

export const INPUT_UNKNOWN: Rule = {
  id: 'terraform-input-unknown',
  level: 'error',
  summary: 'A module call passes an input that the module does not declare.',
  help: 'Terraform rejects an argument with no variable of that name in the module. Rename or remove the argument in every caller, or declare the variable.',
};

export const INPUT_MISSING: Rule = {
  id: 'terraform-input-missing',
  level: 'error',
  summary: 'A module call does not pass a required input.',
  help: 'A variable with no default must be set by every caller of its module. Pass it, or give the variable a default.',
};

export const MODULE_MISSING: Rule = {
  id: 'terraform-module-missing',
  level: 'error',
  summary: "A module call's source is not in the repository.",
  help: '`terraform init` fails where a local source leads to no module. Point the call at the new folder, or restore the module.',
};

export const REMOTE_OUTPUT_MISSING: Rule = {
  id: 'terraform-remote-output-missing',
  level: 'error',
  summary: 'A root reads an output from state that no longer has it.',
  help: 'The output is read through terraform_remote_state or a Terragrunt dependency. The producing root applies cleanly, and the next plan of the reading root fails. Keep the output until nothing reads it.',
};

export const MODULE_INVALID: Rule = {
  id: 'terraform-module-invalid',
  level: 'error',
  summary: 'A module declares something twice, or an object or a template lacks a name that is needed.',
  help: '`terraform validate` fails on a repeated address, on an attribute that an object does not have, on an input that lacks a required attribute, and on a template variable that `templatefile` is not given. Make the two sides agree.',
};

export const TERRAFORM_RULES = [
  MODULE_INVALID,
  REFERENCE_UNDECLARED,
  OUTPUT_MISSING,
  INPUT_UNKNOWN,
  INPUT_MISSING,
  MODULE_MISSING,
  REMOTE_OUTPUT_MISSING,
];
