import type { Command } from 'commander';
import type { Overrides, Report } from '../../api/index.js';
import type { FixOptions } from '../../commands/fix.js';
import { formatterNamed } from '../../engine/formats.js';
import { check, scan } from '../../engine/run.js';
import { FORMAT_NAMES } from '../../report/formatters.js';
import {
  textOrJson,
  withAnalysisFlags,
  withExample,
  type FormatFlag,
  type RepositoryFlags,
} from '../options.js';
import { printAnswer, printOrWrite } from '../output.js';
import { EXIT, type Terminal } from '../terminal.js';
import { withChangeFlags, withOverrideFlags, withOverrides, type ChangeFlags } from './change-flags.js';

interface Flags extends RepositoryFlags, Overrides, ChangeFlags {
  format: string;
  output?: string;
  showLow?: boolean;
}

export function addCheckCommands(program: Command, terminal: Terminal): void {
  const checkCommand = program.command('check').description('judge a change: exit 1 if it breaks a contract');
  withExample(
    withReportFlags(withChangeFlags(checkCommand)),
    'check',
    'check --base main --head my-branch --format sarif --output out.sarif',
  ).action((flags: Flags) => deliver('check', flags, terminal));
  const scanCommand = program
    .command('scan')
    .description('audit the whole repository for what is already broken');
  withExample(withReportFlags(scanCommand), 'scan --fail-on never').action((flags: Flags) =>
    deliver('scan', flags, terminal),
  );
}

export function addFixCommand(program: Command, terminal: Terminal): void {
  const command = program.command('fix').description('mend what a change breaks, by editing the work tree');
  withExample(withOverrideFlags(withAnalysisFlags(withChangeFlags(command))), 'fix', 'fix --unsafe --dry-run')
    .option('--unsafe', 'also carry a rename to the other side, and add a missing statement to a policy')
    .option('--dry-run', 'print the diff, and write nothing')
    .addOption(textOrJson())
    .action(async (flags: FixOptions & Overrides & FormatFlag) => {
      const { fix } = await import('../../commands/fix.js');
      const answer = await fix(withOverrides(flags));
      printAnswer(answer, flags, terminal);
      if (answer.isBlocked) terminal.exitWith(EXIT.blocked);
    });
}

function withReportFlags(command: Command): Command {
  const formats = FORMAT_NAMES.join(', ');
  return withOverrideFlags(withAnalysisFlags(command))
    .option('--format <format>', `how to print the report: ${formats}, or a plugin's`, 'text')
    .option('--output <file>', 'write the report to a file instead of stdout')
    .option('--show-low', 'list the LOW band of the blast radius too');
}

async function deliver(mode: Report['mode'], flags: Flags, terminal: Terminal): Promise<void> {
  const { format, output, showLow } = flags;
  const options = withOverrides(flags);
  const formatter = await formatterNamed(format, options, mode);
  const report = await { check, scan }[mode](options);
  const text = formatter.format(report, { showLow, color: terminal.color && output === undefined });
  printOrWrite(text, flags, terminal);
  if (report.verdict === 'block') terminal.exitWith(EXIT.blocked);
}
