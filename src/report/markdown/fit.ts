import { counted } from '../wording.js';

/** A part of a document, made of blocks that are shown whole or not at all. */
export interface Section {
  title?: string;
  /** Most important first. */
  blocks: string[];
  /** What one block is, for saying how many were left out. */
  noun: string;
  /** At most this many are shown, however much room there is. */
  limit?: number;
  /** The blocks are the items of one list. */
  list?: boolean;
  /** The blocks are folded away under this summary. */
  fold?: string;
}

/** Kept free in each section for its title, its fold and the line that counts what was left out. */
const FRAME_BYTES = 250;

export function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Renders sections, most important first, in so many bytes. Once a block does not fit, none after it is shown. */
export function fitSections(sections: Section[], maxBytes: number): string[] {
  const present = sections.filter(({ blocks }) => blocks.length > 0);
  let room = maxBytes - present.length * FRAME_BYTES;
  const takeRoom = (block: string): boolean => (room -= bytesOf(`${block}\n\n`)) >= 0;
  return present.map((section) => render(section, section.blocks.slice(0, section.limit).filter(takeRoom)));
}

function render({ title, blocks, noun, list, fold }: Section, kept: string[]): string {
  const cut = blocks.length - kept.length;
  const omission = `_${counted(cut, `more ${noun}`)} left out for length. The JSON report lists everything._`;
  const body = [kept.join(list ? '\n' : '\n\n'), cut > 0 ? omission : ''].filter(Boolean);
  return [title, ...(fold ? [folded(fold, body)] : body)].filter(Boolean).join('\n\n');
}

/** The summary is HTML, and so holds no text of the repository. */
export function folded(summary: string, blocks: string[]): string {
  return [`<details><summary>${summary}</summary>`, ...blocks, '</details>'].join('\n\n');
}
