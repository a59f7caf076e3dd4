// Roots' outputs, the states that hold them, and reads of states that no root here writes.
import type { GraphNode, NodeId } from '../../../api/index.js';
import { isExample } from '../../../conventions/samples.js';
import type { Linked } from '../../../model/analysis.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { isInsideModule } from '../../../model/graph.js';
import type { HolderPart, OutputPart, Part, ReferencePart, Sharing } from '../../../model/parts.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { addressOf, backendIn } from './backends.js';
import { readModule } from './module.js';
import { TERRAFORM_REF_RULE } from './nodes.js';
import { REMOTE_STATE, stateReads } from './remote-state.js';
import { folderOfSet } from './roots.js';
import { REMOTE_OUTPUT_MISSING } from './rules.js';
import { stackAt } from './stack.js';
import { idIn, scopeOf } from './tree.js';

export const sharing: Sharing = {
  parts,
  holders: {
    state: {
      noun: 'The state',
      memberNoun: 'output',
      edgeRule: TERRAFORM_REF_RULE,
      ruleFor: () => REMOTE_OUTPUT_MISSING.id,
      memberId: (_, output) => `infra:output.${output}`,
    },
  },
};

function parts({ project, sets }: Linked): Part[] {
  return sets.flatMap((set) => {
    const folder = folderOfSet(set);
    if (folder === undefined || isExample(folder)) return [];
    const scope = { scope: scopeOf(folder) };
    // A set also holds the outputs of the roots whose state it reads.
    const outputs = set.nodes.filter(({ id, name }) => id === idIn(scope, `output.${name}`));
    return [
      ...outputs
        .filter((node) => !isInsideModule(node))
        .map((node): OutputPart => ({ kind: 'output', node })),
      ...stateOf(project, folder, outputs),
      ...referencesOf(project, folder, set),
    ];
  });
}

function stateOf(project: Project, folder: string, members: GraphNode[]): HolderPart[] {
  const { key, store } = project.ask(backendIn, folder) ?? {};
  if (key === undefined) return [];
  const { site, complete } = project.ask(rootOutline, folder);
  return [
    {
      kind: 'holder',
      address: { type: 'state', name: key, place: store },
      node: { id: idIn({ scope: scopeOf(folder) }, 'state'), type: 'state', name: key, site },
      members,
      complete,
      usedAtHome: false,
    },
  ];
}

const rootOutline = defineQuery(
  'terraform-root-outline',
  (project, folder: string): Pick<HolderPart, 'complete'> & Pick<GraphNode, 'site'> => {
    const { settings, open, partial } = readModule(project, folder);
    const block = settings.find(({ attributes }) =>
      attributes.some(({ name }) => ['backend', 'cloud'].includes(name)),
    );
    return { site: { path: block?.path ?? folder, line: block?.line ?? 1 }, complete: !open && !partial };
  },
);

function referencesOf(project: Project, folder: string, { nodes, skipped }: DeploymentSet): ReferencePart[] {
  const readsState = nodes.some(({ id }) => id.startsWith(`infra:${REMOTE_STATE}.`));
  // A root that could not be evaluated is already listed as skipped.
  if (!readsState || skipped.length > 0) return [];
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return project.ask(outsideStateReads, folder).map(({ consumer, ...read }) => ({
    kind: 'reference',
    ...read,
    source: byId.get(consumer) ?? { id: consumer, type: 'resource', name: consumer, site: read.site },
  }));
}

type StateRead = Omit<ReferencePart, 'kind' | 'source'> & { consumer: NodeId };

const outsideStateReads = defineQuery(
  'terraform-outside-state-reads',
  (project, folder: string): StateRead[] => {
    const stack = stackAt(project, folder);
    return stateReads(stack).flatMap(({ state, producer, name, consumer, site, optional }) => {
      const { key, store } = addressOf(state);
      if (producer || key === undefined) return [];
      return {
        address: { type: 'state', name: key, place: store },
        member: name,
        consumer,
        site,
        optional,
      };
    });
  },
);
