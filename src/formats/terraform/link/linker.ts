import { unique } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { messageOf } from '../../../model/errors.js';
import type { Linker } from '../../../model/project.js';
import { terraformParser, terragruntParser, tfvarsParser } from '../parse/parsers.js';
import { deploymentsOf } from './deployments/index.js';
import { GUESSED_STATE } from './doubts.js';
import { wireRemoteOutputs } from './remote-state.js';
import { resourcesOf, withTableNames } from './resources.js';
import { findRoots, setIdOf } from './roots.js';
import { OUTPUT_MISSING, TERRAFORM_RULES } from './rules.js';
import { stackAt, type Stack } from './stack.js';
import { idIn } from './tree.js';
import { instantiate } from './variants.js';
import { joinWirings, usesIn, wire, wireInputs, type Use, type Wiring } from './wiring.js';

export const terraformLinker: Linker = {
  name: 'terraform',
  parsers: [terraformParser, tfvarsParser, terragruntParser],
  rules: TERRAFORM_RULES,
  doubts: [GUESSED_STATE],
  sharing: async () => (await import('./sharing.js')).sharing,
  findRoots,
  link: (project, { path }) => [linkStack(stackAt(project, path))],
};

function linkStack(stack: Stack): DeploymentSet {
  const { project, tree, folder } = stack;
  const uses = usesIn(tree);
  const written = joinWirings([wire(project, tree, uses), ...rootInputs(stack)]);
  const set = { id: setIdOf(folder), ...written, deployments: [], skipped: [] };
  try {
    return withEvaluated(set, stack, uses);
  } catch (error) {
    // References need no evaluation, so they are still checked.
    return {
      ...set,
      skipped: [{ path: folder || '.', reason: `could not be evaluated as Terraform: ${messageOf(error)}` }],
    };
  }
}

function rootInputs({ tree, unit, sharedFiles, alternativeFiles }: Stack): Wiring[] {
  const files = [...sharedFiles, ...alternativeFiles];
  return [
    ...files.map(({ path, inputs }) => wireInputs(inputs, 'tfvars', { scope: path }, tree)),
    wireInputs(unit?.inputs ?? [], 'terragrunt', tree, tree),
  ];
}

function withEvaluated(set: DeploymentSet, stack: Stack, uses: Use[]): DeploymentSet {
  const deployed = deploymentsOf(stack);
  const resources = resourcesOf(stack);
  const own = {
    unresolved: withDormantSoftened(set.unresolved, stack),
    nodes: withTableNames(set.nodes, resources),
    edges: [...set.edges, ...deployed.map(({ edge }) => edge)],
  };
  return {
    ...set,
    ...joinWirings([own, wireRemoteOutputs(stack, uses)]),
    deployments: deployed.map(({ deployment }) => deployment),
    resources,
  };
}

/** No plan fails yet over the missing output of a call that is switched off. */
function withDormantSoftened(unresolved: Unresolved[], stack: Stack): Unresolved[] {
  const isOutput = ({ rule }: Unresolved): boolean => rule === OUTPUT_MISSING.id;
  if (!unresolved.some(isOutput)) return unresolved;
  const scopes = unique(instantiate(stack).liveScopes());
  const isLive = ({ name, target }: Unresolved): boolean =>
    scopes.some((scope) => idIn({ scope }, `output.${name}`) === target);
  return unresolved.map((reference) =>
    isOutput(reference) && !isLive(reference) ? { ...reference, optional: true } : reference,
  );
}
