// Holds a chart's values to its `values.schema.json`.
import type { Site } from '../../../api/index.js';
import { lookup } from '../../../model/collections.js';
import { entriesOf, field, fieldsOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { giveUp } from '../../../model/gap.js';
import { LIMITS } from '../../../model/limits.js';
import { childOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { legacyValueOf } from '../../../syntax/document/legacy.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { schemaParser, type Schema, type SchemaFacts } from '../parse/schema.js';
import { isEnabled, type Release } from './release.js';

export interface Violation {
  /** Below the root chart's values. */
  path: string[];
  /** Goes on from the path. */
  problem: string;
  /** The line of the schema. */
  rule: Site;
  /** Absent where the value is, or is empty, so that one which is passed could mend it. */
  written?: Site;
}

interface Validation {
  facts: SchemaFacts;
  file: string;
  /** Where lie the values of charts whose defaults cannot be seen. */
  unseen: Set<string>;
  steps: number;
}

interface Subject {
  doc: Doc;
  path: string[];
  /** The definitions that have been applied to this very value. */
  refs?: string[];
}

const EMPTY: Doc['value'][] = [null, ''];

export function violationsOf(project: Project, release: Release): Violation[] {
  const { members, values, unseenValues } = release;
  return members.flatMap((member) => {
    const file = childOf(member.folder, 'values.schema.json');
    const [facts, doc] = [project.facts(schemaParser, file), field(values, ...member.keys)];
    if (!facts || !doc || !isEnabled(member, values)) return [];
    // A subchart is also handed the globals of the charts above it.
    const unseen = new Set(
      [...unseenValues, ...(member.keys.length > 0 ? [[...member.keys, 'global']] : [])].map(String),
    );
    return validate({ doc, path: member.keys }, facts.root, { facts, file, unseen, steps: 0 });
  });
}

function validate(subject: Subject, schema: Schema, validation: Validation): Violation[] {
  const { doc, path, refs = [] } = subject;
  if (validation.unseen.has(String(path)) || textOf(doc)?.includes(UNKNOWN)) return [];
  if (++validation.steps > LIMITS.documentNodes) {
    giveUp(validation.file, 'takes too many steps to apply');
    return [];
  }
  const { ref = '', allOf, anyOf } = schema;
  const referred = refs.includes(ref) ? undefined : lookup(validation.facts.definitions, ref);
  if (referred) return validate({ ...subject, refs: [...refs, ref] }, referred, validation);

  const fitsNone = anyOf.length > 0 && anyOf.every((one) => validate(subject, one, validation).length > 0);
  const problem =
    problemWith(doc, schema) ?? (fitsNone ? 'fits none of the forms that are allowed' : undefined);
  if (problem !== undefined) {
    const written = EMPTY.includes(doc.value) || fitsNone ? undefined : doc.site;
    return [{ path, problem, rule: { path: validation.file, line: schema.line }, written }];
  }
  return [
    ...allOf.flatMap((one) => validate(subject, one, validation)),
    ...inside(subject, schema, validation),
  ];
}

function problemWith(doc: Doc, schema: Schema): string | undefined {
  const { types, choices, minimum = -Infinity, maximum = Infinity, minLength = 0 } = schema;
  const value = legacyValueOf(doc);
  if (types && !typesOf(value).some((type) => types.includes(type))) return 'has the wrong type';
  if (typeof value === 'object') return undefined;
  if (choices && !choices.includes(value)) return 'is none of the values that are allowed';
  if (typeof value === 'number' && (value < minimum || value > maximum)) return 'is out of range';
  return typeof value === 'string' && value.length < minLength ? 'is too short' : undefined;
}

function typesOf(value: Doc['value']): string[] {
  if (value === null) return ['null'];
  if (Array.isArray(value)) return ['array'];
  // Text such as `1e3` is a number where it is not quoted, which is no longer known.
  if (typeof value === 'string' && /^\d+e\d+$|^0[xo]/.test(value)) return ['string', 'number', 'integer'];
  return Number.isInteger(value) ? ['integer', 'number'] : [typeof value];
}

function inside({ doc, path }: Subject, schema: Schema, validation: Validation): Violation[] {
  const { items, required, properties, others } = schema;
  const ruleAt = (line: number): Site => ({ path: validation.file, line });
  if (!fieldsOf(doc)) {
    return itemsOf(doc).flatMap((item) => (items ? validate({ doc: item, path }, items, validation) : []));
  }
  const lacking = required
    .filter(({ name }) => !field(doc, name) && !validation.unseen.has(String([...path, name])))
    .map(({ name, line }) => ({ path: [...path, name], problem: 'is required', rule: ruleAt(line) }));
  const given = entriesOf(doc).flatMap(([key, entry]): Violation[] => {
    const own = lookup(properties, key) ?? others;
    const subject = { doc: entry, path: [...path, key] };
    if (own !== false) return own ? validate(subject, own, validation) : [];
    return [
      { path: subject.path, problem: 'is not allowed', rule: ruleAt(schema.line), written: entry.site },
    ];
  });
  return [...lacking, ...given];
}
