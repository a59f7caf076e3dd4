// One line on the terminal that says how far a long run has come, and is gone when the run ends.
import type { Progress } from '../api/index.js';

/** A run that ends sooner shows nothing. */
const QUIET_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

export interface ProgressLine {
  show: (progress: Progress) => void;
  clear: () => void;
}

export function progressLine(write: (text: string) => void, elapsedMs: () => number): ProgressLine {
  let isShown = false;
  return {
    show(progress) {
      if (elapsedMs() < QUIET_MS) return;
      write(ERASE_LINE + describe(progress));
      isShown = true;
    },
    clear() {
      if (isShown) write(ERASE_LINE);
      isShown = false;
    },
  };
}

function describe(progress: Progress): string {
  if (progress.stage === 'linking') return 'Linking deployments to code';
  return `Parsing: ${progress.done} of ${progress.total} files`;
}
