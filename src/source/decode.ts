import { isAscii } from 'node:buffer';

/** A file's text, or why it has none. */
export type Contents = { text: string } | { unreadable: string };

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const UTF8_MARK_IN_LATIN1 = /^\xEF\xBB\xBF/;

/** Decodes a file however it was saved, to text with `\n` line ends and no byte-order mark. */
export function decode(bytes: Buffer): Contents {
  const text = decodeBytes(bytes);
  if (text.includes('\0')) return { unreadable: 'binary, or in an encoding that is not supported' };
  if (text.startsWith(LFS_POINTER)) {
    return { unreadable: 'a Git LFS pointer, whose contents are not fetched' };
  }
  return { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text };
}

function decodeBytes(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && isAscii(bytes)) return bytes.toString('latin1');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Names are ASCII in every legacy code page, so which one it really is does not matter.
    return bytes.toString('latin1').replace(UTF8_MARK_IN_LATIN1, '');
  }
}

/** UTF-16 shows in its mark or, without one, in the zero half of its first two characters. */
export function encodingOf([a, b, c, d]: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0)) return 'utf-16be';
  return 'utf-8';
}
