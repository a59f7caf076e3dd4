// Terraform's JSON syntax, and plain JSON or YAML data, as the same expressions that HCL gives.
import { lookup } from '../../model/collections.js';
import { entriesOf, fieldsOf, itemsOf, type Doc } from '../../model/document.js';
import { blocksAsAttributes } from './blocks.js';
import { parseTemplate } from './hcl.js';
import { literal, objectOf, type Attribute, type Block, type Expression, type HclFile } from './syntax.js';

const LABEL_COUNTS: Record<string, number> = {
  resource: 2,
  data: 2,
  ephemeral: 2,
  action: 2,
  variable: 1,
  output: 1,
  module: 1,
  provider: 1,
  check: 1,
};

/** Arguments whose strings are expressions, with no `${…}` around them. */
const BARE_EXPRESSIONS: Record<string, string[]> = {
  variable: ['type'],
  moved: ['from', 'to'],
  removed: ['from'],
};

export function configurationOf(doc: Doc | undefined): HclFile {
  const blocks = membersOf(doc).flatMap(([type, body]) =>
    blocksOf(type, body, lookup(LABEL_COUNTS, type) ?? 0),
  );
  return { blocks, attributes: [] };
}

/** Data in which `${` means nothing. */
export function dataOf({ site: { line }, value }: Doc): Expression {
  if (typeof value !== 'object' || value === null) return literal(value, line);
  if (Array.isArray(value)) return { kind: 'list', items: value.map(dataOf), line };
  const attributes = Object.entries(value).map(([name, doc]) => ({
    name,
    line: doc.site.line,
    value: dataOf(doc),
  }));
  return objectOf(attributes, line);
}

function membersOf(doc: Doc | undefined): [string, Doc][] {
  return entriesOf(doc).filter(([name]) => name !== '//');
}

function blocksOf(type: string, doc: Doc, labelCount: number, labels: string[] = []): Block[] {
  if (Array.isArray(doc.value)) return doc.value.flatMap((item) => blocksOf(type, item, labelCount, labels));
  if (labels.length < labelCount) {
    return membersOf(doc).flatMap(([label, inner]) => blocksOf(type, inner, labelCount, [...labels, label]));
  }
  return fieldsOf(doc) ? [{ type, labels, line: doc.site.line, attributes: attributesOf(doc, type) }] : [];
}

function attributesOf(doc: Doc, blockType = ''): Attribute[] {
  return membersOf(doc).flatMap(([name, member]): Attribute[] => {
    const { line } = member.site;
    if (name === 'dynamic' && fieldsOf(member)) return blocksAsAttributes(blocksOf(name, member, 1));
    if (blockType === 'variable' && name === 'default') return [{ name, line, value: dataOf(member) }];
    const isBare = lookup(BARE_EXPRESSIONS, blockType)?.includes(name);
    const text = isBare && typeof member.value === 'string' ? `\${${member.value}}` : undefined;
    return [{ name, line, value: text ? parseTemplate(text, line) : expressionOf(member) }];
  });
}

function expressionOf(doc: Doc): Expression {
  const { line } = doc.site;
  if (typeof doc.value === 'string' && /[$%]\{/.test(doc.value)) {
    return onLine(parseTemplate(doc.value), line);
  }
  if (Array.isArray(doc.value)) return { kind: 'list', items: itemsOf(doc).map(expressionOf), line };
  return fieldsOf(doc) ? objectOf(attributesOf(doc), line) : dataOf(doc);
}

/** A JSON string stands on one line, however many line breaks it holds. */
function onLine(expression: Expression, line: number): Expression {
  const relocate = (key: string, value: unknown): unknown => {
    if (key === 'verbatim') return undefined;
    return key === 'line' ? line : value;
  };
  return JSON.parse(JSON.stringify(expression, relocate)) as Expression;
}
