#!/usr/bin/env node
import { tuneForShortRuns } from '../bundle/tune.js';
import { runCli } from './program.js';
import { progressLine } from './progress.js';
import { EXIT } from './terminal.js';

tuneForShortRuns();

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early. The verdict still stands.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: The output could not be written: ${error.message}.\n`);
  process.stderr.write('help: Free some space, or send it elsewhere.\n');
  process.exit(EXIT.couldNotRun);
});

const isWatched = process.stderr.isTTY && process.env.TERM !== 'dumb';
const progress = progressLine(
  (text) => process.stderr.write(text),
  () => process.uptime() * 1000,
);

function writerTo(stream: NodeJS.WriteStream): (text: string) => void {
  return (text) => {
    progress.clear();
    stream.write(text);
  };
}

await runCli(process.argv.slice(2), {
  out: writerTo(process.stdout),
  err: writerTo(process.stderr),
  onProgress: isWatched ? progress.show : undefined,
  color: process.stdout.isTTY && process.stdout.hasColors(),
  exitWith: (code) => (process.exitCode = code),
});
progress.clear();
