/** A line of a file. Paths are relative to the repository's root and use `/`; lines start at 1. */
export interface Site {
  path: string;
  line: number;
  /** In a report, the other repository that the file is in. Absent for this one. */
  repo?: string;
}

/** One link in a chain of evidence, such as "is merged into local.env". It never quotes a value. */
export interface Step extends Site {
  note: string;
}

/** Something that could not be analysed, and why. */
export interface Skipped {
  path: string;
  reason: string;
}

/** Marks a line of the base commit: the change removed or rewrote it. Lines are otherwise the head's. */
export interface Sided {
  side?: 'base';
}
