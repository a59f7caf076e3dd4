import type { Comparison } from '../model/analysis.js';
import type { Candidate } from '../model/finding.js';
import type { Parser } from '../model/project.js';
import type { Notice } from '../model/report.js';

export const suppressionParsers: Parser[] = [];

export interface Sifted {
  kept: Candidate[];
  suppressed: (Candidate & { reason: string })[];
  notices: Notice[];
}

/** Sets aside what suppressions and inline comments silence. `today` is YYYY-MM-DD. */
export const sift: (candidates: Candidate[], comparison: Comparison, today: string) => Sifted = (kept) => ({
  kept,
  suppressed: [],
  notices: [],
});

/** The command that silences this finding and no other. */
export const suppressCommand: (finding: Candidate) => string | undefined = () => undefined;
