// `init`, `stats` and `suppress`. Their work is loaded on demand, so that `check` does not pay for it.
import type { Command } from 'commander';
import { inspect } from '../../engine/run.js';
import { printable, printableJson } from '../../report/printable.js';
import type * as Setup from '../../setup/index.js';
import { textOrJson, withAnalysisFlags, withExample, withRepo, type RepositoryFlags } from '../options.js';
import type { Terminal } from '../terminal.js';

interface Flags {
  repo?: string;
  format: 'text' | 'json';
}

const load = (): Promise<typeof Setup> => import('../../setup/index.js');

export function addSetupCommands(program: Command, terminal: Terminal): void {
  const init = program.command('init').description('write a config and a workflow, and tell what was found');
  withExample(withRepo(init).addOption(textOrJson()), 'init').action(async (flags: Flags) => {
    const { init, setupLines } = await load();
    terminal.out(render(await init(flags), setupLines, flags));
  });

  const stats = program.command('stats').description('show which deployments are bound to code, and why not');
  withExample(
    withAnalysisFlags(stats).addOption(textOrJson()),
    'stats',
    'stats --head main --format json',
  ).action(async (flags: Flags & RepositoryFlags) => {
    const { coverageOf, coverageLines } = await load();
    terminal.out(render(await inspect(flags, coverageOf), coverageLines, flags));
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
      terminal.out(render(await addSuppression(flags), suppressionLines, flags));
    });

  subcommand('list', 'show the suppressions', 'suppress list --format json').action(async (flags: Flags) => {
    const { listSuppressions, suppressionLines } = await load();
    terminal.out(render(listSuppressions(flags), suppressionLines, flags));
  });

  subcommand('remove', 'delete a suppression', 'suppress remove --id 3f9a1c2e')
    .requiredOption('--id <id>', 'as `suppress list` shows it')
    .action(async (flags: Flags & { id: string }) => {
      const { removeSuppression, suppressionLines } = await load();
      terminal.out(render(removeSuppression(flags), suppressionLines, flags));
    });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function render<Result extends object>(
  result: Result,
  linesOf: (result: Result) => string[],
  { format }: Flags,
): string {
  if (format === 'json') return printableJson({ schemaVersion: 1, ...result });
  return `${linesOf(result).map(printable).join('\n')}\n`;
}
