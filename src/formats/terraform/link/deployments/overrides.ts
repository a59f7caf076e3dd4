// Variables that a rule, a schedule, a pipe or a state machine adds to an ECS task as it starts one.
import { lookup } from '../../../../model/collections.js';
import { callIn } from '../evaluate/computed.js';
import { decode } from '../evaluate/functions/files.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import { asList } from '../evaluate/union.js';
import { possibleValues, type Value } from '../evaluate/value.js';
import { opening, type Environment } from './environment.js';
import { blocksIn, firstSetting, patternOf } from './workload.js';

/** The arguments, as blocks or as JSON, that may hold overrides. */
const STARTERS: Record<string, string[]> = {
  aws_cloudwatch_event_target: ['input', 'input_transformer.input_template'],
  aws_scheduler_schedule: ['target.input'],
  aws_pipes_pipe: ['target_parameters.ecs_task_parameters.overrides'],
  aws_sfn_state_machine: ['definition'],
};
const OVERRIDES = /^container_?overrides?$/i;
/** Deep enough for a task inside a map inside a parallel state. */
const MAX_DEPTH = 16;

/** The task may also be started some other way, so each name is only one that may be there. */
export function overridesFor(container: string | undefined, root: ModuleInstance): Environment[] {
  const starters = root.resources((type) => lookup(STARTERS, type) !== undefined);
  return starters
    .map((starter) => decode(firstSetting(starter.body, ...(STARTERS[starter.type] ?? [])), callIn(starter)))
    .flatMap((settings) => overridesIn(settings, MAX_DEPTH))
    .filter((override) => (patternOf(firstSetting(override, 'name', 'Name')) ?? container) === container)
    .flatMap((override) => asList(firstSetting(override, 'environment', 'Environment')).items)
    .flatMap((pair) => possibleValues(firstSetting(pair, 'name', 'Name')))
    .map((name) => opening(name, `${name.site.path} sets it when it starts the task`, String(name.value)));
}

function overridesIn(value: Value, depth: number): Value[] {
  if (depth === 0) return [];
  if (value.kind === 'list') return value.items.flatMap((item) => overridesIn(item, depth - 1));
  if (value.kind !== 'map') return [];
  return [...value.entries].flatMap(([name, entry]) =>
    OVERRIDES.test(name) ? blocksIn(entry.value()) : overridesIn(entry.value(), depth - 1),
  );
}
