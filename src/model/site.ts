/** A line of a file. Paths are relative to the repository's root and use `/`; lines start at 1. */
export interface Site {
  path: string;
  line: number;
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

export function stepAt({ path, line }: Site, note: string): Step {
  return { path, line, note };
}

export function formatSite({ path, line }: Site): string {
  return `${path}:${line}`;
}
