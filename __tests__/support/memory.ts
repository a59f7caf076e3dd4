// Subjects and changes that exist only in memory, so that a test of the analysis starts no git.
import { createHash } from 'node:crypto';
import type { ChangeSides } from '../../src/engine/change.js';
import { LIMITS } from '../../src/model/limits.js';
import { blobReader } from '../../src/source/blobs.js';
import { differences } from '../../src/source/changes.js';
import type { Subject } from '../../src/source/subject.js';
import { blobIdOf, TOO_LARGE, treeOf, type Blobs, type Entries } from '../../src/source/tree.js';
import { applyEdits, dedent, type Edits, type Files } from './repository.js';

/** Nothing is there, so whatever does need git fails. */
const NOWHERE = { root: '/dev/null/repository', gitFolder: '/dev/null/repository', bare: true };

function inGitOrder<Value>(byPath: Iterable<[string, Value]>) {
  return new Map([...byPath].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))));
}

/** As a commit of these files would be. Their contents are added to `blobs`. */
export function subjectInMemory(files: Files, blobs: Blobs = new Map()): Subject {
  const entries: Entries = new Map();
  for (const [path, contents] of inGitOrder(Object.entries(files))) {
    const bytes = Buffer.from(dedent(contents));
    const blob = blobIdOf(bytes);
    entries.set(path, { blob });
    blobs.set(blob, bytes.length > LIMITS.fileBytes ? TOO_LARGE : bytes);
  }
  const id = createHash('sha1')
    .update(JSON.stringify([...entries]))
    .digest('hex');
  const tree = { ...treeOf(entries), id };
  return { repository: NOWHERE, commit: id, tree, readBlobs: blobReader(NOWHERE, blobs) };
}

export function changeInMemory(files: Files, edits: Edits) {
  return sidesInMemory(files, applyEdits(files, edits));
}

export function sidesInMemory(before: Files, after: Files): ChangeSides {
  const blobs: Blobs = new Map();
  const base = subjectInMemory(before, blobs);
  const subject = subjectInMemory(after, blobs);
  return {
    subject,
    baseCommit: base.commit!,
    baseTree: base.tree,
    edits: inGitOrder(differences(base.tree.entries(), subject.tree.entries())),
  };
}
