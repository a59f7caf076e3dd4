// What the commands that answer a question about the repository have in common.
import type { Command } from 'commander';
import {
  textOrJson,
  withAnalysisFlags,
  withExample,
  type FormatFlag,
  type RepositoryFlags,
} from '../options.js';

export type QuestionFlags = RepositoryFlags & FormatFlag;

export const AN_ID = 'an id such as env:DB_HOST or infra:db_host, or a file';

export function defineQuestion(parent: Command, name: string, about: string, ...examples: string[]): Command {
  const command = withAnalysisFlags(parent.command(name).description(about)).addOption(textOrJson());
  return withExample(command, ...examples);
}
