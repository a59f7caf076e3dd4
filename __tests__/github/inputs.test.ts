import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { readInputs } from '../../src/github/inputs.js';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manifest = parse(read('action.yml'));

const original = process.env;
afterEach(() => {
  process.env = original;
});

function inputsFrom(given: Record<string, string>) {
  const variables = Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]);
  process.env = Object.fromEntries(variables);
  return readInputs('/workspace');
}

test('the defaults of action.yml are those of the code, and leave the thresholds to the config', () => {
  const defaults = Object.entries<{ default?: string }>(manifest.inputs).map(([name, input]) => [
    name,
    input.default ?? '',
  ]);
  const inputs = inputsFrom({ ...Object.fromEntries(defaults), 'github-token': '' });
  expect(inputs).toEqual(inputsFrom({}));
  expect(inputs.overrides).toEqual({});
});

test('files are found from the checkout, and each configuration has a category of its own', () => {
  expect(
    inputsFrom({ path: 'shop', config: 'ci/api.yaml', plan: 'plan.json', 'min-confidence': '0' }),
  ).toMatchObject({
    repo: '/workspace/shop',
    config: '/workspace/shop/ci/api.yaml',
    plan: '/workspace/shop/plan.json',
    category: 'stitchgate/shop/ci/api.yaml',
    overrides: { minConfidence: 0 },
  });
});

test.each([
  ['min-confidence', '80'],
  ['link-confidence', 'high'],
  ['comment', 'yes'],
  ['config-from', 'main'],
  ['timeout', '0'],
  ['category', '/'],
  ['base', '--all'],
  ['base', 'main:other'],
])('%s cannot be %s', (name, value) => {
  expect(() => inputsFrom({ [name]: value })).toThrow(`The input \`${name}\` cannot be \`${value}\`.`);
});

/** The cells of each row of the table under a heading of the Action's page. */
function documented(heading: string) {
  const section = read('docs/action.md')
    .split('\n## ')
    .find((text) => text.startsWith(`${heading}\n`))!;
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

test.each(['Inputs', 'Outputs'])('the table of %s lists those of action.yml, and no others', (heading) => {
  expect(documented(heading).map(([name]) => name)).toEqual(Object.keys(manifest[heading.toLowerCase()]));
});

test('the documented defaults are those of action.yml', () => {
  const literal = Object.entries<{ default?: string }>(manifest.inputs)
    .filter(([, input]) => input.default !== undefined && !input.default.startsWith('${{'))
    .map(([name, input]) => [name, input.default]);
  expect(Object.fromEntries(documented('Inputs'))).toMatchObject(Object.fromEntries(literal));
});

test.each(readdirSync(new URL('../../examples/workflows', import.meta.url)))(
  '%s gives only real inputs',
  (file) => {
    const steps = Object.values(parse(read(`examples/workflows/${file}`)).jobs).flatMap((job) => job.steps);
    const ours = steps.filter(({ uses }) => uses?.includes('/stitchgate@'));
    expect(ours).toHaveLength(1);
    expect(Object.keys(ours[0].with ?? {}).filter((name) => !(name in manifest.inputs))).toEqual([]);
  },
);
