import { Command, CommanderError } from 'commander';
import { VERSION } from '../bundle/build.js';
import { messageOf, UsageError } from '../model/errors.js';
import { printable } from '../report/printable.js';
import { addCheckCommands, addFixCommand } from './commands/check.js';
import { addFederationCommands } from './commands/federation.js';
import { addGraphCommand, addLayerCommands } from './commands/layers.js';
import { addSetupCommands } from './commands/setup.js';
import { addTriageCommands } from './commands/triage.js';
import { EXIT, type Terminal } from './terminal.js';

const COMMANDS = [
  addCheckCommands,
  addFixCommand,
  addTriageCommands,
  addGraphCommand,
  addLayerCommands,
  addFederationCommands,
  addSetupCommands,
];

export async function runCli(args: string[], terminal: Terminal): Promise<void> {
  const program = new Command('stitchgate')
    .description('Blocks changes that break a contract between infrastructure and code.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('help: add --help to see the usage.')
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err });
  for (const addCommands of COMMANDS) addCommands(program, terminal);
  // Commands hand their flags to the library, so this reaches each one that analyses.
  program.hook('preAction', (_, command) => void command.setOptionValue('onProgress', terminal.onProgress));
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    // Commander has already printed its own errors.
    if (!(error instanceof CommanderError)) terminal.err(describeFailure(error));
    terminal.exitWith(EXIT.couldNotRun);
  }
}

function describeFailure(error: unknown): string {
  const remedy =
    error instanceof UsageError
      ? error.remedy
      : 'This is a bug in Stitchgate. Please report it, with the command that you ran.';
  return `error: ${printable(messageOf(error))}\nhelp: ${remedy.split('\n').map(printable).join('\n')}\n`;
}
