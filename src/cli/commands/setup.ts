// `init`, `stats` and `suppress`. Their work is loaded on demand, so that `check` does not pay for it.
import type { Command } from 'commander';
import type * as Setup from '../../commands/setup/index.js';
import { inspect } from '../../engine/run.js';
import {
  textOrJson,
  withAnalysisFlags,
  withExample,
  withRepo,
  type FormatFlag,
  type RepositoryFlags,
} from '../options.js';
import { printAnswer } from '../output.js';
import type { Terminal } from '../terminal.js';

interface Flags extends FormatFlag {
  repo?: string;
}

const load = (): Promise<typeof Setup> => import('../../commands/setup/index.js');

export function addSetupCommands(program: Command, terminal: Terminal): void {
  const init = program.command('init').description('write a config and a workflow, and tell what was found');
  withExample(withRepo(init).addOption(textOrJson()), 'init').action(async (flags: Flags) => {
    const { init, setupLines } = await load();
    print(await init(flags), setupLines, flags, terminal);
  });

  const stats = program.command('stats').description('show which deployments are bound to code, and why not');
  withExample(
    withAnalysisFlags(stats)
      .option('--all', 'list everything, not only what needs attention')
      .addOption(textOrJson()),
    'stats',
    'stats --head main --format json',
  ).action(async (flags: Flags & RepositoryFlags & { all?: boolean }) => {
    const { coverageOf, coverageLines, summaryLines } = await load();
    print(await inspect(flags, coverageOf), flags.all ? coverageLines : summaryLines, flags, terminal);
  });

  const suppress = program.command('suppress').description('silence findings and inferred links');
  addSuppressCommands(withExample(suppress, 'suppress list'), terminal);
}

function addSuppressCommands(suppress: Command, terminal: Terminal): void {
  const subcommand = (name: string, description: string, example: string): Command =>
    withExample(withRepo(suppress.command(name).description(description)).addOption(textOrJson()), example);

  subcommand(
    'add',
    'silence what lies between two ids or patterns, in either order',
    "suppress add --source 'env:*_ID' --target 'infra:*' --reason 'Ids are not infrastructure'",
  )
    .requiredOption('--source <pattern>', 'one end (may be repeated)', collect)
    .requiredOption('--target <pattern>', 'the other end (may be repeated)', collect)
    .requiredOption('--reason <text>', 'why it is safe to silence')
    .option('--rule <rule>', "only this finding's rule or stitching rule")
    .option('--expires <date>', 'the last day on which it applies, as YYYY-MM-DD')
    .action(async (flags: Flags & Setup.AddOptions) => {
      const { addSuppression, suppressionLines } = await load();
      print(await addSuppression(flags), suppressionLines, flags, terminal);
    });

  subcommand('list', 'show the suppressions', 'suppress list --format json').action(async (flags: Flags) => {
    const { listSuppressions, suppressionLines } = await load();
    print(listSuppressions(flags), suppressionLines, flags, terminal);
  });

  subcommand('remove', 'delete a suppression', 'suppress remove --id 3f9a1c2e')
    .requiredOption('--id <id>', 'as `suppress list` shows it')
    .action(async (flags: Flags & { id: string }) => {
      const { removeSuppression, suppressionLines } = await load();
      print(removeSuppression(flags), suppressionLines, flags, terminal);
    });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function print<Result extends object>(
  result: Result,
  linesOf: (result: Result) => string[],
  flags: Flags,
  terminal: Terminal,
): void {
  printAnswer({ data: result, lines: linesOf(result) }, flags, terminal);
}
