import type { NodeId, Score } from './graph.js';
import type { Sided, Site, Step } from './site.js';

export type Level = 'error' | 'warning' | 'note';

export type Band = 'high' | 'medium' | 'low';

export interface Rule {
  /** Stable and kebab-case. */
  id: string;
  level: Level;
  /** A short sentence. */
  summary: string;
  /** Why it matters and what to do, in a paragraph. */
  help: string;
}

export interface Location extends Site, Sided {
  /**
   * `replacement` is where the new name of a renamed provider is written.
   * @open A later release may add roles.
   */
  role: 'consumer' | 'provider' | 'replacement' | 'deployment';
}

export interface Finding {
  /** A fingerprint that stays the same while the break does. */
  id: string;
  rule: string;
  level: Level;
  /** `new` where it holds at head and did not at base. Only new findings gate. */
  state: 'new' | 'existing';
  /** The bare name that the consumer asks for. */
  name: string;
  /** One sentence of plain text, with names in backticks. So is the remedy. */
  message: string;
  remedy: string;
  /** That of its gravest doubt, and 1 with none. */
  confidence: number;
  /** Why its confidence is below 1, gravest first. `gate.doubts` in the config takes the codes. */
  doubts: { code: string; message: string }[];
  /** It would be an error, but its confidence is below the gate's threshold. */
  demoted?: boolean;
  locations: Location[];
  /** The evidence, from provider to consumer. */
  chain: (Step & Sided)[];
  /** The two ends of the broken link, which is what suppressions match. */
  providers: NodeId[];
  consumers: NodeId[];
  /** The labels of the deployments that it affects. */
  deployments: string[];
  renamedTo?: string;
  didYouMean?: string;
  /** Lines to add to a file, such as a `moved` block. */
  snippet?: string;
  /** The breakdown of the inferred link that it rests on. */
  score?: Score;
  band: Band;
  /** A line at head to pin the finding to: one that the change touched, where there is one. */
  anchor: Site;
  /** Whether it fails the check. */
  blocking: boolean;
  /** The command that suppresses it. Every blocking finding has one. */
  suppress?: string;
  /** The lines that suppress it, under `suppressions:` in `.stitchgate/suppressions.yaml`. */
  suppression?: string;
  /** What `stitchgate fix` can do. With each, a second check showed this finding gone and nothing new. */
  fixes: Fix[];
}

export interface Fix {
  title: string;
  /** It only states what the change already means. The others choose a side, or grant something. */
  safe: boolean;
  edits: Edit[];
}

/** Replaces part of one line of the head. One that removes nothing may insert whole lines. */
export interface Edit {
  path: string;
  line: number;
  /** From 1, in UTF-16 code units, and not counting a byte-order mark. */
  column: number;
  /** How many code units it removes. */
  length: number;
  /** Its lines end in `\n`, whatever those of the file do. */
  text: string;
}
