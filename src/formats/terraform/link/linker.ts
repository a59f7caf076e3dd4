import { unique } from '../../../model/collections.js';
import { deploymentSet, type DeploymentSet, type Unresolved } from '../../../model/deployment.js';
import { messageOf } from '../../../model/errors.js';
import { lazy, rememberedBy } from '../../../model/lazy.js';
import { defineQuery, type Linker, type Project, type Query } from '../../../model/project.js';
import { terraformParser, terragruntParser, tfvarsParser } from '../parse/parsers.js';
import { deploymentsOf } from './deployments/index.js';
import { GUESSED_STATE } from './doubts.js';
import { placementsOf, scopedWirings, unscopedWiring, type Placement } from './module-wiring.js';
import { wireRemoteOutputs } from './remote-state.js';
import { resourcesOf, withTableNames } from './resources.js';
import { findRoots, setIdOf } from './roots.js';
import { OUTPUT_MISSING, TERRAFORM_RULES } from './rules.js';
import { stackAt, type Stack } from './stack.js';
import { idIn } from './tree.js';
import { moduleRefusals } from './validate/module.js';
import { instantiate } from './variants.js';
import { joinWirings, NO_WIRING, wireInputs, type Wiring } from './wiring.js';

export const terraformLinker: Linker = {
  name: 'terraform',
  parsers: [terraformParser, tfvarsParser, terragruntParser],
  rules: TERRAFORM_RULES,
  doubts: [GUESSED_STATE],
  sharing: async () => (await import('./sharing.js')).sharing,
  findRoots,
  link: (project, { path }) => [wireRoot(stackAt(project, path))],
  refine: assemble,
};

type Evaluated<Value> = Partial<{ value: Value; failure: string }>;

/** A root without its deployments, its resources, or the nodes and edges of its modules. */
interface WiredRoot extends DeploymentSet {
  /** Absent where the root could not be linked at all. */
  root?: { folder: string; placements: Placement[]; evaluated: Evaluated<Wiring> };
}

function attempt<Value>(evaluate: () => Value): Evaluated<Value> {
  try {
    return { value: evaluate() };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

function stackQuery<Value>(name: string, evaluate: (stack: Stack) => Value): Query<string, Evaluated<Value>> {
  return defineQuery(name, (project, folder: string) => attempt(() => evaluate(stackAt(project, folder))));
}

const rootDeployments = stackQuery('terraform-deployments', deploymentsOf);
const rootResources = stackQuery('terraform-resources', resourcesOf);

function wireRoot(stack: Stack): WiredRoot {
  const { project, tree, folder } = stack;
  const placements = placementsOf(tree);
  const dangling = scopedWirings(project, placements, ({ unresolved }) => ({ ...NO_WIRING, unresolved }));
  const { unresolved } = joinWirings(dangling);
  const evaluated = attempt(() =>
    joinWirings([
      { ...NO_WIRING, unresolved: withDormantSoftened(unresolved, stack) },
      wireRemoteOutputs(stack),
    ]),
  );
  const folders = unique(placements.map(({ shape }) => shape.folder));
  const refusals = folders.flatMap((one) => project.ask(moduleRefusals, one));
  const set = deploymentSet(setIdOf(folder), { ...joinWirings(rootInputs(stack)), unresolved, refusals });
  return { ...set, root: { folder, placements, evaluated } };
}

function rootInputs({ tree, unit, sharedFiles, alternativeFiles }: Stack): Wiring[] {
  const files = [...sharedFiles, ...alternativeFiles];
  return [
    ...files.map(({ path, inputs }) => wireInputs(inputs, 'tfvars', { scope: path }, tree)),
    wireInputs(unit?.inputs ?? [], 'terragrunt', tree, tree),
  ];
}

const assembledFrom = rememberedBy<WiredRoot, { parts: object[]; set: DeploymentSet }[]>(() => []);

/** The same parts give the same object, which is how a comparison knows to pass over a set. */
function assemble(wired: WiredRoot, project: Project): DeploymentSet {
  if (!wired.root) return wired;
  const { folder, placements, evaluated } = wired.root;
  const [deployed, resources] = [project.ask(rootDeployments, folder), project.ask(rootResources, folder)];
  const parts = [deployed, resources, ...placements.map((placement) => unscopedWiring(project, placement))];
  const known = assembledFrom(wired).find((one) => one.parts.every((part, at) => part === parts[at]));
  if (known) return known.set;

  const failure = deployed.failure ?? resources.failure ?? evaluated.failure;
  // References need no evaluation, so they are checked even where that fails.
  const [workloads = [], described, remote = { ...NO_WIRING, unresolved: wired.unresolved }] =
    failure === undefined ? [deployed.value, resources.value, evaluated.value] : [];
  // Most runs never look at the nodes and edges of most roots.
  const wiring = lazy(() => {
    const edges = workloads.map(({ edge }) => edge);
    const all = joinWirings([...scopedWirings(project, placements), wired, { ...NO_WIRING, edges }, remote]);
    return { ...all, nodes: withTableNames(all.nodes, described ?? []) };
  });
  const set: DeploymentSet = {
    id: wired.id,
    get nodes() {
      return wiring().nodes;
    },
    get edges() {
      return wiring().edges;
    },
    deployments: workloads.map(({ deployment }) => deployment),
    resources: described,
    refusals: wired.refusals,
    unresolved: [...remote.unresolved, ...workloads.flatMap(({ unresolved }) => unresolved)],
    skipped:
      failure === undefined
        ? []
        : [{ path: folder || '.', reason: `could not be evaluated as Terraform: ${failure}` }],
  };
  assembledFrom(wired).push({ parts, set });
  return set;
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
