import type { Analysis } from './analysis.js';
import type { Report } from './report.js';

export type Progress = { stage: 'parsing'; done: number; total: number } | { stage: 'linking' };

/** Moments of a run that plugins may watch. */
export interface Hooks {
  scanStart?: (run: { root: string; mode: Report['mode'] | 'inspect' }) => Promise<void>;
  /** A file was parsed now. One whose facts came from the cache is not announced. */
  fileParsed?: (file: { path: string; parsers: string[] }) => void;
  /** How far the slow part of a run has come. */
  progress?: (progress: Progress) => void;
  /** Once for each side of a change. */
  stitchComplete?: (analysis: Analysis) => void;
  analysisComplete?: (report: Report) => Promise<void>;
}
