// All that 0.1.0 offered is still offered. Additions are free.
// record.mjs wrote pins.json from that release's bundle: when a test here fails, mend the source.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import * as library from '../../src/index.js';
import { PROJECTS } from './fixtures/projects.mjs';
import { observeAction, observeCli, observeProject, observeSarif, observeSettings } from './observe.mjs';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const textOf = (path) => readFileSync(ROOT + path, 'utf8');
const PINS = JSON.parse(textOf('__tests__/released/fixtures/pins.json'));
const NAMES = Object.keys(PINS.projects);

const observations = new Map();
function observed(name) {
  if (!observations.has(name)) observations.set(name, observeProject(library, PROJECTS[name]));
  return observations.get(name);
}
async function allObserved() {
  const all = [];
  for (const name of NAMES) all.push(await observed(name));
  return { facts: all.flatMap(({ facts }) => facts), reports: all.flatMap(({ reports }) => reports) };
}

function expectKept(pinned, facts) {
  expect(pinned).not.toEqual([]);
  expect(pinned.filter((fact) => !facts.includes(fact))).toEqual([]);
}

describe('what 0.1.0 offered', () => {
  test('commands and flags', () => expectKept(PINS.cli, observeCli(ROOT)));
  test("the Action's inputs and outputs", () => expectKept(PINS.action, observeAction(ROOT)));
  test('keys of the settings files', () => expectKept(PINS.settings, observeSettings(ROOT)));

  test.each(NAMES)('finding ids, nodes and edges: %s', async (name) => {
    expectKept(PINS.projects[name], (await observed(name)).facts);
  });

  test.each(Object.keys(PINS.sarif))('SARIF fingerprints: %s', async (name) => {
    expectKept(PINS.sarif[name], await observeSarif(ROOT, PROJECTS[name]));
  });

  test('fields of the report', async () => expectKept(PINS.fields, (await allObserved()).facts));
});

describe('schema/report.json', () => {
  const schemaText = textOf('schema/report.json');
  const faultsIn = (schema, reports) => {
    const validate = new Ajv().compile(schema);
    return reports.flatMap((report) => (validate(report) ? [] : validate.errors));
  };

  test('describes every field of real reports, so nothing internal has leaked into one', async () => {
    const closed = JSON.parse(schemaText, (_, value) =>
      value.type === 'object' ? { ...value, additionalProperties: false } : value,
    );
    expect(faultsIn(closed, (await allObserved()).reports)).toEqual([]);
  });

  test('allows what a later release may add, and refuses what it may not change', async () => {
    const schema = JSON.parse(schemaText);
    const [report] = (await observed('environment')).reports;
    const finding = { ...report.findings[0], added: 1, locations: [{ role: 'added', path: 'a', line: 1 }] };
    const later = { ...report, added: 1, findings: [finding], notices: [{ kind: 'added', message: '' }] };
    expect(faultsIn(schema, [later])).toEqual([]);
    const broken = [
      { ...report, verdict: 'maybe' },
      { ...report, findings: [{ ...finding, id: undefined }] },
    ];
    expect(faultsIn(schema, broken).map(({ keyword }) => keyword)).toEqual(['enum', 'required']);
  });
});
