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

test('no layer uses one that it may not, and an import against the flow would be caught', () => {
  expect(messages()).toEqual([]);
  writeFiles(repo, { 'src/parse/upstream.ts': "import '../gate/gate.js';\n" });
  expect(messages()).toEqual([expect.stringContaining('the layer `parse` may not use `gate`')]);
});
