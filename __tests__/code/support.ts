import { allImports, codeUsage } from '../../src/code/index.js';
import { confidenceOf } from '../../src/model/doubt.js';
import type { CodeScope, Read } from '../../src/model/read.js';
import { inspectFiles } from '../support/gate.js';
import type { Files } from '../support/repository.js';

export function usageOf(files: Files, scope: Partial<CodeScope> = {}) {
  return inspectFiles(files, ({ analysis }) =>
    analysis.project.ask(codeUsage, { paths: [''], entries: [], ...scope }),
  );
}

/** `A|B nullable! 0.6 if FLAG`: the names, the need (`!` where used at once), any doubt, and the conditions. */
export function describeRead({ name, alternatives = [], need, usedAtOnce, doubts, onlyIf }: Read) {
  const conditions = onlyIf?.map((condition) => `${condition.negated ? '!' : ''}${condition.name}`);
  return [
    [name, ...alternatives].join('|'),
    need + (usedAtOnce ? '!' : ''),
    doubts?.length && confidenceOf(doubts),
    conditions && `if ${conditions.join(',')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export async function readsOf(files: Files, scope?: Partial<CodeScope>) {
  return (await usageOf(files, scope)).reads.map(describeRead);
}

/** A source text, and all the reads in it. */
export type Example = [code: string, ...reads: string[]];

/** Analyses each example as a file in a folder of its own, all in one repository, and gives what was found. */
export async function found(fileName: string, examples: Example[], wrap = (code: string) => code) {
  const files = Object.fromEntries(examples.map(([code], index) => [`case${index}/${fileName}`, wrap(code)]));
  return inspectFiles(files, ({ analysis }) =>
    examples.map(([code], index) => [
      code,
      ...analysis.project.ask(codeUsage, { paths: [`case${index}`], entries: [] }).reads.map(describeRead),
    ]),
  );
}

export function importsOf(files: Files) {
  return inspectFiles(files, ({ analysis }) =>
    allImports(analysis.project).map(({ site, target }) => `${site.path} -> ${target}`),
  );
}
