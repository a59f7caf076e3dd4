import type { Report } from '../api/index.js';
import type { Analysis } from './analysis.js';

/** Moments of a run that plugins may watch. */
export interface Hooks {
  scanStart?: (run: { root: string; mode: Report['mode'] | 'inspect' }) => Promise<void>;
  /** A file was parsed now. One whose facts came from the cache is not announced. */
  fileParsed?: (file: { path: string; parsers: string[] }) => void;
  /** Once for each side of a change. */
  stitchComplete?: (analysis: Analysis) => void;
  analysisComplete?: (report: Report) => Promise<void>;
}
