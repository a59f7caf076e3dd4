// What the commands that answer a question about the repository have in common.
import type { Command } from 'commander';
import { printable, printableJson } from '../../report/printable.js';
import type { Answer } from '../../triage/commands.js';
import { textOrJson, withAnalysisFlags, withExample, type RepositoryFlags } from '../options.js';
import type { Terminal } from '../terminal.js';

export interface QuestionFlags extends RepositoryFlags {
  format: 'text' | 'json';
}

export const AN_ID = 'an id such as env:DB_HOST or infra:db_host, or a file';

export function defineQuestion(parent: Command, name: string, about: string, ...examples: string[]): Command {
  const command = withAnalysisFlags(parent.command(name).description(about)).addOption(textOrJson());
  return withExample(command, ...examples);
}

export function printAnswer({ data, lines }: Answer, { format }: QuestionFlags, terminal: Terminal): void {
  terminal.out(format === 'json' ? printableJson(data) : `${lines.map(printable).join('\n')}\n`);
}
