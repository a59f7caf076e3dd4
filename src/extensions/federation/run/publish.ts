import type { Publication, PublishOptions, Published, Revision, SharedStore } from '../../../api/index.js';
import { StoreError } from '../../../model/shared-store.js';
import { openRepository, resolveCommit } from '../../../source/repository.js';
import { keysOf } from '../keys.js';
import { isNewer, revisionOf } from '../revision.js';
import { writeEntry } from '../snapshot/format.js';
import { SNAPSHOT_VERSION } from '../snapshot/schema.js';
import { takeSnapshot } from './export.js';
import { withStore } from './store.js';

/** A round is lost only to another publisher of the same repository that succeeded. */
const MAX_ROUNDS = 100;

/** Puts a commit's snapshot in the shared store, unless a newer one is there. The default is `HEAD`, never the work tree. */
export async function publishSnapshot(options: PublishOptions = {}): Promise<Published> {
  const repository = openRepository(options.repo ?? '.');
  const commit = resolveCommit(repository, options.head ?? 'HEAD');
  const { snapshot, config } = await takeSnapshot({ ...options, head: commit });
  const { repo, parts } = snapshot;
  const revision = revisionOf(repository, commit);
  const entries = parts.map((part) => writeEntry(part, keysOf(part).filedUnder));
  // The tip is asked for after the store, so that whatever was stored by then cannot be newer than it.
  const mayReplace = (stored: Revision): boolean =>
    options.force === true || isNewer(revision, stored, { repository, tip: options.currentTip?.() });
  const keptCommit = await withStore(config, options, (store) =>
    putUnlessOlder(store, { repo, revision, version: SNAPSHOT_VERSION, entries }, mayReplace),
  );
  return { repo, commit, parts: parts.length, keptCommit };
}

export function describePublished({ repo, commit, parts, keptCommit }: Published): string {
  const short = (id: string): string => id.slice(0, 12);
  if (keptCommit === undefined) {
    return `Published ${repo} at ${short(commit)}: ${parts} ${parts === 1 ? 'part' : 'parts'}.`;
  }
  return `Did not publish ${repo} at ${short(commit)}: it is not newer than ${short(keptCommit)}, which the store holds.`;
}

/** Gives the commit that stays, if it is another. */
async function putUnlessOlder(
  store: SharedStore,
  publication: Publication,
  mayReplace: (stored: Revision) => boolean,
): Promise<string | undefined> {
  await store.migrate();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const stored = await store.revisionOf(publication.repo);
    if (stored && !mayReplace(stored)) return stored.commit;
    if (await store.replace(publication, stored?.commit)) return undefined;
  }
  throw new StoreError(
    `Others kept publishing ${publication.repo} at the same time.`,
    'Check that no two repositories share that name, and publish again.',
  );
}
