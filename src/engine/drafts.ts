// Checks a change again with edits that exist only in memory.
import type { Report } from '../api/index.js';
import type { Draft } from '../fix/draft.js';
import { applyEdits } from '../fix/edits.js';
import type { Analysis } from '../model/analysis.js';
import { groupBy } from '../model/collections.js';
import { changedFiles, type Changes } from '../source/changes.js';
import { versionsOf, type Subject } from '../source/subject.js';
import { blobIdOf, type Entry } from '../source/tree.js';
import type { Change } from './change.js';

export type Judging = (
  change: Pick<Change, 'edits' | 'changedPaths' | 'versions'>,
) => Promise<{ report: Report; head: Analysis }>;

export class Drafts {
  /** The change's own, which can also read the edited files. */
  readonly subject: Subject;
  private readonly texts = new Map<string, string>();

  constructor(private readonly change: Change) {
    const { subject } = change;
    this.subject = {
      ...subject,
      readBlobs: (blobs) => {
        const stored = subject.readBlobs(blobs.filter((blob) => !this.texts.has(blob))).reverse();
        return blobs.flatMap((blob) => {
          const text = this.texts.get(blob);
          return text === undefined ? (stored.pop() ?? []) : { text };
        });
      },
    };
  }

  async draft(judging: Judging, changes: Changes = this.change.edits): Promise<Draft> {
    const versions = versionsOf(changes, this.subject);
    const { report, head } = await judging({ edits: changes, changedPaths: changedFiles(changes), versions });
    const textOf: Draft['textOf'] = (path, side) => {
      const { before, now } = this.entriesAt(path, changes);
      return this.textOf(side === 'base' ? before : now);
    };
    return {
      report,
      get graph() {
        return head.graph;
      },
      changedPaths: [...this.change.changedPaths],
      textOf,
      movedTo: (path) => {
        const { before, now } = changes.get(path) ?? {};
        if (!before?.blob || now) return undefined;
        return [...changes].find(([, other]) => !other.before && other.now?.blob === before.blob)?.[0];
      },
      with: (edits) => {
        const next = new Map(changes);
        for (const [path, inFile] of groupBy(edits, (edit) => edit.path)) {
          const text = applyEdits(textOf(path) ?? '', inFile);
          const blob = blobIdOf(Buffer.from(text));
          this.texts.set(blob, text);
          next.set(path, { before: this.entriesAt(path, changes).before, now: { blob } });
        }
        return this.draft(judging, next);
      },
    };
  }

  private entriesAt(path: string, changes: Changes): { before?: Entry; now?: Entry } {
    const changed = changes.get(path);
    if (changed) return changed;
    const entry = this.change.baseTree.within([path]).get(path);
    return { before: entry, now: entry };
  }

  private textOf(entry: Entry | undefined): string | undefined {
    const [contents] = entry?.blob && !entry.link ? this.subject.readBlobs([entry.blob]) : [];
    return contents && 'text' in contents ? contents.text : undefined;
  }
}
