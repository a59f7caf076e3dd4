import type { SourceFile } from '../../api/index.js';
import { messageOf, ParseError, PluginError } from '../../model/errors.js';
import { collectGaps } from '../../model/gap.js';
import type { Facts, Parser } from '../../model/project.js';

export interface Failure {
  reason: string;
  /** Absent where the file could not even be read. */
  line?: number;
}

export type Outcome = { facts: Facts } | { failure: Failure };

/** By parser name. A parser that found the file not to be of its format has no entry. */
export type Outcomes = Record<string, Outcome>;

/** Runs parsers over one file. Whatever the file holds, only a faulty plugin makes this throw. */
export function parseFile(parsers: Parser[], file: SourceFile): Outcomes {
  const outcomes: Outcomes = {};
  for (const parser of parsers) {
    try {
      const { value: facts, gaps } = collectGaps(() => parser.parse(file));
      if (facts) {
        outcomes[parser.name] = { facts: gaps[0] ? { incomplete: gaps[0].reason, ...facts } : facts };
      }
    } catch (error) {
      if (error instanceof PluginError) throw error;
      outcomes[parser.name] = { failure: failureOf(parser, error) };
    }
  }
  return outcomes;
}

function failureOf(parser: Parser, error: unknown): Failure {
  if (error instanceof ParseError) return { reason: error.message, line: error.line };
  if (error instanceof RangeError) return { reason: 'nested too deeply to analyse', line: 1 };
  return { reason: `the ${parser.name} parser failed: ${messageOf(error)}`, line: 1 };
}

export function describeFailure({ reason, line }: Failure): string {
  return line ? `${reason} at line ${line}` : reason;
}
