import { LIMITS } from '../model/limits.js';
import { decode, type Contents } from './decode.js';
import { git } from './git.js';
import type { Repository } from './repository.js';
import { TOO_LARGE, type Tree } from './tree.js';

export const MISSING_BLOB = 'its contents are missing from this clone';

/** Gives the contents of each blob, in the order asked. */
export type BlobReader = (blobs: string[]) => Contents[];

/** Linkers ask for some files again, one by one. Up to this much is kept, to save starting git each time. */
const KEPT_BYTES = 48_000_000;
/** Larger files are mostly data, which nobody asks for again. */
const KEPT_FILE_BYTES = 64_000;

export function blobReader(repository: Repository, unstored: Tree['unstored']): BlobReader {
  const kept = new Map(unstored);
  let room = KEPT_BYTES;
  return (blobs) => {
    const stored = readStored(
      repository,
      blobs.filter((blob) => !kept.has(blob)),
    );
    for (const [blob, bytes] of stored) {
      // A copy, since a slice would hold on to all that git printed.
      if (bytes.length <= KEPT_FILE_BYTES && (room -= bytes.length) > 0) kept.set(blob, Buffer.from(bytes));
    }
    return blobs.map((blob) => {
      const bytes = kept.get(blob) ?? stored.get(blob) ?? MISSING_BLOB;
      if (typeof bytes === 'string') return { unreadable: bytes };
      return bytes.length > LIMITS.fileBytes ? { unreadable: TOO_LARGE } : decode(bytes);
    });
  };
}

function readStored({ root }: Repository, blobs: string[]): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  if (blobs.length === 0) return found;
  const output = git(root, ['cat-file', '--batch', '--buffer'], { input: `${blobs.join('\n')}\n` });
  for (let at = 0; at < output.length;) {
    const headerEnd = output.indexOf('\n', at);
    const [id = '', , size] = output.toString('latin1', at, headerEnd).split(' ');
    at = headerEnd + 1;
    if (size === undefined) continue;
    found.set(id, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return found;
}
