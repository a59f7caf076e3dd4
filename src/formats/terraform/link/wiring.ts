// The nodes of a module, the references between them, and those that lead nowhere.
import type { NodeId, Site } from '../../../api/index.js';
import { uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { fileId, wired } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { SPLAT } from '../../../syntax/hcl/syntax.js';
import { brokenCall, missingOutput, undeclared } from './dangling.js';
import { declared, META_ARGUMENTS, repetitionOf, type Argument, type Declaration } from './module.js';
import { inputNode, nodeOf, TERRAFORM_REF_RULE } from './nodes.js';
import { referencesOfArgument, type Reference } from './references.js';
import { idIn, type Branch } from './tree.js';

export type Wiring = Pick<DeploymentSet, 'nodes' | 'edges' | 'unresolved'>;

export const NO_WIRING: Wiring = { nodes: [], edges: [], unresolved: [] };

export type ModuleWiring = Record<'declarations' | 'calls' | 'uses', Wiring>;

/** A reference, with the node whose definition holds it. */
export interface Use extends Reference {
  branch: Branch;
  consumer: NodeId;
  site: Site;
  isPassive?: boolean;
}

/** The other settings hold addresses, and names that are not references. */
const SETTINGS_WITH_EXPRESSIONS = new Set(['provider', 'check']);

export function usesIn(branch: Branch): Use[] {
  const { declarations, settings } = branch.module;
  const usesOf = (argument: Argument, consumer: NodeId): Use[] =>
    referencesOfArgument(argument).map((reference) => ({
      ...reference,
      branch,
      consumer,
      site: { path: argument.path, line: reference.line },
    }));
  const inDeclarations = [...declarations.values()].flatMap((declaration) =>
    declaration.attributes
      .filter(({ name }) => declaration.kind !== 'variable' || name === 'validation')
      .flatMap((argument) => {
        const uses = usesOf(argument, consumerOf(argument, declaration, branch));
        return onlyOrdersOrLabels(argument, declaration)
          ? uses.map((use) => ({ ...use, isPassive: true }))
          : uses;
      }),
  );
  const inSettings = settings
    .filter(({ type }) => SETTINGS_WITH_EXPRESSIONS.has(type))
    .flatMap(({ attributes, path }) =>
      attributes.flatMap((attribute) => usesOf({ ...attribute, path }, fileId(path))),
    );
  return [...inDeclarations, ...inSettings];
}

/** A data source's tags choose what it finds. */
function onlyOrdersOrLabels({ name }: Argument, { kind }: Declaration): boolean {
  return (
    name === 'depends_on' || (['resource', 'module'].includes(kind) && ['tags', 'description'].includes(name))
  );
}

function consumerOf({ name }: Argument, { kind, address, name: call }: Declaration, branch: Branch): NodeId {
  const isInput = kind === 'module' && branch.children.has(call) && !META_ARGUMENTS.has(name);
  return idIn(branch, isInput ? `${address}.input.${name}` : address);
}

export function wire(project: Project, branch: Branch, isRoot: boolean): ModuleWiring {
  const nodes = [...branch.module.declarations.values()].map((one) => nodeOf(one, branch, isRoot));
  return {
    declarations: { ...NO_WIRING, nodes },
    calls: joinWirings(declared(branch.module, 'module').map((call) => wireCall(project, call, branch))),
    uses: joinWirings(usesIn(branch).map(wireUse)),
  };
}

export function joinWirings(wirings: Wiring[]): Wiring {
  const edges = wirings.flatMap((wiring) => wiring.edges).filter(({ from, to }) => from !== to);
  return {
    nodes: uniqueBy(
      wirings.flatMap(({ nodes }) => nodes),
      ({ id }) => id,
    ),
    edges: uniqueBy(
      edges.sort((a, b) => Number(a.passive ?? false) - Number(b.passive ?? false)),
      ({ from, to }) => `${from} ${to}`,
    ),
    unresolved: wirings.flatMap(({ unresolved }) => unresolved),
  };
}

/** Leads each of the given values to the variable of that name in `callee`. */
export function wireInputs(
  inputs: Argument[],
  owner: string,
  caller: Pick<Branch, 'scope'>,
  callee: Branch,
): Wiring {
  const nodes = inputs.map((argument) => inputNode(argument, owner, caller));
  const edges = nodes.map(({ id, name, site }) =>
    wired(id, idIn(callee, `var.${name}`), TERRAFORM_REF_RULE, site),
  );
  return { nodes, edges, unresolved: [] };
}

function wireCall(project: Project, call: Declaration, branch: Branch): Wiring {
  const child = branch.children.get(call.name);
  const unresolved = brokenCall(project, call, branch);
  if (!child) return { nodes: [], edges: [], unresolved };
  const inputs = call.attributes.filter(({ name }) => !META_ARGUMENTS.has(name));
  return { ...wireInputs(inputs, call.address, branch, child), unresolved };
}

function wireUse(use: Use): Wiring {
  const { branch, address, consumer, site } = use;
  const from = (ids: NodeId[], unresolved: Unresolved[] = []): Wiring => ({
    nodes: [],
    edges: ids.map((id) => ({
      ...wired(id, consumer, TERRAFORM_REF_RULE, site),
      ...(use.isPassive && { passive: true }),
    })),
    unresolved,
  });
  const target = branch.module.declarations.get(address);
  if (!target) return from([], branch.module.open ? [] : [undeclared(use)]);
  const child = target.kind === 'module' ? branch.children.get(target.name) : undefined;
  if (!child) return from([idIn(branch, address)]);
  const output = outputNameOf(use, target);
  if (output === undefined) {
    return from(declared(child.module, 'output').map((each) => idIn(child, each.address)));
  }
  if (child.module.declarations.has(`output.${output}`)) return from([idIn(child, `output.${output}`)]);
  return from([], child.module.open ? [] : [missingOutput(use, output, child)]);
}

/** Undefined where the module is used whole. */
export function outputNameOf({ path }: Use, call: Declaration): string | undefined {
  const name = path[repetitionOf(call) ? 1 : 0];
  // `module.m[*]` wraps a `for_each` map in a list, so what follows may be a key or an index.
  return name === SPLAT || /^\d/.test(name ?? '') ? undefined : name;
}
