// CloudFormation's functions, in their short (`!Ref`) and long (`Ref:`) forms.
import type { Site } from '../../../api/index.js';
import {
  childrenOf,
  entriesOf,
  field,
  itemsOf,
  oneOrMany,
  textOf,
  type Doc,
} from '../../../model/document.js';
import type { Reference } from './facts.js';

export interface Call {
  /** Without `Fn::`. */
  name: string;
  argument: Doc;
}

/** Its length is bounded, so that a text full of unclosed ones is still read in linear time. */
const PLACEHOLDER = /\$\{([^!}][^}]{0,500})\}/g;
/** Pseudo parameters, and the placeholders of other tools, are not of this form. */
const LOGICAL_NAME = /^([A-Za-z0-9]+)(?:\.([\w.]+))?$/;

export function callOf(doc: Doc | undefined): Call | undefined {
  if (doc?.tag) return { name: doc.tag.slice(1), argument: { site: doc.site, value: doc.value } };
  const [only, ...others] = entriesOf(doc);
  if (!only || others.length > 0) return undefined;
  const [key, argument] = only;
  return key === 'Ref' || key.startsWith('Fn::') ? { name: key.replace('Fn::', ''), argument } : undefined;
}

/** What a value may turn out to be: both sides of each `Fn::If`, and nothing for `AWS::NoValue`. */
export function branchesOf(doc: Doc | undefined): Doc[] {
  const call = callOf(doc);
  if (call?.name === 'If') return itemsOf(call.argument).slice(1).flatMap(branchesOf);
  const isNothing = call?.name === 'Ref' && call.argument.value === 'AWS::NoValue';
  return !doc || isNothing ? [] : [doc];
}

/** The text of a value, with `*` for each part that is computed. */
export function patternOf(doc: Doc | undefined): string | undefined {
  const call = callOf(doc);
  if (!call) return textOf(doc)?.replace(PLACEHOLDER, '*');
  const [first = call.argument, second] = itemsOf(call.argument);
  if (call.name === 'Sub') return patternOf(first) ?? '*';
  if (call.name !== 'Join' || callOf(second)) return '*';
  return itemsOf(second)
    .map((part) => patternOf(part) ?? '*')
    .join(textOf(first) ?? '');
}

/** The text of a value that is written out in full. */
export function literalOf(doc: Doc | undefined): string | undefined {
  const text = patternOf(doc);
  return text?.includes('*') ? undefined : text;
}

/** Every logical id and export that a value refers to, at any depth. */
export function referencesIn(doc: Doc | undefined): Reference[] {
  if (!doc) return [];
  const call = callOf(doc);
  if (call) return [...referencesOf(call), ...referencesIn(call.argument)];
  return childrenOf(doc).flatMap(referencesIn);
}

export function referenceTo(text: string | undefined, site: Site): Reference[] {
  const [, name, attribute] = LOGICAL_NAME.exec(text?.trim() ?? '') ?? [];
  return name === undefined ? [] : [{ name, attribute, site }];
}

function referencesOf({ name, argument }: Call): Reference[] {
  const { site } = argument;
  const parts = oneOrMany(argument);
  if (name === 'Ref' || name === 'GetAtt') {
    const computed = parts.findIndex((part) => callOf(part));
    const written = computed === -1 ? parts : parts.slice(0, computed);
    return referenceTo(written.map((part) => textOf(part)).join('.'), site);
  }
  if (name === 'ImportValue') return [{ name: patternOf(argument) ?? '*', isImport: true, site }];
  const [text, locals] = parts;
  if (name !== 'Sub' || callOf(text) || callOf(locals)) return [];
  return [...(textOf(text) ?? '').matchAll(PLACEHOLDER)]
    .map(([, placeholder = '']) => placeholder.trim())
    .filter((placeholder) => !field(locals, placeholder))
    .flatMap((placeholder) => referenceTo(placeholder, site));
}
