import { counted } from '../wording.js';

/** A part of a document, made of blocks that are shown whole or not at all. */
export interface Section {
  title?: string;
  /** Most important first. */
  blocks: string[];
  /** What one block is, for saying how many were folded or left out. */
  noun: string;
  /** At most this many are shown, however much room there is. */
  limit?: number;
  /** The blocks are the items of one list. */
  list?: boolean;
  /** It is never folded. */
  isUrgent?: boolean;
}

/** Kept free in each section for its title, its fold and the line that counts what was left out. */
const FRAME_BYTES = 250;
/** With the heading and the footer, a comment has at most 40 lines outside its folds, blank ones included. */
const OPEN_LINES = 37;
const FOLD = /^<details>[^]*?^<\/details>/gm;

export function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

/**
 * Renders sections, most important first, in so many bytes. Once a block does not fit, none after it is shown.
 * What does not fit on one screen is folded.
 */
export function fitSections(sections: Section[], maxBytes: number): string[] {
  const present = sections.filter(({ blocks }) => blocks.length > 0);
  let room = maxBytes - present.length * FRAME_BYTES;
  const takeRoom = (block: string): boolean => (room -= bytesOf(`${block}\n\n`)) >= 0;
  let lines = present.reduce((left, section) => left - frameLines(section), OPEN_LINES);
  return present.map((section) => {
    const kept = section.blocks.slice(0, section.limit).filter(takeRoom);
    let open = 0;
    for (const block of kept) {
      const needed = block.replace(FOLD, '').split('\n').length + Number(!section.list);
      if (needed > lines && !section.isUrgent) break;
      lines -= needed;
      open++;
    }
    // It needs no fold after all.
    if (open === section.blocks.length && !section.isUrgent) lines += 2;
    return render(section, kept.slice(0, open), kept.slice(open));
  });
}

/** A title and a fold take a line each, and a blank one follows each and a list. */
function frameLines({ title, list, isUrgent }: Section): number {
  return (title ? 2 : 0) + (isUrgent ? 0 : 2) + (list ? 1 : 0);
}

function render({ title, blocks, noun, list }: Section, open: string[], hidden: string[]): string {
  const cut = blocks.length - open.length - hidden.length;
  const omission =
    cut > 0
      ? [`_${counted(cut, `more ${noun}`)} left out for length. The JSON report lists everything._`]
      : [];
  const joined = (some: string[]): string => some.join(list ? '\n' : '\n\n');
  const summary = counted(hidden.length, open.length > 0 ? `more ${noun}` : noun);
  const rest = hidden.length > 0 ? [folded(summary, [joined(hidden), ...omission])] : omission;
  return [title, joined(open), ...rest].filter(Boolean).join('\n\n');
}

/** The summary is HTML, and so holds no text of the repository. */
export function folded(summary: string, blocks: string[]): string {
  return [`<details><summary>${summary}</summary>`, ...blocks, '</details>'].join('\n\n');
}
