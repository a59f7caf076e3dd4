// Flags that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { RunOptions } from '../api/index.js';

export interface RepositoryFlags extends Pick<
  RunOptions,
  'repo' | 'head' | 'config' | 'manifest' | 'cacheDir'
> {
  cache: boolean;
  plugins: boolean;
}

export function withRepo(command: Command): Command {
  return command.option('--repo <dir>', 'the repository (default: the current folder)');
}

/** The flags of every command that analyses the repository. */
export function withAnalysisFlags(command: Command): Command {
  return withRepo(command)
    .option('--head <ref>', 'the commit to look at (default: the work tree)')
    .option('--config <file>', 'a config file to use instead of .stitchgate/config.yaml')
    .option('--manifest <file>', "a dbt manifest.json, for real schemas and installed packages' models")
    .option('--cache-dir <dir>', 'where to keep the cache (default: inside the git folder)')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--no-plugins', 'run none of the plugins that the config lists');
}

export interface FormatFlag {
  format: 'text' | 'json';
}

/** `--format` for commands that print either for people or for scripts. */
export function textOrJson(): Option {
  return new Option('--format <format>', 'how to print the result').choices(['text', 'json']).default('text');
}

export function withExample(command: Command, ...lines: string[]): Command {
  return command.addHelpText(
    'after',
    `\nExample:\n${lines.map((line) => `  $ stitchgate ${line}`).join('\n')}`,
  );
}

export function parseFraction(text: string): number {
  const value = Number(text);
  if (text.trim() !== '' && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}

export function parseDepth(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1.');
}
