// The invented projects of bench/corpus/small, each with the verdict that a perfect gate would give.
import { readFileSync } from 'node:fs';
import { judge } from '../../bench/corpus/judge.mjs';
import type { Report } from '../../src/index.js';

export interface SmallCase {
  id: string;
  expect: 'block' | 'warn' | 'pass';
  before: Record<string, string>;
  after: Record<string, string | null>;
}

export const RIGHT = { block: 'caught', warn: 'warned', pass: 'quiet' };

export const ALL_KINDS = ['silent', 'variables', 'validity', 'wiring', 'cloud', 'stacks'];

export function smallCases(...kinds: string[]): SmallCase[] {
  return kinds
    .flatMap((kind) =>
      readFileSync(new URL(`../../bench/corpus/small/${kind}.jsonl`, import.meta.url), 'utf8').split('\n'),
    )
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line));
}

export function outcomeOf(testCase: SmallCase, { verdict, findings }: Report): string {
  return judge(testCase, { verdict, findings: findings.filter(({ state }) => state === 'new') });
}
