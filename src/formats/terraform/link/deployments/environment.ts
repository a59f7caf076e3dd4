// The two forms that variables take: a map, and a list of `{ name, value }`.
import type { Opening, Supply, Unresolved } from '../../../../model/deployment.js';
import { digest } from '../../../../model/digest.js';
import { ENV_VAR_TO_INFRA_RULE } from '../../../../model/graph.js';
import { valueOf } from '../../../../model/value.js';
import { setting } from '../evaluate/access.js';
import { resourceIn } from '../evaluate/document.js';
import { stepsOf } from '../evaluate/provenance.js';
import { prefixOf } from '../evaluate/text.js';
import { asList, asMap } from '../evaluate/union.js';
import { derived, isNull, pairsOf, possibleValues, shapeOf, type Value } from '../evaluate/value.js';

export interface Environment {
  supplies: Supply[];
  openings: Opening[];
  /** What it refers to and the root does not make. */
  unresolved?: Omit<Unresolved, 'source'>[];
}

export function opening({ site }: Value, reason: string, prefix?: string): Environment {
  return { supplies: [], openings: [{ site, reason, ...(prefix && { prefix }) }] };
}

export function fromMap(map: Value, prefix = ''): Environment[] {
  return pairsOf(asMap(map)).map(({ key, value }) => variable(key, value(), prefix));
}

/** Whatever stands beside the name, other than `value`, says where a secret is kept. */
export function fromPairs(list: Value, nameField = 'name'): Environment[] {
  return asList(list).items.map((pair) => {
    const [name, value] = [setting(pair, nameField), setting(pair, 'value')];
    const others = [...asMap(pair).entries].filter(([field]) => field !== nameField && field !== 'value');
    const references = others.flatMap(([, entry]) => leavesOf(entry.value()));
    if (isNull(value) && references.length > 0) {
      return variable(name, derived('secret', references, pair.site));
    }
    return variable(name, value);
  });
}

/** Where either form is allowed. */
export function fromMapOrPairs(value: Value): Environment[] {
  return value.kind === 'list' ? fromPairs(value) : fromMap(value);
}

/** For names whose values are fetched when the container starts. */
export function fromSecretMap(map: Value): Environment[] {
  return pairsOf(asMap(map)).map(({ key, value }) =>
    variable(key, derived('secret', leavesOf(value()), key.site)),
  );
}

/** A variable that is null is not set at all. */
export function variable(name: Value, value: Value, prefix = ''): Environment {
  if (isNull(value)) return { supplies: [], openings: [] };
  const supplies = possibleValues(name).map((written) => ({
    name: prefix + String(written.value),
    site: written.site,
    via: stepsOf(written),
    resource: resourceIn(value),
    sources: (value.sources ?? []).map((id) => ({ id, rule: ENV_VAR_TO_INFRA_RULE })),
    ...contentsOf(value),
  }));
  if (name.kind !== 'unknown') return { supplies, openings: [] };
  const { openings } = opening(name, name.reason, prefix + prefixOf(name));
  return { supplies, openings: openings.map((one) => ({ ...one, isSpare: name.isSpare })) };
}

function contentsOf(value: Value): Pick<Supply, 'value' | 'digest'> {
  if (value.kind === 'known') return { value: valueOf(value.value ?? '') };
  return value.kind === 'unknown' && value.sealed
    ? { value: value.sealed }
    : { digest: digest(shapeOf(value)) };
}

/** Deep enough for `value_source { secret_key_ref { secret } }`. */
const REFERENCE_DEPTH = 4;

function leavesOf(value: Value, depth = REFERENCE_DEPTH): Value[] {
  if (value.kind === 'known' || value.kind === 'unknown') return isNull(value) ? [] : [value];
  const members = value.kind === 'list' ? value.items : pairsOf(value).map((entry) => entry.value());
  return depth === 0 ? [] : members.flatMap((member) => leavesOf(member, depth - 1));
}
