// What shows that a new nullable read is meant to get a value, and fails without one.
import type { Step } from '../../api/index.js';
import type { Sided } from '../../api/site.js';
import { isReached, runsRead, supplyFor } from '../../bind/environment.js';
import { formerStep } from '../../judge/evidence.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { unique } from '../../model/collections.js';
import type { Doubt } from '../../model/doubt.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { SUGGESTED_NEED } from './doubts.js';
import { needsOf } from './needs.js';

export interface Sign {
  step: Step & Sided;
  doubts: Doubt[];
}

/** How many of a sibling's variables a deployment can lack and still be meant to do all that the sibling does. */
const MAX_LACKING = 2;
/** From this many reads on, supplying every one of them is a habit and no chance. */
const MIN_HABIT = 3;

const FUNCTION_PLATFORMS = ['lambda', 'cloud-functions'];
const RESOURCE_NAME =
  /(?:^|_)(?:table|bucket|queue|topic|stream|bus|state_?machine)(?:_?(?:name|url|arn))?$/i;
const ADDRESS_NAME = /(?:^|_)(?:(?:url|uri|addr|address|host|arn)$|(?:table|bucket|queue|topic)(?:_|$))/i;
const COMMENT_LINE = /^\s*(?:#|\/\/|\{\{-? ?\/\*)/;

export function signOfNeed(read: Read, service: Service, comparison: Comparison): Sign | undefined {
  return (
    suppliedSibling(read, service, comparison) ??
    suppliedPredecessor(read, service, comparison) ??
    misplacedSupply(read, service, comparison) ??
    unaddressedResource(read, service, comparison) ??
    joinsSuppliedSettings(read, service, comparison)
  );
}

/** Another deployment of the same code gets the variable. */
function suppliedSibling(read: Read, service: Service, comparison: Comparison): Sign | undefined {
  for (const other of comparison.head.services) {
    const supply = other !== service && runsRead(other, read) ? supplyFor(other, read) : undefined;
    if (!supply || isCutDown(service, other, comparison)) continue;
    const note = `${other.deployment.label} runs the same code and gets \`${supply.name}\``;
    return { step: stepAt(supply.site, note), doubts: [] };
  }
  return undefined;
}

/** The code moves here from a deployment beside this one, which gave it the variable. */
function suppliedPredecessor(read: Read, service: Service, { base, head }: Comparison): Sign | undefined {
  const ranIt = (other: Service): boolean => other.setId === service.setId && runsRead(other, read);
  const stillRunning = head.services.filter(ranIt).map(({ deployment }) => deployment.id);
  for (const other of base.services.filter(ranIt)) {
    const supply = supplyFor(other, read);
    if (!supply || stillRunning.includes(other.deployment.id)) continue;
    const note = `${other.deployment.label} ran the same code and got \`${supply.name}\``;
    return { step: formerStep(supply.site, note), doubts: [] };
  }
  return undefined;
}

/** A deployment that already went without what the other gets, as a local one does, leaves features out on purpose. */
function isCutDown(service: Service, other: Service, comparison: Comparison): boolean {
  const { platform } = service.deployment;
  if (platform === other.deployment.platform) return false;
  const before = comparison.formerService(service) ?? service;
  const lacking = needsOf(before, comparison.config).unmet.filter(
    (read) => read.need === 'nullable' && isReached(before, read) && supplyFor(other, read),
  );
  return unique(lacking.map(({ name }) => name)).length > (platform === 'compose' ? 0 : MAX_LACKING);
}

/**
 * The change writes the name into one of the deployment's files, in a place from which it reaches nothing.
 *
 *     Events:
 *       Environment: { Variables: { QUEUE_URL: … } }    one level too deep
 */
function misplacedSupply(
  read: Read,
  { deployment }: Service,
  { head, versions }: Comparison,
): Sign | undefined {
  const { name, site } = read;
  const holdsName = (line: string): boolean => !COMMENT_LINE.test(line) && line.split(/\W+/).includes(name);
  const suppliesAny = (path: string): boolean =>
    head.services.some((other) => supplyFor(other, read)?.site.path === path);
  const paths = unique([deployment, ...deployment.supplies].map((written) => written.site.path));
  for (const path of paths.filter((one) => one !== site.path)) {
    const texts = versions(path);
    if (!texts || texts.base.split('\n').some(holdsName) || suppliesAny(path)) continue;
    const line = texts.head.split('\n').findIndex(holdsName) + 1;
    const note = `\`${name}\` is written here, but does not reach ${deployment.label}`;
    if (line > 0) return { step: stepAt({ path, line }, note), doubts: [SUGGESTED_NEED] };
  }
  return undefined;
}

/**
 * No SDK has a default for a table or a queue, and a function that is otherwise complete has no optional parts.
 *
 *     new PutCommand({ TableName: process.env.ORDERS_TABLE })
 */
function unaddressedResource(read: Read, service: Service, { config }: Comparison): Sign | undefined {
  const isResource = ({ name }: Read): boolean => RESOURCE_NAME.test(name);
  const isFunction = FUNCTION_PLATFORMS.includes(service.deployment.platform);
  if (!isFunction || read.need !== 'nullable' || !isResource(read)) return undefined;
  if (!needsOf(service, config).unmet.every(isResource)) return undefined;
  const note = `\`${read.name}\` names a resource, which a function cannot use without it`;
  return { step: stepAt(read.site, note), doubts: [SUGGESTED_NEED] };
}

/**
 * An address joins the settings of a file that has so far got every one that it reads.
 *
 *     os.getenv("DB_URL"), os.getenv("CACHE_URL"), os.getenv("MAIL_HOST")    are all supplied
 *     os.getenv("SEARCH_URL")                                                is new, and is not
 */
function joinsSuppliedSettings(read: Read, service: Service, comparison: Comparison): Sign | undefined {
  const before = comparison.formerService(service);
  if (!before || read.need !== 'nullable' || !ADDRESS_NAME.test(read.name)) return undefined;
  const isAlike = ({ need, site }: Read): boolean => need === 'nullable' && site.path === read.site.path;
  const { met, unmet } = needsOf(before, comparison.config);
  const count = unique(met.filter(isAlike).map(({ name }) => name)).length;
  if (count < MIN_HABIT || unmet.some(isAlike)) return undefined;
  const note = `${service.deployment.label} supplied all ${count} variables that this file read in the same way`;
  return { step: stepAt(read.site, note), doubts: [SUGGESTED_NEED] };
}
