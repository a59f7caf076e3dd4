import { setFlagsFromString } from 'node:v8';

/**
 * Keeps V8 from optimising the grammars. That costs about as much as it saves on thousands of files, and
 * on a few it only delays the exit. It is for the shells: a library must leave its host's engine alone.
 */
export function tuneForShortRuns(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
