// Reads and writes snapshot files, and the entries of the store.
import * as z from 'zod/mini';
import type { Publication, StoredEntry } from '../../../api/index.js';
import { confidenceOf, type Doubt } from '../../../model/doubt.js';
import { UsageError } from '../../../model/errors.js';
import type { Part } from '../../../model/parts.js';
import { StoreError } from '../../../model/shared-store.js';
import { jsonIn } from '../../../syntax/document/data.js';
import { KNOWN_KINDS, partSchema, SNAPSHOT_VERSION } from './schema.js';

const FORMAT = 'stitchgate-snapshot';
const EXPORT_AGAIN = 'Write it again with `stitchgate export` in that repository.';

export interface Snapshot {
  repo: string;
  /** Absent for a work tree. */
  commit?: string;
  parts: Part[];
}

/** What another repository says, less the parts that only a later release can read. */
export interface Received {
  parts: Part[];
  unknownKinds: string[];
}

/**
 * Release 0.1.0 calls a snapshot damaged if it meets any kind but these, so never add one. Every other kind goes
 * where that release does not look: in a file under `moreParts`, and in the store under keys that start with `more`.
 */
const FIRST_KINDS = new Set(['deployment', 'image', 'output', 'read', 'holder', 'reference']);
const isOfFirstKind = ({ kind }: Part): boolean => FIRST_KINDS.has(kind);
const laterKey = (key: string): string => `more ${key}`;

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().check(z.gte(1)) });
const contents = z.object({ parts: z.array(z.unknown()), moreParts: z.optional(z.array(z.unknown())) });
/** A notice shows the kind, so it has to be a plain word. */
const kinded = z.object({ kind: z.string().check(z.regex(/^[a-z][\w-]{0,39}$/)) });

/** One part on each line, so that a committed snapshot makes a readable diff. */
export function writeSnapshot({ repo, commit, parts }: Snapshot): string {
  const header = JSON.stringify({ format: FORMAT, version: SNAPSHOT_VERSION, repo, commit }).slice(0, -1);
  const list = (some: Part[]): string => `[\n${some.map(writePart).join(',\n')}\n]`;
  const later = parts.filter((part) => !isOfFirstKind(part));
  const more = later.length > 0 ? `,"moreParts":${list(later)}` : '';
  return `${header},"parts":${list(parts.filter(isOfFirstKind))}${more}}\n`;
}

export function writeEntry(part: Part, keys: string[]): Publication['entries'][number] {
  return { keys: isOfFirstKind(part) ? keys : keys.map(laterKey), body: writePart(part) };
}

/** Readers that know no doubts go by `confidence`, and require that of an image. */
function writePart(part: Part): string {
  return JSON.stringify(part, (_key, value: { kind?: string; doubts?: Doubt[] } | undefined) => {
    if (!value?.doubts) return value;
    const { doubts, ...rest } = value;
    if (doubts.length > 0) return { ...value, confidence: confidenceOf(doubts) };
    return value.kind === 'image' ? { ...rest, confidence: 1 } : rest;
  });
}

/** What to ask the store for, to find the parts of any kind that `keysOf` files under `keys`. */
export function storeKeys(keys: string[]): string[] {
  return [...keys, ...keys.map(laterKey)];
}

/** Errors never quote the text: the config may name a file that is no snapshot at all. */
export function readSnapshot(text: string, path: string): Received {
  const data = jsonIn(text);
  const { version } = envelope.safeParse(data).data ?? {};
  if (version === undefined) throw new UsageError(`${path} is not a Stitchgate snapshot.`, EXPORT_AGAIN);
  if (version > SNAPSHOT_VERSION) {
    throw new UsageError(
      `${path} is ${tooNew(version)}.`,
      'Upgrade Stitchgate here, or export it with the release that runs here.',
    );
  }
  const damaged = (at: PropertyKey[] = []): Error =>
    new UsageError(`${path} is damaged at \`${at.join('.')}\`.`, EXPORT_AGAIN);
  const result = contents.safeParse(data);
  if (!result.success) throw damaged(result.error.issues[0]?.path);
  const all = (['parts', 'moreParts'] as const).flatMap((field) =>
    (result.data[field] ?? []).map((part, index) => readPart(part, (at) => damaged([field, index, ...at]))),
  );
  return {
    parts: all.flatMap(({ parts }) => parts),
    unknownKinds: all.flatMap(({ unknownKinds }) => unknownKinds),
  };
}

export function readEntry({ repo, version, body }: StoredEntry): Received {
  if (version > SNAPSHOT_VERSION) {
    throw new StoreError(`What ${repo} published is ${tooNew(version)}.`, 'Upgrade Stitchgate here.');
  }
  return readPart(
    jsonIn(body),
    () => new StoreError(`What ${repo} published is damaged.`, 'Run `stitchgate publish` there again.'),
  );
}

function readPart(data: unknown, damaged: (at: PropertyKey[]) => Error): Received {
  const result = partSchema.safeParse(data);
  if (result.success) return { parts: [result.data], unknownKinds: [] };
  const kind = kinded.safeParse(data).data?.kind;
  if (kind !== undefined && !KNOWN_KINDS.has(kind)) return { parts: [], unknownKinds: [kind] };
  throw damaged(result.error.issues[0]?.path ?? []);
}

function tooNew(version: number): string {
  return `a snapshot of version ${version}, and this release reads up to version ${SNAPSHOT_VERSION}`;
}
