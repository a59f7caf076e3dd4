import type { Publication, SharedStore } from '../api/index.js';
import { compareText } from '../model/collections.js';

/** A shared store for several repositories that one process checks. */
export function memorySharedStore(): SharedStore {
  const publications = new Map<string, Publication>();
  return {
    migrate: () => Promise.resolve(),
    revisionOf: (repo) => Promise.resolve(publications.get(repo)?.revision),
    replace(publication, expected) {
      const stored = publications.get(publication.repo);
      const isAsExpected = !stored || stored.revision.commit === expected;
      if (isAsExpected) publications.set(publication.repo, publication);
      return Promise.resolve(isAsExpected);
    },
    find(keys, exceptRepos) {
      const wanted = new Set(keys);
      const found = [...publications.values()]
        .filter(({ repo }) => !exceptRepos.includes(repo))
        .sort((a, b) => compareText(a.repo, b.repo))
        .flatMap(({ repo, version, entries }) =>
          entries
            .filter((entry) => entry.keys.some((key) => wanted.has(key)))
            .map(({ body }) => ({ repo, version, body })),
        );
      return Promise.resolve(found);
    },
    close: () => Promise.resolve(),
  };
}
