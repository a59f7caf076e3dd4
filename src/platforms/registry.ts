// What a type of resource means, whichever format declares it.
import type { Site } from '../api/index.js';
import { isDefined } from '../model/collections.js';
import type { Doc } from '../model/document.js';
import { aws } from './aws.js';
import { azure } from './azure.js';
import { google } from './google.js';
import { k8s } from './kubernetes.js';
import { others } from './others.js';
import type { Types } from './table.js';

const PLATFORMS = { aws, azure, google, k8s, others };

export interface ResourceType {
  /** Such as `aws/dynamodb-table`. */
  canonical: string;
  /** What a message calls it, where it holds data that is lost with it. */
  holds?: string;
  /** For each setting, the dotted paths at which the format may keep it. */
  settings: Record<string, string[]>;
}

const BY_DECLARED_TYPE = new Map(
  Object.entries(PLATFORMS).flatMap(([platform, { stateful, stateless = {} }]) => [
    ...Object.entries(stateful).flatMap(([holds, types]) => entriesOf(platform, types, holds)),
    ...entriesOf(platform, stateless),
  ]),
);

function entriesOf(platform: string, types: Types, holds?: string): [string, ResourceType][] {
  return Object.entries(types).flatMap(([type, formats]) =>
    Object.entries(formats).map(([declared, spelling]): [string, ResourceType] => {
      const places = Object.entries(typeof spelling === 'string' ? { name: spelling } : spelling);
      const settings = places.map(([name, paths]) => [name, paths.split(' ').filter(Boolean)] as const);
      return [declared, { canonical: `${platform}/${type}`, holds, settings: Object.fromEntries(settings) }];
    }),
  );
}

/** `declared` is a format's own name for the type, such as `aws_s3_bucket` or `AWS::S3::Bucket`. */
export function resourceType(declared: string): ResourceType | undefined {
  return BY_DECLARED_TYPE.get(declared);
}

/** The settings that a type has, out of a declaration in which `find` follows a path. */
export function settingsOf(
  { settings }: ResourceType,
  site: Site,
  find: (path: string[]) => Doc | undefined,
): Doc {
  const found = Object.entries(settings).flatMap(([name, paths]) => {
    const value = paths.map((path) => find(path.split('.'))).find(isDefined);
    return value ? [[name, value] as const] : [];
  });
  return { site, value: Object.fromEntries(found) };
}
