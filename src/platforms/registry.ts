// What a type of resource means, whichever format declares it.
import type { Site } from '../api/index.js';
import { childrenOf, field, oneOrMany, type Doc } from '../model/document.js';
import { aws } from './aws/types.js';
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
  /** The dotted paths of the attributes whose change replaces it. */
  fixed: string[];
}

const REPLACED_BY = new Map(
  Object.values(PLATFORMS).flatMap(({ replacedBy = {} }) => Object.entries(replacedBy)),
);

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
      const fixed = REPLACED_BY.get(declared)?.split(' ') ?? [];
      return [
        declared,
        { canonical: `${platform}/${type}`, holds, settings: Object.fromEntries(settings), fixed },
      ];
    }),
  );
}

/** `declared` is a format's own name for the type, such as `aws_s3_bucket` or `AWS::S3::Bucket`. */
export function resourceType(declared: string): ResourceType | undefined {
  return BY_DECLARED_TYPE.get(declared);
}

/** Follows a path into a declaration. */
export type Finder = (path: string[]) => Doc | undefined;

/** The settings that a type has, out of a declaration. */
export function settingsOf({ settings }: ResourceType, site: Site, find: Finder): Doc {
  const found = Object.entries(settings).flatMap(([name, paths]) => {
    const values = paths.filter((path) => path !== '+').flatMap((path) => follow(path, find));
    const [first] = values;
    const isGathered = paths.some((path) => path === '+' || path.includes('*'));
    return first ? [[name, isGathered ? { site: first.site, value: values } : first] as const] : [];
  });
  return { site, value: Object.fromEntries(found) };
}

function follow(path: string, find: Finder): Doc[] {
  const [outer = '', inner] = path.split('.*.');
  const found = find(outer.split('.'));
  if (!found || inner === undefined) return found ? [found] : [];
  // What is unknown stands for whatever it holds.
  const within = (doc: Doc): Doc[] => {
    if (doc.parts) return [doc];
    return Array.isArray(doc.value) ? doc.value.flatMap(within) : oneOrMany(field(doc, ...inner.split('.')));
  };
  return found.parts ? [found] : childrenOf(found).flatMap(within);
}
