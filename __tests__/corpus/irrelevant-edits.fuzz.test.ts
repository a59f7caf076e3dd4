import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkSides } from '../../src/engine/run.js';
import { FUZZ_OPTIONS } from '../support/fuzz.js';
import { sidesInMemory } from '../support/memory.js';
import { applyEdits } from '../support/repository.js';
import { ALL_KINDS, smallCases } from '../support/small-cases.js';

type Texts = Record<string, string>;

const mapTexts = (files: Texts, suffix: RegExp, change: (text: string, path: string) => string) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, suffix.test(path) ? change(text, path) : text]),
  );
const times = <Item>(count: number, item: (n: number) => Item) =>
  Array.from({ length: count }, (_, n) => item(n));

/** Edits that alter nothing which is deployed. Each is made to the head, or to both commits. */
const EDITS: Record<string, (files: Texts) => Texts> = {
  docstring: (files) =>
    mapTexts(
      files,
      /\.py$/,
      (text) => `"""Reads os.environ["NOTHING"] if __name__ == "__main__"."""\n${text}`,
    ),
  comment: (files) => mapTexts(files, /\.(tf|ya?ml)$/, (text) => `${text}\n# A comment.\n`),
  'unrelated project': (files) => ({
    ...files,
    'zz-tool/compose.yaml': 'services:\n  zz-tool:\n    build: .\n    environment:\n      ZZ_MODE: a\n',
    'zz-tool/Dockerfile': 'FROM ruby:3\nCOPY zz.rb .\nCMD ["ruby", "zz.rb"]\n',
    'zz-tool/zz.rb': 'ENV.fetch("ZZ_MODE")\n',
  }),
  'more imports': (files) =>
    mapTexts(files, /\.py$/, (text) => text + times(40, (n) => `\nimport library_${n}`).join('')),
  'consistent rename': (files) =>
    mapTexts(files, /./, (text) =>
      text.replace(/\b(TAX_RATE|LEDGER_TABLE|FEED_URL|DATABASE_URL)\b/g, '$1_NOW'),
    ),
};

async function verdictOf(base: Texts, head: Texts) {
  return (await checkSides(sidesInMemory(base, head), { cache: false })).verdict;
}

test('an irrelevant edit changes no verdict', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...smallCases(...ALL_KINDS)),
    fc.constantFrom(...Object.keys(EDITS)),
    fc.boolean(),
    async ({ before, after, expect: verdict }, name, isAtBaseToo) => {
      const edit = EDITS[name];
      // Renamed at head alone, a variable that the case loses would be another break than the labelled one.
      const base = isAtBaseToo || name === 'consistent rename' ? edit(before) : before;
      expect(await verdictOf(base, edit(applyEdits(before, after) as Texts))).toBe(verdict);
    },
  );
  await fc.assert(property, FUZZ_OPTIONS);
});
