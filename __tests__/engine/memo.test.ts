import { expect, test } from '@jest/globals';
import { bindDeployment } from '../../src/bind/index.js';
import { Memo, type Traces } from '../../src/engine/incremental/memo.js';
import { checkSides } from '../../src/engine/run.js';
import { memoryStorage } from '../../src/index.js';
import { defineQuery } from '../../src/model/project.js';
import { changeInMemory } from '../support/memory.js';
import { REQUIRES_HOST } from '../support/projects.js';

type Queries = Record<string, (ask: (key: string) => unknown, read: (input: number) => number) => unknown>;

/** Asks for `parent` with the inputs `before` and then `after`, and tells what the second time ran. */
function afterChange(queries: Queries, before: number[], after: number[], unknown?: string) {
  const evaluate = (inputs: number[], earlier: Traces, touched: number[]) => {
    const ran: string[] = [];
    const read = (input: number) => (memo.observe(input), inputs[input]);
    const computation = (key: string) => () => (ran.push(key), queries[key](ask, read));
    const ask = (key: string): unknown => memo.compute(key, computation(key));
    const memo = new Memo(earlier, new Set(touched), (key) =>
      key === unknown ? undefined : computation(key),
    );
    return { value: ask('parent'), ran, traces: memo.traces };
  };
  const touched = [...before.keys()].filter((input) => before[input] !== after[input]);
  const { value, ran } = evaluate(after, evaluate(before, new Map(), []).traces, touched);
  return { value, ran };
}

const GUARDED: Queries = {
  parent: (ask) => (ask('isPositive') ? ask('size') : 'none'),
  isPositive: (_, read) => read(0) > 0,
  size: (_, read) => (read(0) > 9 ? 'large' : 'small'),
};

test('a parent is kept where its outdated children give the same results', () => {
  expect(afterChange(GUARDED, [1], [2])).toEqual({ value: 'small', ran: ['isPositive', 'size'] });
});

test('a child that gives another result runs once, and then its parent', () => {
  expect(afterChange(GUARDED, [1], [10])).toEqual({ value: 'large', ran: ['isPositive', 'size', 'parent'] });
});

test('a child that the parent would not ask any more is not run', () => {
  expect(afterChange(GUARDED, [1], [0])).toEqual({ value: 'none', ran: ['isPositive', 'parent'] });
});

test('a child that cannot be found by its name outdates its parent', () => {
  expect(afterChange(GUARDED, [1], [2], 'size')).toEqual({
    value: 'small',
    ran: ['isPositive', 'parent', 'size'],
  });
});

test('a child that starts or stops throwing leaves its parent to handle that', () => {
  const queries: Queries = {
    parent(ask) {
      try {
        return ask('child');
      } catch {
        return 'skipped';
      }
    },
    child(_, read) {
      if (read(0) === 0) throw new Error('broken');
      return 'linked';
    },
  };
  expect(afterChange(queries, [1], [0]).value).toBe('skipped');
  expect(afterChange(queries, [0], [1]).value).toBe('linked');
});

test('two queries cannot share a name', () => {
  expect(() => defineQuery('binding', () => 0)).toThrow('Two queries are named binding');
});

test('adding a Markdown file binds no deployment again', async () => {
  const files = {
    ...REQUIRES_HOST,
    'compose.yaml': 'services:\n  api:\n    image: shop/api\n    environment:\n      DB_HOST: db\n',
  };
  const cache = memoryStorage();
  const { run } = bindDeployment;
  let runs = 0;
  bindDeployment.run = (project, deployment) => (runs++, run(project, deployment));
  await checkSides(changeInMemory(files, {}), { cache });
  expect(runs).toBe(1);
  await checkSides(changeInMemory(files, { 'docs/notes.md': '# Notes\n' }), { cache });
  expect(runs).toBe(1);
});
