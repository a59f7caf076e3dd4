import { expect, test } from '@jest/globals';
import { progressLine } from '../../src/cli/progress.js';

function shownAfter(elapsedMs: number) {
  const written: string[] = [];
  const line = progressLine(
    (text) => written.push(text),
    () => elapsedMs,
  );
  line.show({ stage: 'parsing', done: 400, total: 4000 });
  line.show({ stage: 'linking' });
  line.clear();
  line.clear();
  return written;
}

test('a long run rewrites one line, and erases it at the end', () => {
  expect(shownAfter(2000)).toEqual([
    '\r\x1b[KParsing: 400 of 4000 files',
    '\r\x1b[KLinking deployments to code',
    '\r\x1b[K',
  ]);
});

test('a short run shows nothing', () => {
  expect(shownAfter(500)).toEqual([]);
});
