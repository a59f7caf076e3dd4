// The ways in which one root is applied: once for each tfvars file, or for each environment that it has a map of.
import { posix } from 'node:path';
import { maxBy } from '../../../model/collections.js';
import { giveUp } from '../../../model/gap.js';
import { attributeAt } from '../../../syntax/hcl/syntax.js';
import { evaluate, WORKSPACE } from './evaluate/expression.js';
import { ModuleInstance, type Inputs } from './evaluate/instance.js';
import { stepCounter, type Evaluation } from './evaluate/scope.js';
import { merge } from './evaluate/union.js';
import { known, truthOf, unknown, type Value } from './evaluate/value.js';
import { overridable } from './evaluate/variables.js';
import type { Stack } from './stack.js';
import { blocksOfUnit } from './terragrunt.js';
import { inputsOf } from './terragrunt-config.js';
import type { VariableFile } from './variable-files.js';

export interface Variant {
  /** Empty where the root has only one. */
  name: string;
  file?: VariableFile;
  choice?: { input: string; key: string };
}

/** Past this many, the root is judged once, with all that any of them supplies. */
const MAX_VARIANTS = 32;

/** No file and no choice is made, so the root holds all that any variant does. */
const ALL_TOGETHER: Variant = { name: '' };

/** Calls `look` with the root of each variant. */
export function inEachVariant<Result>(
  stack: Stack,
  look: (root: ModuleInstance, name: string) => Result[],
): Result[] {
  const spend = stepCounter();
  const lookAt = (variant: Variant): Result[] => {
    const root = instantiate(stack, variant, spend);
    const results = look(root, variant.name);
    // Which input picks the environment shows only in evaluating.
    const narrower = variant.choice ? [] : choicesWithin(variant, root.evaluation);
    return narrower.length > 0 ? narrower.flatMap(lookAt) : results;
  };
  const files = stack.alternativeFiles;
  if (files.length === 0 || isTooMany(files.length, stack.folder)) return lookAt(ALL_TOGETHER);
  return files.flatMap((file) => lookAt({ name: posix.relative(`/${stack.folder}`, `/${file.path}`), file }));
}

function isTooMany(count: number, folder: string): boolean {
  if (count <= MAX_VARIANTS) return false;
  giveUp(folder || '.', `has more than ${MAX_VARIANTS} environments, which were judged as one`);
  return true;
}

/** A tfvars file goes with the choice that it is named after, as `prod.tfvars` does with the workspace `prod`. */
function choicesWithin(variant: Variant, { choices, folder }: Evaluation): Variant[] {
  const [input, keys] = maxBy(choices, ([, keys]) => keys.size) ?? [];
  if (input === undefined || !keys || isTooMany(keys.size, folder)) return [];
  if (!variant.file) return [...keys].map((key) => ({ name: key, choice: { input, key } }));
  const key = variant.name.split(/[/.]/).findLast((part) => keys.has(part));
  return key === undefined ? [] : [{ ...variant, choice: { input, key } }];
}

export function instantiate(stack: Stack, variant = ALL_TOGETHER, spend = stepCounter()): ModuleInstance {
  const { project, tree } = stack;
  const workspace = variant.choice?.input === WORKSPACE ? variant.choice.key : undefined;
  const evaluation: Evaluation = {
    project,
    folder: tree.module.folder,
    spend,
    choices: new Map(),
    workspace,
  };
  const fromUnit = unitInputs(stack);
  const inputs: Inputs = ({ name, address, site }, fallback) => {
    if (variant.choice?.input === address) return { value: known(variant.choice.key, site), site };
    const outside = {
      ...unknown(`\`${address}\` may be set outside the repository`, address, site),
      input: address,
    };
    const given = fileInput(name, [variant.file], root) ?? fromUnit(name);
    if (given) return { value: given, site: given.site };
    const shared = fileInput(name, stack.sharedFiles, root);
    // A switch that is off today is there to be turned on, so what it guards is judged all the same.
    if (shared && truthOf(shared) === undefined) return { value: shared, site: shared.site };
    const written = shared ?? fallback();
    return { value: overridable(written, { ...outside, isSpare: written.kind !== 'unknown' }), site };
  };
  const root = new ModuleInstance(evaluation, tree, inputs);
  return root;
}

function fileInput(
  name: string,
  files: (VariableFile | undefined)[],
  scope: ModuleInstance,
): Value | undefined {
  const input = files.flatMap((file) => file?.inputs ?? []).findLast((candidate) => candidate.name === name);
  return input && evaluate(input.value, { scope, path: input.path, bindings: new Map() });
}

function unitInputs({ unit }: Stack): (name: string) => Value | undefined {
  if (!unit) return () => undefined;
  const { entries } = merge(unit.configs.map(inputsOf), { path: unit.folder, line: 1 });
  const isMerged = blocksOfUnit(unit, 'include').some(({ attributes }) =>
    attributeAt(attributes, 'merge_strategy'),
  );
  return (name) => {
    const value = entries.get(name)?.value();
    if (!value || !isMerged || value.kind === 'known') return value;
    return overridable(value, unknown('an included file adds to the inputs', name, value.site));
  };
}
