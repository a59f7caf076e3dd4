import type { ExportOptions } from '../../../api/index.js';
import { inspect } from '../../../engine/run.js';
import type { Config } from '../../../model/config.js';
import { UsageError } from '../../../model/errors.js';
import { REPO_NAME } from '../../../model/shared-store.js';
import { openRepository, resolveCommit } from '../../../source/repository.js';
import { nameOf } from '../identity.js';
import { writeSnapshot, type Snapshot } from '../snapshot/format.js';
import { redact } from '../snapshot/redact.js';
import { sharingFormats, summarise } from '../summary/summarise.js';

/** The text of a snapshot file: what the repository provides and needs, without any value. */
export async function exportSnapshot(options: ExportOptions = {}): Promise<string> {
  return writeSnapshot((await takeSnapshot(options)).snapshot);
}

export async function takeSnapshot(options: ExportOptions): Promise<{ snapshot: Snapshot; config: Config }> {
  const { name, head } = options;
  if (name !== undefined && !REPO_NAME.test(name)) {
    throw new UsageError(
      `A repository cannot be called "${name}".`,
      'Use only letters, digits, `.`, `_` and `-`.',
    );
  }
  const repository = openRepository(options.repo ?? '.');
  const commit = head === undefined ? undefined : resolveCommit(repository, head);
  return inspect({ ...options, head: commit }, async ({ analysis, config, registry }) => {
    const repo = name ?? nameOf(repository, config);
    const formats = await sharingFormats(registry.linkers);
    const parts = redact(summarise(analysis, repo, registry.contracts, formats), analysis.project);
    return { snapshot: { repo, commit, parts }, config };
  });
}
