import type { GraphNode } from '../../../api/index.js';
import { compareText } from '../../../model/collections.js';
import { digest } from '../../../model/digest.js';
import type { Attribute } from '../../../syntax/hcl/syntax.js';
import type { Argument, Declaration } from './module.js';
import { idIn, parentIn, type Branch } from './tree.js';

export const TERRAFORM_REF_RULE = 'TerraformRefRule';

const LAYOUT = new Set(['line', 'path', 'verbatim']);

/** The same whatever the formatting, the comments and the order of the arguments. */
export function digestOf(attributes: Attribute[]): string {
  const sorted = attributes.toSorted((a, b) => compareText(a.name, b.name));
  return digest(JSON.stringify(sorted, (key, value: unknown) => (LAYOUT.has(key) ? undefined : value)));
}

export function nodeOf(declaration: Declaration, branch: Pick<Branch, 'scope'>, isRoot: boolean): GraphNode {
  const { kind, address, name, type, site, attributes } = declaration;
  return {
    id: idIn(branch, address),
    type: kind === 'ephemeral' || kind === 'action' ? 'data' : kind,
    name,
    site,
    digest: digestOf(attributes),
    parent: parentIn(branch, declaration),
    ...(type && { attributes: { resourceType: type } }),
    ...(isRoot && kind === 'output' && { attributes: { root: 'true' } }),
  };
}

/** The value that a module call, a tfvars file or a Terragrunt unit gives to a variable. */
export function inputNode(argument: Argument, owner: string, branch: Pick<Branch, 'scope'>): GraphNode {
  const { name, path, line } = argument;
  return {
    id: idIn(branch, `${owner}.input.${name}`),
    type: 'input',
    name,
    site: { path, line },
    digest: digestOf([argument]),
    parent: idIn(branch, owner),
  };
}
