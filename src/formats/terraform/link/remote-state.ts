// Outputs that one root reads from the state of another, through terraform_remote_state or a Terragrunt dependency.
import type { NodeId, Site } from '../../../api/index.js';
import { groupBy, type NonEmpty } from '../../../model/collections.js';
import { confidenceOf } from '../../../model/doubt.js';
import { fileId, wired } from '../../../model/graph.js';
import { attributeAt, SPLAT } from '../../../syntax/hcl/syntax.js';
import { producerOf, type Producer } from './backends.js';
import { nameOfFolder } from './dangling.js';
import type { Resource } from './evaluate/scope.js';
import { declared, isSeenWhole, readModule, repetitionOf, type Argument } from './module.js';
import { nodeOf, TERRAFORM_REF_RULE } from './nodes.js';
import { referencesIn } from './references.js';
import { REMOTE_OUTPUT_MISSING } from './rules.js';
import type { Stack } from './stack.js';
import { asRunBy, blocksOfUnit, readUnit, writtenInputs, type Unit } from './terragrunt.js';
import { branchesOf, idIn, parentIn, scopeOf } from './tree.js';
import { instantiate } from './variants.js';
import { joinWirings, usesIn, type Wiring } from './wiring.js';

export const REMOTE_STATE = 'data.terraform_remote_state';

interface RemoteRead {
  producer: Producer;
  name: string;
  consumer: NodeId;
  site: Site;
  /** A fallback takes over where the output is missing. */
  optional: boolean;
}

/** It has no producer where no root of this repository is known to write the state. */
type StateRead = Omit<RemoteRead, 'producer'> & { state: Resource; producer?: Producer };

export function wireRemoteOutputs(stack: Stack): Wiring {
  const fromStates = stateReads(stack).flatMap(({ producer, ...read }) =>
    producer ? [{ ...read, producer }] : [],
  );
  const reads: RemoteRead[] = [...fromStates, ...dependencyReads(stack)];
  return joinWirings(
    [...groupBy(reads, ({ producer }) => producer.folder).values()].map((group) =>
      wireProducer(stack, group),
    ),
  );
}

export function stateReads(stack: Stack): StateRead[] {
  const isState = (address: string): boolean => address.startsWith(`${REMOTE_STATE}.`);
  const readers = branchesOf(stack.tree).filter(({ module }) =>
    [...module.declarations.keys()].some(isState),
  );
  const reads = readers.flatMap(usesIn).filter(({ address }) => isState(address));
  if (reads.length === 0) return [];
  const states = instantiate(stack).resources((type) => type === REMOTE_STATE);
  const byId = groupBy(states, ({ id }) => id);
  const sources = new Map(
    [...byId].map(([id, [state, other]]) => [
      id,
      other ? undefined : { state, producer: producerOf(stack, state) },
    ]),
  );
  return reads.flatMap(({ branch, address, path, consumer, site, guarded }) => {
    const source = sources.get(idIn(branch, address));
    const declaration = branch.module.declarations.get(address);
    if (!source || !declaration) return [];
    const [first, second] = path.slice(repetitionOf(declaration) ? 1 : 0);
    // Before Terraform 0.12, outputs were attributes of the data source itself.
    const name = first === 'outputs' ? second : first;
    if (name === undefined || name === SPLAT) return [];
    const fallback = attributeAt(declaration.attributes, 'defaults', name);
    const hasDefault = fallback !== undefined && !(fallback.kind === 'literal' && fallback.value === null);
    return [{ ...source, name, consumer, site, optional: guarded || hasDefault }];
  });
}

function dependencyReads({ unit, tree }: Stack): RemoteRead[] {
  if (!unit) return [];
  const readsIn = ({ value, path }: Argument, consumer: NodeId): RemoteRead[] =>
    referencesIn(value).flatMap(({ address, path: [first, name], line, guarded }) => {
      const folder = address.startsWith('dependency.')
        ? unit.dependencies.get(address.slice('dependency.'.length))
        : undefined;
      if (folder === undefined || first !== 'outputs' || name === undefined || name === SPLAT) return [];
      return [
        {
          producer: { folder, doubts: [], isNamed: !isMocked(unit, address) },
          name,
          consumer,
          site: { path, line },
          optional: guarded,
        },
      ];
    });
  const computed = unit.configs.filter((config) => writtenInputs(config).length === 0);
  return [
    ...computed.flatMap(({ path, file }) =>
      file.attributes.flatMap((attribute) => readsIn({ ...attribute, path }, fileId(path))),
    ),
    ...unit.inputs.flatMap((input) => readsIn(input, idIn(tree, `terragrunt.input.${input.name}`))),
  ];
}

/** The producer's outputs are nodes of the reading set too, which is how the loss of one shows there. */
function wireProducer({ project }: Stack, reads: NonEmpty<RemoteRead>): Wiring {
  const { folder } = reads[0].producer;
  const unit = readUnit(project, folder);
  const module = asRunBy(unit, readModule(project, unit?.module ?? folder), project);
  const scope = { scope: scopeOf(folder) };
  const isSeen = isSeenWhole(module) && module.declarations.size > 0;
  const missing = reads.filter(({ name }) => isSeen && !module.declarations.has(`output.${name}`));
  return {
    nodes: declared(module, 'output').map((output) => nodeOf(output, scope, true)),
    edges: reads.map(({ name, consumer, site, producer }) => ({
      ...wired(idIn(scope, `output.${name}`), consumer, TERRAFORM_REF_RULE, site),
      confidence: confidenceOf(producer.doubts),
    })),
    unresolved: missing.map(({ name, consumer, site, optional, producer }) => ({
      rule: REMOTE_OUTPUT_MISSING.id,
      name,
      target: idIn(scope, `output.${name}`),
      source: consumer,
      site,
      certainty: producer.isNamed && !optional && !module.partial ? 'absent' : 'unknown',
      optional,
      doubts: producer.doubts,
      parent: parentIn(scope, { kind: 'output' }),
      message: `The root in ${nameOfFolder(folder)} has no output \`${name}\`, but it is read from that root's state.`,
      remedy: `Keep the output \`${name}\` until nothing reads it.`,
    })),
  };
}

/** Mock outputs may stand in for those that the state lacks. */
function isMocked(unit: Unit, address: string): boolean {
  const block = blocksOfUnit(unit, 'dependency').findLast(
    ({ type, labels }) => [type, ...labels].join('.') === address,
  );
  return (
    block?.attributes.some(({ name }) => /^(mock_outputs_merge|skip_outputs|enabled)/.test(name)) ?? false
  );
}
