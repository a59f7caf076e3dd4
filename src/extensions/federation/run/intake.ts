import type { Notice } from '../../../api/index.js';
import { unique } from '../../../model/collections.js';
import type { Part } from '../../../model/parts.js';
import { qualify } from '../qualify.js';
import type { Received } from '../snapshot/format.js';

/** Takes other repositories' parts into a run, and remembers what it had to leave out. */
export class Intake {
  private readonly skipped = new Map<string, string[]>();

  take(repo: string, { parts, unknownKinds }: Received): Part[] {
    if (unknownKinds.length > 0) {
      this.skipped.set(repo, unique([...(this.skipped.get(repo) ?? []), ...unknownKinds]));
    }
    return parts.map((part) => qualify(part, repo));
  }

  notices(): Notice[] {
    return [...this.skipped].map(([repo, kinds]) => ({
      kind: 'snapshot',
      message: `Skipped parts of \`${repo}\` whose kind this release does not know: \`${kinds.join('`, `')}\`. Upgrade Stitchgate here to check them.`,
    }));
  }
}
