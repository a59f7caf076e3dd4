// What a platform's table wants of a resource, with CloudFormation's functions worked out as far as they can be.
import { digest } from '../../../model/digest.js';
import {
  digestOf,
  entriesOf,
  field,
  fieldsOf,
  itemsOf,
  oneOrMany,
  textOf,
  type Doc,
  type Part,
} from '../../../model/document.js';
import { phrase } from '../../../model/phrase.js';
import type { Resource } from '../../../model/resource.js';
import { lifecycleOf } from '../../../platforms/lifecycle.js';
import { resourceType, settingsOf, type Finder } from '../../../platforms/registry.js';
import { branchesOf, callOf, type Call } from './intrinsics.js';

export type Described = Pick<Resource, 'type' | 'settings' | 'lifecycle' | 'isPartial'>;

/** `Fn::Sub`'s placeholders, those that another tool has yet to fill in, dynamic references, and concealed text. */
const COMPUTED = /(\$\{[^!}][^}]{0,500}\}+|\{\{[^}]{0,500}\}\}|‹[^›]{0,99}›)/;
/** Nothing that is judged depends on these, and a condition may hold a secret. */
const LEFT_OUT = /^(Condition|Sid)$/;

/** Undefined where no table knows the resource's type. `globals` is the section of SAM's `Globals` for it. */
export function describe(resource: Doc, globals?: Doc): Described | undefined {
  const type = resourceType(textOf(resource, 'Type') ?? '');
  if (!type) return undefined;
  const find: Finder = (path) => at(field(resource, 'Properties'), path) ?? at(globals, path);
  const lifecycle = lifecycleOf(type, resource.site, find);
  const retention = (policy: string): 'retain' | undefined =>
    branchesOf(field(resource, policy)).some((one) => textOf(one)?.startsWith('Retain'))
      ? 'retain'
      : undefined;
  return {
    type: type.canonical,
    settings: settingsOf(type, resource.site, find),
    lifecycle: lifecycle && {
      ...lifecycle,
      onReplace: retention('UpdateReplacePolicy'),
      onDelete: retention('DeletionPolicy'),
      cannotMove: true,
    },
    isPartial: field(resource, 'Connectors') && true,
  };
}

function at(doc: Doc | undefined, [key, ...rest]: string[]): Doc | undefined {
  if (!doc || doc.value === null || branchesOf(doc).length === 0) return undefined;
  if (key === undefined) return evaluated(doc);
  return callOf(doc) || typeof doc.value === 'string'
    ? phrase([holeFor(doc)], doc.site)
    : at(field(doc, key), rest);
}

/** Both sides of a condition count, as the items of a list. */
function evaluated(doc: Doc): Doc {
  const { site } = doc;
  const call = callOf(doc);
  if (call?.name === 'If') return { site, value: [...branchesOf(doc).map(evaluated), conditionOf(call)] };
  if (call || typeof doc.value === 'string') return phrase(partsOf(doc), site);
  if (Array.isArray(doc.value)) return { site, value: doc.value.filter(isPresent).map(evaluated) };
  if (!fieldsOf(doc)) return { site, value: doc.value };
  const entries = entriesOf(doc).filter(([key, entry]) => !LEFT_OUT.test(key) && isPresent(entry));
  return { site, value: Object.fromEntries(entries.map(([key, entry]) => [key, evaluated(entry)])) };
}

/** An empty list, whose shape keeps a value with a condition from being compared with one that has none. */
function conditionOf({ argument }: Call): Doc {
  return { site: argument.site, value: [], parts: [{ shape: digestOf(itemsOf(argument)[0]) }] };
}

function isPresent(doc: Doc): boolean {
  return doc.value !== null && branchesOf(doc).length > 0;
}

function partsOf(doc: Doc): Part[] {
  const call = callOf(doc);
  if (!call) return typeof doc.value === 'object' ? [holeFor(doc)] : split(String(doc.value));
  const [first = call.argument, second] = itemsOf(call.argument);
  if (call.name === 'Ref' || call.name === 'GetAtt') {
    return [
      reference(
        oneOrMany(call.argument)
          .map((part) => textOf(part) ?? '*')
          .join('.'),
      ),
    ];
  }
  if (call.name === 'Sub' && !callOf(first)) return split(textOf(first) ?? '', second);
  if (call.name !== 'Join' || callOf(second)) return [holeFor(doc)];
  return itemsOf(second).flatMap((item, index) => [index > 0 ? (textOf(first) ?? '') : '', ...partsOf(item)]);
}

function split(text: string, locals?: Doc): Part[] {
  return text.split(COMPUTED).flatMap((piece, index) => {
    if (index % 2 === 0) return [piece];
    const name = /^\$\{(.*)\}$/s.exec(piece)?.[1]?.trim();
    const local = name === undefined ? undefined : field(locals, name);
    return local ? partsOf(local) : [reference(name ?? piece)];
  });
}

function reference(name: string): Part {
  return { shape: digest(name), resource: /^([A-Za-z\d]+)(?:\.[\w.]+)?$/.exec(name)?.[1] };
}

function holeFor(doc: Doc): Part {
  return { shape: digestOf(doc) };
}
