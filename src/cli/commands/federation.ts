import { Option, type Command } from 'commander';
import { STORE_URL_VARIABLE } from '../../model/shared-store.js';
import {
  textOrJson,
  withAnalysisFlags,
  withExample,
  type FormatFlag,
  type RepositoryFlags,
} from '../options.js';
import { printAnswer, printOrWrite } from '../output.js';
import type { Terminal } from '../terminal.js';

interface Flags extends RepositoryFlags, FormatFlag {
  name?: string;
  output?: string;
  force?: boolean;
}

export function addFederationCommands(program: Command, terminal: Terminal): void {
  const exportCommand = program
    .command('export')
    .description('write a snapshot of what this repository provides and needs, without values');
  withExample(withNameFlags(exportCommand), 'export --head main --output payments.json')
    .addOption(new Option('--format <format>', 'how to write it').choices(['json']).default('json'))
    .option('--output <file>', 'write the snapshot to a file instead of stdout')
    .action(async (flags: Flags) => {
      const { exportSnapshot } = await import('../../extensions/federation/run/export.js');
      printOrWrite(await exportSnapshot(flags), flags, terminal);
    });
  const publishCommand = program
    .command('publish')
    .description(`put the snapshot of a commit (default: HEAD) in the store at ${STORE_URL_VARIABLE}`);
  withExample(withNameFlags(publishCommand), 'publish --head origin/main')
    .addOption(textOrJson())
    .option('--force', 'replace what is stored even if it looks newer, as after a force push')
    .action(async (flags: Flags) => {
      const { describePublished, publishSnapshot } =
        await import('../../extensions/federation/run/publish.js');
      const data = await publishSnapshot(flags);
      printAnswer({ data, lines: [describePublished(data)] }, flags, terminal);
    });
}

function withNameFlags(command: Command): Command {
  return withAnalysisFlags(command).option(
    '--name <name>',
    "what to call this repository (default: repo_name in the config, or the name in origin's URL)",
  );
}
