import { printable } from '../printable.js';

/** Text for the inside of a quoted Mermaid label, with an entity for whatever could be syntax or HTML. */
export function mermaidText(text: string): string {
  return printable(text).replace(/[^\p{L}\p{N} ./,_@-]/gu, (one) => `#${one.codePointAt(0) ?? 0};`);
}
