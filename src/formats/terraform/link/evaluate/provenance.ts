// Keeps track of where a value has been, for the evidence of findings and the edges of the graph.
import type { NodeId, Step } from '../../../../api/index.js';
import type { Resource } from './scope.js';
import { withValues, type Value } from './value.js';

/**
 * The value as a declaration hands it on. Only a lone value comes from that node: were the members of a map to,
 * each would seem to depend on all that the others do.
 */
export function through(value: Value, id: NodeId, step: Step): Value {
  const mark = (inner: Value): Value => ({ ...inner, trail: { step, earlier: inner.trail } });
  return value.kind === 'map' || value.kind === 'list'
    ? changeMembers(value, mark)
    : { ...mark(value), sources: [id] };
}

/** An argument of a resource, as it is read back from there. */
export function readFrom(value: Value, owner: Resource): Value {
  return changeMembers(value, (inner) => ({ ...inner, sources: [owner.id], owner }));
}

/** Maps are changed lazily. A list in a list is left alone, so that the work stays linear. */
function changeMembers(value: Value, change: (member: Value) => Value): Value {
  const inner = (member: Value): Value => changeMembers(member, change);
  if (value.kind === 'map') return withValues(value, inner, change);
  if (value.kind !== 'list') return change(value);
  return { ...value, items: value.items.map((item) => (item.kind === 'list' ? item : inner(item))) };
}

export function stepsOf({ trail }: Value): Step[] {
  const steps: Step[] = [];
  for (let at = trail; at; at = at.earlier) steps.unshift(at.step);
  return steps;
}
