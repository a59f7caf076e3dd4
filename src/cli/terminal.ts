import type { ProgressListener } from '../api/index.js';

/** The outside world as commands see it, so that they hold no global state. */
export interface Terminal {
  out: (text: string) => void;
  err: (text: string) => void;
  color: boolean;
  /** Present where someone is watching. */
  onProgress?: ProgressListener;
  exitWith: (code: number) => void;
}

export const EXIT = { blocked: 1, couldNotRun: 2 } as const;
