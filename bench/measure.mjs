// Times whole processes, and lets them report their own peak memory.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MEMORY_PROBE = fileURLToPath(new URL('peak-memory.mjs', import.meta.url));

/** Runs Node with these arguments. Exit code 1 is a verdict, not a failure. */
function runNode(args, cwd) {
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd, stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  const crashed = run.status !== 0 && (run.status !== 1 || run.stderr.length > 0);
  if (crashed) throw new Error(`node ${args.join(' ')} failed:\n${run.stderr}`);
  return { seconds, megabytes: Number(run.output[3]) / 1e6 };
}

export function secondsOf(args, cwd) {
  return runNode(args, cwd).seconds;
}

/** The probe costs a few milliseconds, so short runs are timed without it. */
export function withMemory(args) {
  return runNode(['--import', MEMORY_PROBE, ...args]);
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
