import type { Linker } from '../../model/project.js';
import { terraformParser, terragruntParser, tfvarsParser } from '../../parse/terraform/parsers.js';
import { findRoots } from './roots.js';
import { TERRAFORM_RULES } from './rules.js';
import { treeOf } from './tree.js';
import { usesIn, wire } from './wiring.js';

export const terraformLinker: Linker = {
  name: 'terraform',
  parsers: [terraformParser, tfvarsParser, terragruntParser],
  rules: TERRAFORM_RULES,
  findRoots,
  link(project, { path }) {
    const tree = treeOf(project, path);
    return [{ id: `terraform:${tree.scope}`, ...wire(project, tree, usesIn(tree)), deployments: [], skipped: [] }];
  },
};
