import type { Edit, Graph, Report } from '../api/index.js';

/** A change, perhaps with some edits on top, and what a check says of it. */
export interface Draft {
  report: Report;
  graph: Graph;
  changedPaths: string[];
  /** Undefined for what is not a regular file of text. */
  textOf(path: string, side?: 'base'): string | undefined;
  /** Where the change moved a file of the base to, if it left its contents alone. */
  movedTo(path: string): string | undefined;
  /** Checks again with these edits too. Nothing is written. */
  with(edits: Edit[]): Promise<Draft>;
}
