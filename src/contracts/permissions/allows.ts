// Whether a grant may allow a call. It errs towards yes, since a no is what blocks.
import { mayBeSameName, nameOf, withoutArn, type Neighbours } from '../../bind/cloud/targets.js';
import type { Doc } from '../../model/document.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import { isHole, mayOverlap, partsOf, patternOfParts, referenceIn } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import { isAboutObjects, serviceOf } from '../../platforms/aws/actions.js';
import type { Grant } from './grants.js';

export interface Request {
  action: string;
  /** The canonical type of what it acts on. Without one, the resource is not compared. */
  type?: string;
  resource?: Resource;
  /** The resource's name, with `*` for what is not known. */
  name: string;
  index?: string;
}

const SERVICE_OF_ARN = /^arn:[^:]*:([\w-]+):/;
/** One wildcard may stand for several of these fields, and then the name cannot be found. */
const WHOLE_HEAD = /^arn(:[^:]*){4}:/;

export function allows(grant: Grant, request: Request, neighbours: Neighbours): boolean {
  if (
    grant.action === undefined ||
    !matchesWildcard(grant.action.toLowerCase(), request.action.toLowerCase())
  ) {
    return false;
  }
  if (!grant.resources || request.type === undefined) return true;
  return grant.resources.some((arn) => covers(arn, grant.isByName ? '*' : '', request, neighbours));
}

function covers(arn: Doc, below: string, request: Request, neighbours: Neighbours): boolean {
  const wanted = tailOf(request);
  const resource = neighbours.get(referenceIn(arn) ?? '')?.[0];
  if (resource) {
    const isSame =
      request.resource && !resource.isLookup && !request.resource.isLookup
        ? request.resource.address === resource.address
        : mayBeSameName(nameOf(resource), request.name);
    const tail = patternOfParts(partsOf(arn).slice(1)) + below;
    return (
      resource.type === request.type && isSame && (mayOverlap(tail, wanted) || isQualifier(tail, request))
    );
  }
  const text = patternOfParts(
    partsOf(arn).map((part) => (isHole(part) ? nameBehind(part.resource, neighbours) : part)),
  );
  const service = SERVICE_OF_ARN.exec(text)?.[1];
  if (service !== undefined && service !== serviceOf(request.action)) return false;
  if (text.startsWith('arn:') && !WHOLE_HEAD.test(text)) return true;
  return fits(withoutArn(text) + below, request, wanted);
}

function nameBehind(address: string | undefined, neighbours: Neighbours): string {
  const resource = neighbours.get(address ?? '')?.[0];
  return resource ? nameOf(resource) : '*';
}

/** What follows the resource's name in the ARN that the call acts on. */
function tailOf({ action, index }: Request): string {
  if (index !== undefined) return `/index/${index}`;
  return isAboutObjects(action) ? '/*' : '';
}

/** A function's version or alias, and the letters that Secrets Manager adds, follow a name. */
function isQualifier(tail: string, { type }: Request): boolean {
  return type === 'aws/function' || (type === 'aws/secret' && tail !== '');
}

function unqualified(name: string): string {
  return withoutArn(name).split(':')[0] ?? '';
}

function fits(granted: string, request: Request, wanted: string): boolean {
  const { name, type } = request;
  if (type === 'aws/secret') return mayBeSameName(granted, `${name}*`);
  if (type === 'aws/function') return mayBeSameName(unqualified(granted), unqualified(name));
  const slash = granted.indexOf('/');
  if (slash === -1 || type === 'aws/parameter' || granted.startsWith('*')) {
    // A wildcard reaches across slashes, but the name that is asked for does not.
    const reaches = wanted === '' || granted.includes('*');
    return reaches && mayBeSameName(granted, name + wanted);
  }
  return mayBeSameName(granted.slice(0, slash), name) && mayOverlap(granted.slice(slash), wanted);
}
