import type { Report } from '../api/index.js';
import { annotationsOf, type Annotation } from './annotations.js';
import { headline } from './wording.js';

/** The Action's annotations as a runner reads them from a log, for workflows that call the CLI. */
export function formatWorkflowCommands(report: Report): string {
  return [...annotationsOf(report).map(commandOf), headline(report), ''].join('\n');
}

function commandOf({ level, message, properties = {} }: Annotation): string {
  const { title, file, startLine: line } = properties;
  const pairs = Object.entries({ title, file, line }).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${escaped(String(value), /[%\n:,]/g)}`],
  );
  return `::${`${level} ${pairs.join(',')}`.trim()}::${escaped(message, /[%\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
