// The flags that decide what `check` finds, for the commands that must find the same.
import { Option, type Command } from 'commander';
import type { CheckOptions, Overrides } from '../../api/index.js';
import { parseFraction } from '../options.js';

export type ChangeFlags = Pick<CheckOptions, 'base' | 'staged' | 'plan' | 'configFrom'>;

export function withChangeFlags(command: Command): Command {
  return command
    .option('--base <ref>', 'what the change is to be merged into (default: the default branch)')
    .addOption(new Option('--staged', 'look at the index instead of the work tree').conflicts('head'))
    .option('--plan <file>', 'the output of `terraform show -json`, to add its deletes and replacements')
    .addOption(
      new Option('--config-from <side>', 'whose config and suppressions count').choices(['head', 'base']),
    );
}

export function withOverrideFlags(command: Command): Command {
  return command
    .addOption(new Option('--fail-on <level>', 'what blocks').choices(['error', 'warning', 'never']))
    .option('--min-confidence <number>', 'an error below this is only a warning', parseFraction)
    .option('--link-confidence <number>', 'a match of names below this is no link', parseFraction)
    .addOption(
      new Option('--uncovered <action>', 'what to do where a layer uses what is in none').choices([
        'ignore',
        'report',
        'fail',
      ]),
    );
}

/** Gathers the flags that override the config under `overrides`, as the library takes them. */
export function withOverrides<Flags extends Overrides>(flags: Flags): Flags & { overrides: Overrides } {
  const { failOn, minConfidence, linkConfidence, uncovered } = flags;
  return { ...flags, overrides: { failOn, minConfidence, linkConfidence, uncovered } };
}
