// How a command's result leaves it.
import type { Answer } from '../commands/triage/commands.js';
import { writeOutputFile } from '../engine/output-file.js';
import { printable, printableJson } from '../report/printable.js';
import type { FormatFlag } from './options.js';
import type { Terminal } from './terminal.js';

export function printAnswer({ data, lines }: Answer, { format }: FormatFlag, terminal: Terminal): void {
  terminal.out(
    format === 'json' ? printableJson({ schemaVersion: 1, ...data }) : `${lines.map(printable).join('\n')}\n`,
  );
}

export function printOrWrite(text: string, { output }: { output?: string }, terminal: Terminal): void {
  if (output === undefined) terminal.out(text);
  else writeOutputFile(output, text, 'Choose another --output.');
}
