// Runs every part of `npm test`, as many at a time as there are cores, and fails if any does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

/** The longest come first, so that no core waits at the end. */
const CHECKS = ['lint', 'install', 'format', 'types', 'dist', 'runtimes'];

/** Output is held back until the part ends, unless it runs alone. */
async function run(part, stdio = 'pipe') {
  const start = Date.now();
  const child = spawn(process.execPath, [process.env.npm_execpath, 'run', '--silent', `test:${part}`], {
    stdio,
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  console.log(
    `test:${part} ${status === 0 ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - start) / 1000)} s`,
  );
  if (status !== 0) process.exitCode = 1;
}

const waiting = [...CHECKS];
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await run(waiting.shift());
  }),
);
// Jest fills every core by itself, and needs the runtimes and a sound dist/.
if (!process.exitCode) await run('jest', 'inherit');
