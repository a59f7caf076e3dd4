// The tree of constructs that an app builds.
import type { Site } from '../../../../api/index.js';
import {
  entryOf,
  isChoice,
  optionsOf,
  piecesOf,
  presentIn,
  type Instance,
} from '../../../../code/evaluate/concrete/values.js';
import { UNKNOWN, type Argument, type Unknown, type Val } from '../../../../code/evaluate/values.js';
import type { Doc } from '../../../../model/document.js';

/** `other` is whatever only gives a scope to others, or is not looked into. */
export type Kind =
  | 'stage'
  | 'stack'
  | 'function'
  | 'layer'
  | 'task'
  | 'container'
  | 'service'
  | 'role'
  | 'policy'
  | 'statement'
  | 'resource'
  | 'other';

export interface Construct {
  kind: Kind;
  /** Its class in the library, after the module: `dynamodb.Table`. */
  type: string;
  /** What the program knows it as. */
  object: Instance;
  /** Statements and documents are not in the tree, and have neither of the next two. */
  scope?: Construct;
  id?: Val;
  /** By their names in TypeScript. */
  props: Argument[];
  site: Site;
  /** The constructs that it made for itself or stands for, by the member that gives them. */
  parts: Map<string, Val>;
  /** What its methods added, by the prop that they add to. */
  added: Argument[];
  environment: Argument[];
  /** It only refers to something that is made elsewhere. */
  isImported?: boolean;
  /** It is of a library that is not known. */
  isForeign?: boolean;
  /** It was handed to something that may have changed it. */
  isOpen?: boolean;
  logicalId?: Val;
  /** Its properties are changed behind the library's back. */
  isOverridden?: boolean;
}

export interface App {
  /** That of cdk.json, from which relative paths start. */
  folder: string;
  context?: Doc;
  constructs: Construct[];
  byObject: Map<Val, Construct>;
  /** What is not understood. Each reason is a clause about the file. */
  unread: { path: string; reason: string }[];
  /** What runs once the tree is built. */
  aspects: (() => void)[];
}

/** An attribute of a construct, which has a value only once that is deployed. */
export interface Token extends Unknown {
  owner: Construct;
}

export function ownerOf(val: Val | undefined): Construct | undefined {
  return val && 'owner' in val ? (val as Token).owner : undefined;
}

export function tokenOf(owner: Construct, attribute: string): Token {
  return { kind: 'unknown', path: `<${owner.type}>.${attribute}`, owner };
}

export function addConstruct(
  app: App,
  made: Pick<Construct, 'kind' | 'type' | 'site'> & Partial<Construct>,
): Construct {
  // Its class is not one of the program's, but it is an instance all the same.
  const { object = { kind: 'table', entries: [{ value: UNKNOWN, site: made.site }], of: undefined } } = made;
  const construct: Construct = { props: [], parts: new Map(), added: [], environment: [], ...made, object };
  app.constructs.push(construct);
  app.byObject.set(object, construct);
  return construct;
}

/** The constructs that a value may be. */
export function constructsIn(app: App, val: Val | undefined): Construct[] {
  return presentIn(val).flatMap((one) => app.byObject.get(one) ?? []);
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** The fields of a record, or of one of Python's structs, such as `Attribute(name="id")`. */
export function fieldsIn(val: Val | undefined, site: Site): Argument[] {
  return presentIn(val).flatMap((one): Argument[] => {
    const keywords =
      one.kind === 'unknown' && /\.[A-Z]\w*\(\)$/.test(one.path) ? one.calls?.at(-1)?.args : undefined;
    const entries = one.kind === 'table' ? one.entries : (keywords ?? [{ value: one, site }]);
    return entries.map((entry) => ({ ...entry, key: entry.key && camelCase(entry.key) }));
  });
}

/** Undefined where it is surely not given. */
export function prop(props: Argument[], key: string): Val | undefined {
  const value = entryOf({ kind: 'table', entries: props }, key);
  return presentIn(value).length > 0 ? value : undefined;
}

export function siteOf({ props, site }: Pick<Construct, 'props' | 'site'>, key: string): Site {
  return props.findLast((entry) => entry.key === key)?.site ?? site;
}

/** All that a value may be or list, at any depth of lists. */
export function listed(val: Val | undefined, seen = new Set<Val>()): Val[] {
  return presentIn(val).flatMap((one) => {
    if (one.kind !== 'list') return [one];
    return seen.has(one) ? [] : (seen.add(one), one.items.flatMap((item) => listed(item, seen)));
  });
}

/** What a construct has under a prop that is a list, whether it was given at first or added later. */
export function allOf(construct: Construct, key: string): Argument[] {
  const given = { value: prop(construct.props, key), site: siteOf(construct, key) };
  return [given, ...construct.added.filter((one) => one.key === key)].flatMap(({ value, site }) =>
    listed(value).map((one) => ({ value: one, site })),
  );
}

/** The constructs within a value. A role counts even where only its name or ARN is there. */
export function reachedFrom(app: App, val: Val, seen = new Set<Val>()): Construct[] {
  if (seen.has(val)) return [];
  seen.add(val);
  const owner = ownerOf(val);
  const construct = app.byObject.get(val) ?? (owner?.kind === 'role' ? owner : undefined);
  return construct ? [construct] : within(val).flatMap((inner) => reachedFrom(app, inner, seen));
}

function within(val: Val): Val[] {
  if (isChoice(val)) return optionsOf(val);
  if (val.kind === 'list') return val.items;
  if (val.kind === 'table') return val.entries.map(({ value }) => value);
  return piecesOf(val);
}

/** Anything may have been granted to it, or added to its environment. */
export function open(app: App, construct: Construct): void {
  if (construct.isOpen) return;
  construct.isOpen = true;
  const parts = [...construct.parts.values()].flatMap((part) => constructsIn(app, part));
  for (const part of parts) open(app, part);
}

/** The construct and its scopes, outermost first. */
export function lineOf(construct: Construct): Construct[] {
  return construct.scope ? [...lineOf(construct.scope), construct] : [construct];
}

export function enclosing(construct: Construct | undefined, kind: Kind): Construct | undefined {
  return construct && lineOf(construct).findLast((one) => one.kind === kind);
}
