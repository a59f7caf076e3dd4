import type { Command } from 'commander';
import type { Overrides, Report } from '../../api/index.js';
import { formatterNamed } from '../../engine/formats.js';
import { check, scan } from '../../engine/run.js';
import { FORMAT_NAMES } from '../../report/formatters.js';
import { withAnalysisFlags, withExample, type RepositoryFlags } from '../options.js';
import { printOrWrite } from '../output.js';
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
