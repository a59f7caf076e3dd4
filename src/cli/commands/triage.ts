import type { Command } from 'commander';
import type { Overrides } from '../../api/index.js';
import type * as Commands from '../../commands/triage/commands.js';
import type { WalkOptions } from '../../model/traversal.js';
import { parseDepth, parseFraction, withExample } from '../options.js';
import { printAnswer } from '../output.js';
import type { Terminal } from '../terminal.js';
import { withChangeFlags, withOverrideFlags, withOverrides, type ChangeFlags } from './change-flags.js';
import { AN_ID, defineQuestion, type QuestionFlags as Flags } from './question.js';

/** Runs one of the commands, which are loaded only now, and prints its answer. */
type Respond = (flags: Flags, ask: (commands: typeof Commands) => Promise<Commands.Answer>) => Promise<void>;

export function addTriageCommands(program: Command, terminal: Terminal): void {
  const respond: Respond = async (flags, ask) => {
    printAnswer(await ask(await import('../../commands/triage/commands.js')), flags, terminal);
  };
  for (const add of [addExplain, addExplainWhyNot, addBlastRadius, addFeedback, addCalibrate]) {
    add(program, respond);
  }
  addLearn(program, terminal);
}

function addLearn(program: Command, terminal: Terminal): void {
  defineQuestion(
    program,
    'learn',
    "learn this repository's ways of naming, for links that no file wires",
    'learn --dry-run',
  )
    .option('--dry-run', 'print the file, and write nothing')
    .action(async (flags: Flags & { dryRun?: boolean }) => {
      const { learnLinks } = await import('../../commands/learn.js');
      printAnswer(await learnLinks(flags), flags, terminal);
    });
}

function addExplain(program: Command, respond: Respond): void {
  const command = defineQuestion(
    program,
    'explain',
    'show the evidence for a finding, or for the link between two things',
    'explain env:PAYMENT_DB_HOST infra:payment_db_host',
    'explain 3f9a1c07be52 --base main',
  );
  withOverrideFlags(withChangeFlags(command))
    .argument('<a>', `a finding's id, or one end of a link: ${AN_ID}`)
    .argument('[b]', 'the other end')
    .action((a: string, b: string | undefined, flags: Flags & ChangeFlags & Overrides) =>
      respond(flags, ({ explainFindingById, explainLink }) =>
        b === undefined
          ? explainFindingById(a, withOverrides(flags))
          : explainLink(a, b, withOverrides(flags)),
      ),
    );
}

function addExplainWhyNot(program: Command, respond: Respond): void {
  defineQuestion(
    program,
    'explain-why-not',
    'show why two things are not linked, and how to link them',
    'explain-why-not env:DATABASE_HOST infra:rds_endpoint',
  )
    .argument('<a>', AN_ID)
    .argument('<b>', 'another')
    .action((a: string, b: string, flags: Flags) =>
      respond(flags, ({ explainWhyNot }) => explainWhyNot(a, b, flags)),
    );
}

function addBlastRadius(program: Command, respond: Respond): void {
  defineQuestion(
    program,
    'blast-radius',
    'list what depends on something',
    'blast-radius module.db service/api',
    'blast-radius api/db.py --upstream --max-depth 2',
  )
    .argument('<id...>', AN_ID)
    .option('--upstream', 'list what it depends on instead')
    .option('--max-depth <links>', 'follow at most this many links', parseDepth)
    .option('--show-low', 'list the LOW band too')
    .action((ids: string[], flags: Flags & WalkOptions & { showLow?: boolean }) =>
      respond(flags, ({ blastRadius }) => blastRadius(ids, flags)),
    );
}

function addFeedback(program: Command, respond: Respond): void {
  const example = (verb: string): string => `feedback ${verb} infra:db_host env:DB_HOST`;
  const feedback = program.command('feedback').description('record whether an inferred link is real');
  withExample(feedback, example('confirm'), example('reject'));
  const verbs = [
    { verb: 'confirm', verdict: 'confirmed', description: 'make a link certain' },
    { verb: 'reject', verdict: 'rejected', description: 'drop a link' },
  ] as const;
  for (const { verb, verdict, description } of verbs) {
    defineQuestion(feedback, verb, description, example(verb))
      .argument('<a>', `the provider: ${AN_ID}`)
      .argument('<b>', 'the consumer')
      .action((a: string, b: string, flags: Flags) =>
        respond(flags, ({ giveFeedback }) => giveFeedback([a, b], verdict, flags)),
      );
  }
}

function addCalibrate(program: Command, respond: Respond): void {
  defineQuestion(
    program,
    'calibrate',
    'measure inferred links against feedback and suppressions, and recommend thresholds',
    'calibrate --target-precision 0.95',
  )
    .option('--target-precision <number>', 'the share of links that should be right', parseFraction, 0.95)
    .action((flags: Flags & { targetPrecision: number }) =>
      respond(flags, ({ calibrateThresholds }) => calibrateThresholds(flags.targetPrecision, flags)),
    );
}
