#!/usr/bin/env node
import { tuneForShortRuns } from '../bundle/tune.js';
import { runCli } from './program.js';
import { progressLine } from './progress.js';

tuneForShortRuns();

// A reader such as `head` may leave early. The verdict still stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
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
