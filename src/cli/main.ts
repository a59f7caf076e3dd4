#!/usr/bin/env node
import { tuneForShortRuns } from '../bundle/tune.js';
import { runCli } from './program.js';

tuneForShortRuns();

// A reader such as `head` may leave early. The verdict still stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await runCli(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  color: process.stdout.isTTY && process.stdout.hasColors(),
  exitWith: (code) => (process.exitCode = code),
});
