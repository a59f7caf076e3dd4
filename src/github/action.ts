import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { debug, error, notice, setOutput } from '@actions/core';
import { messageOf, UsageError } from '../model/errors.js';
import { prose } from '../report/markdown/escape.js';
import { printable } from '../report/printable.js';
import { analyse } from './analysis.js';
import { readContext } from './context.js';
import { readInputs } from './inputs.js';
import { publish, writeSummary } from './publish.js';
import { reasonToSkip } from './revisions.js';

const EXIT = { passed: 0, blocked: 1, couldNotRun: 2 } as const;

/** Runs the Action and gives its exit code. */
export async function runAction(): Promise<number> {
  try {
    const context = readContext();
    const inputs = readInputs(context.workspace);
    const reason = reasonToSkip(context);
    if (reason) return await skip(reason);
    mkdirSync(context.temp, { recursive: true });
    const job = { context, inputs, scratch: mkdtempSync(join(context.temp, 'stitchgate-')) };
    const outcome = await analyse(job);
    await publish(job, outcome);
    return outcome.report.verdict === 'block' ? EXIT.blocked : EXIT.passed;
  } catch (failure) {
    return fail(failure);
  }
}

async function skip(reason: string): Promise<number> {
  const message = `Nothing was checked: ${reason}.`;
  notice(message, { title: 'Stitchgate' });
  setOutput('verdict', 'skipped');
  await writeSummary(`## Stitchgate · Skipped\n\n${message}\n`);
  return EXIT.passed;
}

/** Sends nothing to the API: an empty log would close every alert, and an empty comment would read as a pass. */
async function fail(failure: unknown): Promise<number> {
  const cause = messageOf(failure);
  const remedy =
    failure instanceof UsageError
      ? failure.remedy
      : 'This is a bug in Stitchgate. Please report it, with the log of a run with debug logging on.';
  if (failure instanceof Error) debug(printable(failure.stack ?? ''));
  error([...cause.split('\n'), remedy].map(printable).join('\n'), { title: 'Stitchgate could not run' });
  setOutput('verdict', 'error');
  await writeSummary(
    `## ⛔ Stitchgate · Could not run\n\n**Cause:** ${prose(cause)}\n\n**Fix:** ${prose(remedy)}\n`,
  );
  return EXIT.couldNotRun;
}
