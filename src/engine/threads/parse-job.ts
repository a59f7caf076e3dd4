import type { SourceFile } from '../../api/index.js';
import type { Parser } from '../../model/project.js';
import type { Summary } from '../incremental/file-index.js';
import { parseFile, type Outcomes } from './parse-file.js';

export interface Job extends SourceFile {
  parsers: Parser[];
}

/** A file's outcomes as JSON, which is compact to hold, to store and to pass between threads. */
export interface Parsed {
  json: string;
  summary: Summary;
  /** The outcomes of other parsers, by name, as JSON. */
  byProducts?: Record<string, string>;
}

export function runJob({ path, text, parsers }: Job): Parsed {
  const outcomes = parseFile(parsers, { path, text });
  const byProducts: Record<string, string> = {};
  for (const outcome of Object.values(outcomes)) {
    if ('failure' in outcome || !outcome.facts.byProducts) continue;
    for (const [name, facts] of Object.entries(outcome.facts.byProducts)) {
      byProducts[name] = JSON.stringify({ [name]: { facts } });
    }
    delete outcome.facts.byProducts;
  }
  return { ...parsedOf(outcomes), byProducts };
}

export function parsedOf(outcomes: Outcomes, json = JSON.stringify(outcomes)): Parsed {
  const summary: Summary = { parsers: Object.keys(outcomes) };
  for (const outcome of Object.values(outcomes)) {
    if ('failure' in outcome) summary.failure ??= outcome.failure;
    else if (outcome.facts.incomplete) summary.incomplete ??= outcome.facts.incomplete;
  }
  return { json, summary };
}
