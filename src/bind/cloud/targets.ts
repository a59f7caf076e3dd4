// Which resource a call acts on, through a variable or by its name.
import { STAGE_NAMES } from '../../conventions/stages.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import type { DeploymentSet, Supply } from '../../model/deployment.js';
import { textOf } from '../../model/document.js';
import { rememberedBy } from '../../model/lazy.js';
import { mayOverlap } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import { valueOf } from '../../model/value.js';
import { supplyFor } from '../environment.js';
import type { CloudCall } from './operations.js';

/** The resources that are applied together with a deployment, by address. */
export type Neighbours = Map<string | undefined, Resource[]>;

const STAGE = new RegExp(`(?<![a-z\\d])(?:${STAGE_NAMES.join('|')})(?![a-z\\d])`, 'gi');
const ARN = /^arn:[^:]*:[^:]*:[^:]*:[^:]*:(?:(?:table|stream)\/|(?:function|secret):|parameter(?=\/|\*))?/;

const setsById = rememberedBy(({ sets }: Linked) => new Map(sets.map((set) => [set.id, set])));
const byVariant = rememberedBy<DeploymentSet, Map<string | undefined, Neighbours>>(() => new Map());

export function setOf({ setId }: Service, linked: Linked): DeploymentSet | undefined {
  return setsById(linked).get(setId);
}

/** A root's deployments and its resources may each have found variants that the other has not. Then all count. */
export function neighboursOf(service: Service, linked: Linked): Neighbours {
  const set = setOf(service, linked);
  if (!set?.resources) return new Map();
  const { variant } = service.deployment.declaredBy ?? {};
  const known = byVariant(set).get(variant);
  if (known) return known;
  const own = set.resources.filter((one) => one.variant === variant);
  const neighbours = groupBy(own.length > 0 ? own : set.resources, ({ address }) => address);
  byVariant(set).set(variant, neighbours);
  return neighbours;
}

/** With `*` for what is computed, and for a name that the platform makes up. */
export function nameOf({ settings }: Resource): string {
  return textOf(settings, 'name') ?? '*';
}

/** What follows the service, the place and the type in an ARN. Any other text stays as it is. */
export function withoutArn(text: string): string {
  return text.replace(ARN, '');
}

/** A file is evaluated for one stage, and code may name another: `dev-orders` may be `prod-orders`. */
export function mayBeSameName(a: string, b: string): boolean {
  const plain = (name: string): string => withoutArn(name).replace(/^\//, '');
  const staged = (name: string): string => plain(name).replace(STAGE, 'stage');
  return mayOverlap(plain(a), plain(b)) || mayOverlap(staged(a), staged(b));
}

export function supplyOfTarget({ variable }: CloudCall, service: Service): Supply | undefined {
  return variable === undefined ? undefined : supplyFor(service, { name: variable });
}

/** Whether a variable's literal value is the resource's name, or ends in it. */
export function spellsName({ value }: Supply, resource: Resource): boolean {
  return value !== undefined && [value.digest, value.named].includes(valueOf(nameOf(resource)).digest);
}

/** The resource of the service's own set that a call's variable leads to. */
export function wiredTarget(call: CloudCall, service: Service, neighbours: Neighbours): Resource | undefined {
  const supply = supplyOfTarget(call, service);
  if (!supply) return undefined;
  const isOfType = ({ type }: Resource): boolean => type === call.type;
  const wired = supply.resource === undefined ? undefined : neighbours.get(supply.resource)?.find(isOfType);
  return wired ?? [...neighbours.values()].flat().find((one) => isOfType(one) && spellsName(supply, one));
}
