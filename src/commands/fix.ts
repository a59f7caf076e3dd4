// `fix`: makes the proven fixes in the work tree.
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { structuredPatch } from 'diff';
import type { CheckOptions, Report } from '../api/index.js';
import { openSides } from '../engine/change.js';
import { repairSides } from '../engine/run.js';
import { editBytes } from '../fix/edits.js';
import type { Repair } from '../fix/fixes.js';
import { mayShowValue } from '../fix/values.js';
import { groupBy, unique } from '../model/collections.js';
import { messageOf, UsageError } from '../model/errors.js';
import { resolvePath } from '../model/paths.js';
import { shownFindings } from '../report/selection.js';
import { counted, headline } from '../report/wording.js';
import { decode, type Contents } from '../source/decode.js';
import { isReachedByLink } from '../source/links.js';
import type { Subject } from '../source/subject.js';
import type { Answer } from './triage/commands.js';

export interface FixOptions extends CheckOptions {
  unsafe?: boolean;
  dryRun?: boolean;
}

interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
  /** The words that renames take out and put in. */
  names: string[];
}

/** `isBlocked` tells of the work tree as the command leaves it. */
export async function fix(options: FixOptions): Promise<Answer & { isBlocked: boolean }> {
  const { dryRun = false } = options;
  const sides = openSides(options);
  const { applied, report } = await repairSides(sides, options);
  const rewrites = rewritesOf(applied, (path) => (dryRun ? asChecked : onDisk)(path, sides.subject));
  if (!dryRun) writeAll(rewrites, sides.subject.repository.root);
  const diff = dryRun ? rewrites.flatMap(diffOf) : undefined;
  const fixes = applied.map(({ finding, fix: one }) => ({ finding: finding.id, ...one }));
  return {
    data: { dryRun, fixes, diff, verdict: report.verdict, remaining: shownFindings(report) },
    lines: [
      ...(diff ?? []),
      ...fixes.map(({ title }) => `${dryRun ? 'Would fix' : 'Fixed'}: ${title}.`),
      ...(fixes.length === 0 ? ['Nothing was fixed.'] : []),
      ...leftLines(report),
      `${dryRun && fixes.length > 0 ? 'With these fixes: ' : ''}${headline(report)}.`,
    ],
    isBlocked: report.verdict === 'block' || (dryRun && applied.some(({ finding }) => finding.blocking)),
  };
}

function leftLines(report: Report): string[] {
  const findings = shownFindings(report);
  const unsafe = findings.filter(({ fixes }) => fixes.some(({ safe }) => !safe)).length;
  return [
    ...findings.map(({ id, message }) => `Left (${id}): ${message}`),
    ...(unsafe > 0 ? [`--unsafe would fix ${counted(unsafe, 'finding')}.`] : []),
  ];
}

function rewritesOf(applied: Repair['applied'], bytesOf: (path: string) => Buffer): Rewrite[] {
  const rewrites = new Map<string, Rewrite>();
  for (const [path, edits] of applied.flatMap(({ fix: one }) => [
    ...groupBy(one.edits, (edit) => edit.path),
  ])) {
    const before = rewrites.get(path)?.before ?? bytesOf(path);
    const rewrite = rewrites.get(path) ?? { path, before, after: before, names: [] };
    const after = editBytes(rewrite.after, edits);
    if (!after) throw refusal(path, 'its encoding cannot hold the new text');
    const lines = textOf(decode(rewrite.after)).split('\n');
    const names = edits
      .filter(({ length }) => length > 0)
      .flatMap(({ line, column, length, text }) => [
        text,
        lines[line - 1]?.slice(column - 1, column - 1 + length) ?? text,
      ]);
    rewrites.set(path, { ...rewrite, after, names: unique([...rewrite.names, ...names]) });
  }
  return [...rewrites.values()];
}

function asChecked(path: string, { tree, readBlobs }: Subject): Buffer {
  const [contents] = readBlobs([tree.within([path]).get(path)?.blob ?? '']);
  return Buffer.from(textOf(contents));
}

function onDisk(path: string, subject: Subject): Buffer {
  const { root } = subject.repository;
  const file = join(root, path);
  if (resolvePath('', path) !== path || isReachedByLink(root, file)) {
    throw refusal(path, 'it is reached through a link, or lies outside the repository');
  }
  const bytes = attempt(path, () => readFileSync(file));
  if (asChecked(path, subject).toString() !== textOf(decode(bytes))) {
    throw refusal(path, 'the work tree does not hold the version that was checked');
  }
  return bytes;
}

/** Every file is written beside its place before any is moved there, so that a full disk leaves no half of a rename. */
function writeAll(rewrites: Rewrite[], root: string): void {
  const staged = rewrites.map((one) => ({
    ...one,
    file: join(root, one.path),
    temporary: join(root, dirname(one.path), `.stitchgate-${randomUUID()}`),
  }));
  try {
    for (const { path, file, after, temporary } of staged) {
      attempt(path, () => {
        accessSync(file, constants.W_OK);
        writeFileSync(temporary, after, { flag: 'wx', mode: 0o600 });
        chmodSync(temporary, statSync(file).mode);
      });
    }
    for (const { file, temporary } of staged) renameSync(temporary, file);
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
  }
}

/** Without context, and with only the names of a line that may hold a value. */
function diffOf({ path, before, after, names }: Rewrite): string[] {
  const [old, now] = [textOf(decode(before)), textOf(decode(after))];
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const shown = (line: string): string => {
    const name = longestFirst.find((one) => line.includes(one));
    const isHidden = /^[-+]/.test(line) && mayShowValue(line.slice(1), longestFirst);
    return isHidden ? `${line.charAt(0)}… ${name === undefined ? '' : `${name} …`}` : line;
  };
  const hunks = structuredPatch(path, path, old, now, '', '', { context: 0 }).hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart - Number(hunk.oldLines === 0)},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    // What is only inserted was written here, and holds no value.
    ...(hunk.oldLines === 0 ? hunk.lines : hunk.lines.map(shown)),
  ]);
  return [`--- a/${path}`, `+++ b/${path}`, ...hunks];
}

function textOf(contents: Contents | undefined): string {
  return contents && 'text' in contents ? contents.text : '';
}

function attempt<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw refusal(path, messageOf(error));
  }
}

function refusal(path: string, reason: string): UsageError {
  return new UsageError(
    `Cannot fix ${path}: ${reason}.`,
    'No file was changed. Mend that and run it again, or make the edit yourself.',
  );
}
