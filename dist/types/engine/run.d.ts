import type { Report } from '../model/report.js';
import type { CheckOptions, RunOptions } from './options.js';
/** Judges a change: what it took away that is still needed, and what it needs that does not exist. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Audits one commit, or the work tree, for everything that is already broken. */
export declare function scan(options?: RunOptions): Promise<Report>;
