import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { messageOf, UsageError } from '../../model/errors.js';
import { STORE_URL_VARIABLE } from '../../model/shared-store.js';
import { withAnalysisFlags, withExample, type RepositoryFlags } from '../options.js';
import type { Terminal } from '../terminal.js';

interface Flags extends RepositoryFlags {
  name?: string;
  output?: string;
  force?: boolean;
}

export function addFederationCommands(program: Command, terminal: Terminal): void {
  const exportCommand = program
    .command('export')
    .description('write a snapshot of what this repository provides and needs, without values');
  withExample(withNameFlags(exportCommand), 'export --head main --output payments.json')
    .option('--output <file>', 'write the snapshot to a file instead of stdout')
    .action(async (flags: Flags) => {
      const { exportSnapshot } = await import('../../federation/export.js');
      const text = await exportSnapshot(flags);
      if (flags.output === undefined) terminal.out(text);
      else writeSnapshotFile(flags.output, text);
    });
  const publishCommand = program
    .command('publish')
    .description(`put the snapshot of a commit (default: HEAD) in the store at ${STORE_URL_VARIABLE}`);
  withExample(withNameFlags(publishCommand), 'publish --head origin/main')
    .option('--force', 'replace what is stored even if it looks newer, as after a force push')
    .action(async (flags: Flags) => {
      const { describePublished, publishSnapshot } = await import('../../federation/publish.js');
      terminal.out(`${describePublished(await publishSnapshot(flags))}\n`);
    });
}

function withNameFlags(command: Command): Command {
  return withAnalysisFlags(command).option(
    '--name <name>',
    "what to call this repository (default: repo_name in the config, or the name in origin's URL)",
  );
}

function writeSnapshotFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${messageOf(error)}.`, 'Choose another --output.');
  }
}
