// The repositories that the config lists.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Federation } from '../../../model/config.js';
import { messageOf, UsageError } from '../../../model/errors.js';
import type { Part } from '../../../model/parts.js';
import { tryGit } from '../../../source/git.js';
import { openRepository } from '../../../source/repository.js';
import { readSnapshot } from '../snapshot/format.js';
import type { Invocation } from './dispatch.js';
import { takeSnapshot } from './export.js';
import type { Intake } from './intake.js';

/** `commit` is the one whose settings rule. A snapshot that it holds is read from it, as those settings were. */
export async function listedParts(
  repos: Federation['repos'],
  run: Invocation,
  commit: string | undefined,
  intake: Intake,
): Promise<Part[]> {
  const { root } = run.subject.repository;
  const lists: Part[][] = [];
  for (const { name, path = '', snapshot } of repos) {
    try {
      const received =
        snapshot === undefined
          ? { parts: await partsOfCheckout(name, resolve(root, path), run), unknownKinds: [] }
          : readSnapshot(
              committedText(root, snapshot, commit) ?? textOnDisk(resolve(root, snapshot)),
              snapshot,
            );
      lists.push(intake.take(name, received));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      throw new UsageError(
        `The repository \`${name}\` under \`repos\` cannot be read. ${error.message}`,
        error.remedy,
      );
    }
  }
  return lists.flat();
}

async function partsOfCheckout(
  name: string,
  folder: string,
  { options: { cache, today } }: Invocation,
): Promise<Part[]> {
  const remedy = 'Check it out there before this runs, or correct its `path`.';
  if (!existsSync(folder)) throw new UsageError(`${folder} does not exist.`, remedy);
  const repository = rootAt(folder);
  if (!repository) throw new UsageError(`${folder} is not the top of a git checkout.`, remedy);
  const head = repository.bare ? 'HEAD' : undefined;
  return (await takeSnapshot({ repo: folder, head, name, cache, today, plugins: false })).snapshot.parts;
}

/** Git would take an empty folder for part of the repository around it. */
function rootAt(folder: string): { bare: boolean } | undefined {
  if (!tryGit(folder, ['rev-parse', '--git-dir']).ok) return undefined;
  const repository = openRepository(folder);
  return realpathSync(repository.root) === realpathSync(folder) ? repository : undefined;
}

function committedText(root: string, file: string, commit: string | undefined): string | undefined {
  if (commit === undefined) return undefined;
  const path = relative(root, resolve(root, file)).split(sep).join('/');
  const { ok, stdout } = tryGit(root, ['cat-file', 'blob', `${commit}:${path}`]);
  return ok ? stdout.toString() : undefined;
}

function textOnDisk(file: string): string {
  const remedy = 'Put the output of `stitchgate export` there before this runs, or correct its `snapshot`.';
  if (!existsSync(file)) throw new UsageError(`${file} does not exist.`, remedy);
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(error)}.`, remedy);
  }
}
