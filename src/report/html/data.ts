// What the formatter hands to the page's script. Text is already worded and printable; numbers index `nodes`.
import type { Band, Score } from '../../api/index.js';

export interface PageData {
  title: string;
  /** Absent from a page that shows a graph alone. */
  verdict?: 'pass' | 'warn' | 'block';
  /** Notices, files not fully analysed, and counts. */
  remarks: string[];
  /** The bands whose filters start ticked. */
  bands: Band[];
  findings: PageFinding[];
  nodes: PageNode[];
  edges: PageEdge[];
}

export interface Place {
  text: string;
  url?: string;
}

export interface Rated {
  confidence: number;
  band: Band;
  score?: Score;
}

export interface PageFinding extends Rated {
  level: 'error' | 'warning' | 'note';
  rule: string;
  name: string;
  message: string;
  advice: string;
  doubts: string[];
  place: Place;
  evidence: { place: Place; note: string }[];
  snippet?: string[];
  id: string;
  /** The lines of `suppressions.yaml`. */
  suppression?: string[];
  renamedTo?: string;
  suppress?: string;
  nodes: number[];
}

export interface PageNode {
  id: string;
  domain: string;
  caption: [name: string, place: string];
  type?: string;
  place?: Place;
  /** Of a file, the lines that its broken links lead to. They take the place of `place`. */
  lines?: Place[];
  state?: 'changed' | 'removed' | 'missing';
  layers?: string[];
}

export interface PageEdge extends Rated {
  from: number;
  to: number;
  rule?: string;
  place?: Place;
  note?: string;
  /** Why its confidence is below 1. */
  doubts?: string[];
  broken?: boolean;
}
