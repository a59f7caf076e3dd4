import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkSides } from '../../src/engine/run.js';
import { check, memoryStorage, type Storage } from '../../src/index.js';
import { sidesInMemory } from '../support/memory.js';
import { createRepository } from '../support/repository.js';

const SHOP = Object.fromEntries(
  readdirSync('examples/shop', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path) => [relative('examples/shop', path), readFileSync(path, 'utf8')]),
);

type Shop = typeof SHOP;
const pick = <Item>(items: Item[], choice: number) => items[choice % items.length];
const without = (files: Shop, path: string) =>
  Object.fromEntries(Object.entries(files).filter(([other]) => other !== path));

const EDITS: Record<string, (files: Shop, path: string, choice: number) => Shop> = {
  rename(files, path, choice) {
    const name = pick(files[path].match(/\b\w+[_-]\w+\b/g) ?? ['none'], choice);
    return { ...files, [path]: files[path].replace(name, `${name}_V2`) };
  },
  dropLine(files, path, choice) {
    const lines = files[path].split('\n');
    return { ...files, [path]: lines.toSpliced(choice % lines.length, 1).join('\n') };
  },
  shift: (files, path) => ({ ...files, [path]: `\n\n${files[path]}` }),
  remove: without,
  move: (files, path) => ({ ...without(files, path), [`moved/${path}`]: files[path] }),
  copy: (files, path) => ({ ...files, [path.replace(/[^/]*$/, 'copy_$&')]: files[path] }),
  restore: (files, _, choice) => ({ ...files, ...Object.fromEntries([pick(Object.entries(SHOP), choice)]) }),
};

/** A cache that loses every n-th entry that it is given. */
function forgetful(every: number): Storage {
  const storage = memoryStorage();
  let count = 0;
  return { ...storage, set: (key, value) => (++count % every === 0 ? undefined : storage.set(key, value)) };
}

test('after any sequence of edits, a warm or leaky cache gives the report of a cold run', async () => {
  const edit = fc.record({
    kind: fc.constantFrom('rename', 'rename', ...Object.keys(EDITS)),
    file: fc.nat(999),
    choice: fc.nat(999),
  });
  const verdicts = new Set<string>();
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 3, maxLength: 6 }),
    fc.integer({ min: 2, max: 9 }),
    async (edits, every) => {
      const caches = [memoryStorage(), forgetful(every)];
      let files = SHOP;
      for (const { kind, file, choice } of edits) {
        const before = files;
        files = EDITS[kind](files, pick(Object.keys(files), file), choice);
        const reportWith = async (cache: Storage | false) =>
          JSON.stringify({ ...(await checkSides(sidesInMemory(before, files), { cache })), stats: null });
        const cold = await reportWith(false);
        for (const cache of caches) expect(await reportWith(cache)).toBe(cold);
        verdicts.add(JSON.parse(cold).verdict);
      }
    },
  );
  await fc.assert(property, { seed: 20261220, numRuns: Number(process.env.FUZZ_RUNS ?? 10) });
  expect([...verdicts]).toEqual(expect.arrayContaining(['block', 'pass']));
}, 3_600_000);

test('with a warm baseline, only the changed file is parsed', async () => {
  const repo = createRepository(SHOP, { 'k8s/config.yaml': ['EUR', 'CHF'] });
  const cache = memoryStorage();
  await check({ repo, base: 'main', head: 'main', cache });
  const { stats } = await check({ repo, base: 'main', head: 'change', cache });
  expect([stats.parsed, stats.cached]).toEqual([1, stats.files - 1]);
});
