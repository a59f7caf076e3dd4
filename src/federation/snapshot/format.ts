// Reads and writes snapshot files, and the entries of the store.
import * as z from 'zod/mini';
import type { StoredEntry } from '../../api/index.js';
import { UsageError } from '../../model/errors.js';
import { StoreError } from '../../model/shared-store.js';
import type { Part } from '../parts.js';
import { partSchema, SNAPSHOT_VERSION } from './schema.js';

const FORMAT = 'stitchgate-snapshot';
const EXPORT_AGAIN = 'Write it again with `stitchgate export` in that repository.';

export interface Snapshot {
  repo: string;
  /** Absent for a work tree. */
  commit?: string;
  parts: Part[];
}

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().check(z.gte(1)) });
const contents = z.object({ parts: z.array(partSchema) });

/** One part on each line, so that a committed snapshot makes a readable diff. */
export function writeSnapshot({ repo, commit, parts }: Snapshot): string {
  const header = JSON.stringify({ format: FORMAT, version: SNAPSHOT_VERSION, repo, commit }).slice(0, -1);
  return `${header},"parts":[\n${parts.map((part) => JSON.stringify(part)).join(',\n')}\n]}\n`;
}

/** Errors never quote the text: the config may name a file that is no snapshot at all. */
export function readSnapshot(text: string, path: string): Part[] {
  const data = jsonIn(text);
  const { version } = envelope.safeParse(data).data ?? {};
  if (version === undefined) throw new UsageError(`${path} is not a Stitchgate snapshot.`, EXPORT_AGAIN);
  if (version > SNAPSHOT_VERSION) {
    throw new UsageError(
      `${path} is ${tooNew(version)}.`,
      'Upgrade Stitchgate here, or export it with the release that runs here.',
    );
  }
  const result = contents.safeParse(data);
  if (result.success) return result.data.parts;
  throw new UsageError(
    `${path} is damaged at \`${result.error.issues[0]?.path.join('.') ?? ''}\`.`,
    EXPORT_AGAIN,
  );
}

export function readEntry({ repo, version, body }: StoredEntry): Part {
  if (version > SNAPSHOT_VERSION) {
    throw new StoreError(`What ${repo} published is ${tooNew(version)}.`, 'Upgrade Stitchgate here.');
  }
  const part = partSchema.safeParse(jsonIn(body)).data;
  if (part) return part;
  throw new StoreError(`What ${repo} published is damaged.`, 'Run `stitchgate publish` there again.');
}

function tooNew(version: number): string {
  return `a snapshot of version ${version}, and this release reads up to version ${SNAPSHOT_VERSION}`;
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}
