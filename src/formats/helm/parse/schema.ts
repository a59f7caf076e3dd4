// The part of JSON Schema that charts describe their values with. What is not kept lets every value pass.
import {
  entriesOf,
  field,
  itemsOf,
  oneOrMany,
  textOf,
  type Doc,
  type Scalar,
} from '../../../model/document.js';
import type { Facts, Parser } from '../../../model/project.js';
import { legacyValueOf } from '../../../syntax/document/legacy.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';

export interface Schema {
  line: number;
  ref?: string;
  types?: string[];
  choices?: Scalar[];
  required: { name: string; line: number }[];
  properties: Record<string, Schema>;
  /** For the keys that `properties` does not list. False where there may be none. */
  others?: Schema | false;
  items?: Schema;
  minimum?: number;
  maximum?: number;
  minLength?: number;
  allOf: Schema[];
  anyOf: Schema[];
}

export interface SchemaFacts extends Facts {
  root: Schema;
  /** By the `$ref` that leads to each. */
  definitions: Record<string, Schema>;
}

export const schemaParser: Parser<SchemaFacts> = {
  name: 'helm-schema',
  matches: () => false,
  parse(file) {
    const [doc] = parseDocuments(file);
    const definitions = ['definitions', '$defs'].flatMap((section) =>
      entriesOf(field(doc, section)).map(([name, one]): [string, Schema] => [
        `#/${section}/${name}`,
        schemaOf(one),
      ]),
    );
    return doc && { root: schemaOf(doc), definitions: Object.fromEntries(definitions) };
  },
};

function schemaOf(doc: Doc): Schema {
  const [type, choices, items] = ['type', 'enum', 'items'].map((key) => field(doc, key));
  const listed = (key: string): Doc[] => itemsOf(field(doc, key));
  const numberAt = (key: string): number | undefined => {
    const value = field(doc, key)?.value;
    return typeof value === 'number' ? value : undefined;
  };
  const ref = textOf(doc, '$ref');
  return {
    line: doc.site.line,
    ref: ref?.startsWith('#') ? ref : undefined,
    types: type && oneOrMany(type).flatMap((one) => textOf(one) ?? []),
    choices:
      choices &&
      itemsOf(choices)
        .map(legacyValueOf)
        .map((value) => (typeof value === 'object' ? null : value)),
    required: listed('required').map((one) => ({ name: textOf(one) ?? '', line: one.site.line })),
    properties: Object.fromEntries(
      entriesOf(field(doc, 'properties')).map(([key, one]) => [key, schemaOf(one)]),
    ),
    others: othersOf(doc),
    items: items && schemaOf(items),
    minimum: numberAt('minimum'),
    maximum: numberAt('maximum'),
    minLength: numberAt('minLength'),
    allOf: listed('allOf').map(schemaOf),
    anyOf: (field(doc, 'anyOf') ? listed('anyOf') : listed('oneOf')).map(schemaOf),
  };
}

function othersOf(doc: Doc): Schema['others'] {
  const others = field(doc, 'additionalProperties');
  if (!others || field(doc, 'patternProperties')) return undefined;
  return others.value !== false && schemaOf(others);
}
