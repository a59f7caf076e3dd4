import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  type ParsedNode,
  type Scalar as ScalarNode,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { Site, SourceFile } from '../../api/index.js';
import { entriesOf, itemsOf, type Doc, type Fields, type Scalar } from '../../model/document.js';
import { ParseError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { checkNesting } from '../nesting.js';
import { legacyReadingOf } from './legacy.js';
import { reindented } from './reindent.js';

interface Conversion {
  siteOf(node: ParsedNode): Site;
  anchors: Map<string, { doc: Doc; size: number; height: number }>;
  /** Nodes so far, counting an alias as all that it stands for. */
  size: number;
  /** The greatest depth below the node in hand, aliases expanded. */
  deepest: number;
}

/** A long scalar counts as several nodes, or aliases could repeat it into gigabytes. */
const CHARACTERS_PER_NODE = 64;

// Several parsers look at the same YAML file, one after the other.
const parsed = new WeakMap<SourceFile, Doc[] | ParseError>();

export function isYamlPath(path: string): boolean {
  return path.endsWith('.yaml') || path.endsWith('.yml');
}

/**
 * The non-empty documents of a YAML or JSON file, with aliases and merge keys expanded. Of duplicate
 * keys the last one wins. Throws `ParseError`.
 */
export function parseDocuments(file: SourceFile): Doc[] {
  const outcome = parsed.get(file) ?? convertLeniently(file);
  parsed.set(file, outcome);
  if (outcome instanceof ParseError) throw outcome;
  return outcome;
}

function convertLeniently(file: SourceFile): Doc[] | ParseError {
  const outcome = attempt(file);
  const text = outcome instanceof ParseError ? reindented(file.text) : undefined;
  return text === undefined || text === file.text ? outcome : attempt({ ...file, text });
}

function attempt(file: SourceFile): Doc[] | ParseError {
  try {
    return convertFile(file);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

function convertFile({ path, text }: SourceFile): Doc[] {
  const lines = new LineCounter();
  const conversion: Conversion = {
    siteOf: (node) => ({ path, line: lines.linePos(node.range[0]).line }),
    anchors: new Map(),
    size: 0,
    deepest: 0,
  };
  const options = { lineCounter: lines, uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const;
  return parseAllDocuments(text, options).flatMap(({ errors: [error], contents }) => {
    if (error) throw new ParseError(describe(error), lines.linePos(error.pos[0]).line);
    const doc = contents && convert(contents, conversion, 0);
    return !doc || doc.value === null ? [] : [doc];
  });
}

/** The library's own messages may quote the file, so only its error code is shown. */
function describe(error: YAMLError): string {
  return `invalid YAML (${error.code.toLowerCase().replaceAll('_', ' ')})`;
}

function convert(node: ParsedNode, conversion: Conversion, depth: number): Doc {
  const site = conversion.siteOf(node);
  checkNesting(depth, site.line);
  if (conversion.size > LIMITS.documentNodes) {
    throw new ParseError(`expands to more than ${LIMITS.documentNodes} nodes`, site.line);
  }
  if (isAlias(node)) {
    const anchor = conversion.anchors.get(node.source);
    if (!anchor) throw new ParseError('invalid YAML (an alias has no anchor before it)', site.line);
    conversion.size += anchor.size;
    conversion.deepest = Math.max(conversion.deepest, depth + anchor.height);
    checkNesting(conversion.deepest, site.line);
    return anchor.doc;
  }
  const { size, deepest } = conversion;
  conversion.size += 1 + (isScalar(node) ? Math.floor(node.source.length / CHARACTERS_PER_NODE) : 0);
  conversion.deepest = depth;
  const doc: Doc = { site, value: null };
  if (isMap(node)) doc.value = convertMap(node, conversion, depth + 1);
  else if (isSeq(node)) doc.value = node.items.map((item) => convert(item, conversion, depth + 1));
  else doc.value = convertScalar(node);
  if (isScalar(node) && node.type === 'PLAIN' && !node.tag && legacyReadingOf(doc.value) !== undefined) {
    doc.isAmbiguous = true;
  }
  if (node.tag?.startsWith('!')) doc.tag = node.tag;
  if (node.anchor) {
    conversion.anchors.set(node.anchor, {
      doc,
      size: conversion.size - size,
      height: conversion.deepest - depth,
    });
  }
  conversion.deepest = Math.max(conversion.deepest, deepest);
  return doc;
}

function convertMap(map: YAMLMap.Parsed, conversion: Conversion, depth: number): Fields {
  const own = new Map<string, Doc>();
  const merged: [string, Doc][] = [];
  for (const pair of map.items) {
    const key = convert(pair.key, conversion, depth).value;
    const value = pair.value ? convert(pair.value, conversion, depth) : { value: null };
    const entry: Doc = { ...value, site: conversion.siteOf(pair.key) };
    if (typeof key === 'string' && own.has(key)) entry.isRepeated = true;
    if (key === '<<') merged.push(...[entry, ...itemsOf(entry)].flatMap(entriesOf));
    else if (typeof key !== 'object') own.set(String(key), entry);
    else if (isScalar(pair.key)) own.set(pair.key.source, entry);
  }
  for (const [key, entry] of merged) if (!own.has(key)) own.set(key, entry);
  return Object.fromEntries(own);
}

function convertScalar({ value, source }: ScalarNode.Parsed): Scalar {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // A version such as 1.10 must not turn into 1.1.
  return typeof value === 'number' && String(value) === source ? value : source;
}
