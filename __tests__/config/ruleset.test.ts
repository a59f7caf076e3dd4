import { expect, test } from '@jest/globals';
import { readLayering } from '../../src/config/layers.js';
import { parseYamlFile } from '../../src/config/yaml-file.js';

function allowancesOf(names: string[], ruleset: Record<string, string[]>) {
  const layers = names.map((name) => ({ name, collectors: [] }));
  return readLayering(parseYamlFile({ path: 'config.yaml', text: '' }), { layers, ruleset }).allowances;
}

test('fifty layers may each inherit from all those below', () => {
  const names = Array.from({ length: 50 }, (_, index) => `L${index}`);
  const below = (index: number) => names.slice(index + 1).map((name) => `+${name}`);
  const [first] = allowancesOf(names, Object.fromEntries(names.map((name, index) => [name, below(index)])));
  expect(first).toEqual({ layer: 'L0', entry: '+L1', grants: names.slice(1) });
});

test('a key of the ruleset takes no `+`', () => {
  expect(() => allowancesOf(['Web', 'Data'], { '+Web': ['Data'] })).toThrow('unknown layer `+Web`');
});
