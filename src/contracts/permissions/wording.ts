// How a finding names a request, and the statement that would allow it.
import { isAboutObjects, serviceOf } from '../../platforms/aws/actions.js';
import type { Request } from './allows.js';

/** What stands before a name in each service's ARNs. */
const BEFORE_NAME: Record<string, string> = {
  dynamodb: 'table/',
  kinesis: 'stream/',
  lambda: 'function:',
  secretsmanager: 'secret:',
  ssm: 'parameter/',
};

export function subjectOf({ action, resource, name, index }: Request): string {
  const target = resource?.name ?? (name === '*' ? undefined : name);
  const places = [index && `the index \`${index}\``, target && `\`${target}\``].filter(Boolean);
  return places.length > 0 ? `\`${action}\` on ${places.join(' of ')}` : `\`${action}\``;
}

/** As narrow as is known. */
export function statementFor(request: Request): string {
  return JSON.stringify({ Effect: 'Allow', Action: request.action, Resource: arnOf(request) }, null, 2);
}

function arnOf({ action, type, resource, name, index }: Request): string {
  if (type === undefined) return '*';
  const service = serviceOf(action);
  const below = [index && `/index/${index}`, isAboutObjects(action) && '/*', type === 'aws/secret' && '-*'];
  const tail = below.filter(Boolean).join('');
  if (resource && name === '*') return `<the ARN of ${resource.name}>${tail}`;
  const place = service === 's3' ? '::' : '*:*:';
  return name.startsWith('arn:')
    ? name
    : `arn:aws:${service}:${place}${BEFORE_NAME[service] ?? ''}${name.replace(/^\//, '')}${tail}`;
}
