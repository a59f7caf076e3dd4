// Stitchgate keeps its own architecture with the rules in .stitchgate/config.yaml.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { stitchgate } from '../../support/cli.js';
import { createCheckout, writeFiles } from '../../support/repository.js';

// A copy, so that the test needs no git history.
const repo = createCheckout({ 'README.md': '' });
for (const folder of ['src', '.stitchgate']) {
  cpSync(fileURLToPath(new URL(`../../../${folder}`, import.meta.url)), join(repo, folder), {
    recursive: true,
  });
}

const messages = () =>
  JSON.parse(stitchgate(repo, 'scan', '--format', 'json').stdout).findings.map(({ message }) => message);

test('every source file is in a layer, and every allowance is needed', () => {
  expect(stitchgate(repo, 'layers', 'unassigned').stdout).toBe('Everything is in a layer.\n');
  expect(stitchgate(repo, 'layers', 'unused').stdout).toBe('Every allowance is used.\n');
});

test('no layer uses one that it may not', () => {
  expect(messages()).toEqual([]);
});

test('an import against the flow, or of a format or a contract by shared code, would be caught', () => {
  const planted = [
    ['formats/dbt/parse', '../../../gate/gate.js', 'parse', 'gate'],
    ['formats/dbt/parse', '../link/linker.js', 'parse', 'link'],
    ['formats/dbt/link', '../../../contracts/tables/contract.js', 'link', 'contracts'],
    ['judge', '../formats/dbt/link/linker.js', 'judge', 'link'],
    ['judge', '../contracts/tables/contract.js', 'judge', 'contracts'],
    ['engine', '../formats/dbt/parse/manifest.js', 'engine', 'parse'],
    ['engine', '../contracts/tables/contract.js', 'engine', 'contracts'],
    ['bind', '../formats/compose/link/builds.js', 'bind', 'link'],
    ['extensions/federation', '../../formats/dbt/link/linker.js', 'federation', 'link'],
  ];
  planted.forEach(([folder, target], at) =>
    writeFiles(repo, { [`src/${folder}/planted-${at}.ts`]: `import '${target}';\n` }),
  );
  const crossings = messages().map((message) => /the layer `\w+` may not use `\w+`/.exec(message)?.[0]);
  expect(crossings.sort()).toEqual(
    planted.map(([, , from, to]) => `the layer \`${from}\` may not use \`${to}\``).sort(),
  );
});
