import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { jsonSchemas } from '../../src/config/schema/json-schema.js';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const schemas = Object.entries(jsonSchemas());
const PAGES = { config: 'configuration', feedback: 'configuration', suppressions: 'suppressions' };

function propertiesOf(schema) {
  if (typeof schema !== 'object') return [];
  const own = Object.entries(schema.properties ?? {});
  const inner = [...own.map(([, property]) => property), schema.items, schema.additionalProperties];
  return [...own, ...inner.flatMap(propertiesOf)];
}

test.each(schemas)('schema/%s.json is current (run `node scripts/schema.mjs`)', (name, schema) => {
  expect(JSON.parse(read(`schema/${name}.json`))).toEqual(schema);
});

test.each(schemas)('the %s schema accepts a stored file, and no unknown key', (name, schema) => {
  const validate = new Ajv({ validateFormats: false, allowUnionTypes: true }).compile(schema);
  const stored = parse(read(`__tests__/config/fixtures/v0/.stitchgate/${name}.yaml`));
  expect([validate(stored), validate({ ...stored, extra: 1 })]).toEqual([true, false]);
});

test.each(schemas)('every key of %s has a description, and is in the manual', (name, schema) => {
  const page = read(`docs/${PAGES[name]}.md`);
  const properties = propertiesOf(schema);
  expect(properties.filter(([, { description }]) => !description)).toEqual([]);
  expect(properties.map(([key]) => key).filter((key) => !new RegExp(`[\`.]${key}[\`.[]`).test(page))).toEqual(
    [],
  );
});
