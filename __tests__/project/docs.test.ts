import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BUILT_IN } from '../../src/engine/registry.js';
import { stitchgate } from '../support/cli.js';

const read = (path: string) => readFileSync(path, 'utf8');
const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

function rowsIn(text: string) {
  const rows = text.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test('the rules page lists every rule as the source describes it', () => {
  const expected = BUILT_IN.rules.map(({ id, level, summary }) => [`\`${id}\``, level, summary]);
  expect(rowsIn(read('docs/rules.md')).sort()).toEqual(expected.sort());
});

test('the confidence page lists every doubt as the source describes it', () => {
  const section = read('docs/confidence.md')
    .split('\n## ')
    .find((text) => text.startsWith('Doubts'));
  const expected = BUILT_IN.doubts.map(({ code, confidence, message }) => [
    `\`${code}\``,
    confidence < 1 ? String(confidence) : 'scored',
    message,
  ]);
  expect(rowsIn(section).sort()).toEqual(expected.sort());
});

test('the CLI page names every command', () => {
  const commands = [
    ...stitchgate('.', '--help')
      .stdout.split('Commands:')[1]
      .matchAll(/^ {2}([\w:-]+)/gm),
  ];
  const missing = commands
    .map(([, name]) => name)
    .filter((name) => name !== 'help' && !read('docs/cli.md').includes(`\`${name}`));
  expect([commands.length > 5, missing]).toEqual([true, []]);
});

test('the README lists every page', () => {
  expect(DOCS.filter((path) => !read('README.md').includes(`](${path})`))).toEqual([]);
});

test.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...DOCS])(
  'the links of %s lead somewhere',
  (path) => {
    const prose = read(path).replace(/```.*?```|`[^`\n]*`/gs, '');
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(dirname(path), target)))).toEqual([]);
  },
);
