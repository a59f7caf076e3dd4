// Fixes as review suggestions: only on lines that the pull request adds, and once each.
import { parsePatch } from 'diff';
import type { Edit, Finding, Fix } from '../api/index.js';
import { applyEdits } from '../fix/edits.js';
import { mayShowValue } from '../fix/values.js';
import { groupBy, isDefined } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { prose } from '../report/markdown/escape.js';
import { printable } from '../report/printable.js';
import type { Api } from './api.js';
import type { PullRequest } from './context.js';
import { withRetries } from './retry.js';

/** Each is a notification. */
const MAX_SUGGESTIONS = 10;

/** The text of a line, where it may be edited. */
export type Lines = (path: string, line: number) => string | undefined;

export interface Suggestion {
  path: string;
  line: number;
  marker: string;
  body: string;
}

/** `checked` is the merge commit that the fixes were made for, whose lines need not be where the head has them. */
export function publishSuggestions(
  { octokit, repository }: Api,
  { number, head }: PullRequest,
  findings: Finding[],
  checked: Lines,
): Promise<void> {
  const pull = { ...repository, pull_number: number };
  return withRetries(async () => {
    const files = await octokit.paginate(octokit.rest.pulls.listFiles, { ...pull, per_page: 100 });
    const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
    const wanted = suggestionsFor(findings, (path, line) => {
      const added = addedLine(patches.get(path) ?? '', line);
      return added !== undefined && added === checked(path, line) ? added : undefined;
    });
    if (wanted.length === 0) return;
    const earlier = await octokit.paginate(octokit.rest.pulls.listReviewComments, { ...pull, per_page: 100 });
    for (const { path, line, marker, body } of wanted) {
      if (earlier.some((comment) => comment.body.startsWith(marker))) continue;
      await octokit.rest.pulls.createReviewComment({
        ...pull,
        commit_id: head.sha,
        path,
        line,
        side: 'RIGHT',
        body,
      });
    }
  });
}

/** A fix is suggested whole or not at all: half of a rename is a new break. */
export function suggestionsFor(findings: Finding[], lines: Lines): Suggestion[] {
  const all: Suggestion[] = [];
  for (const { id, fix } of findings.flatMap(({ id, fixes }) => fixes.map((fix) => ({ id, fix })))) {
    const parts = [...groupBy(fix.edits, ({ path, line }) => `${path} ${line}`).values()].map((edits) =>
      suggestionOf(id, fix, edits, lines(edits[0].path, edits[0].line)),
    );
    if (parts.every(isDefined) && all.length + parts.length <= MAX_SUGGESTIONS) all.push(...parts);
  }
  return all;
}

function suggestionOf(
  id: string,
  { title, safe }: Fix,
  edits: [Edit, ...Edit[]],
  text: string | undefined,
): Suggestion | undefined {
  if (text === undefined) return undefined;
  const names = edits
    .filter(({ length }) => length > 0)
    .map(({ column, length }) => text.slice(column - 1, column - 1 + length));
  const edited = applyEdits(
    text,
    edits.map((edit) => ({ ...edit, line: 1 })),
  );
  const isInert = edited.split('\n').every((line) => !line.includes('`') && printable(line) === line);
  if (!isInert || mayShowValue(text, names)) return undefined;
  const [{ path, line }] = edits;
  const marker = `<!-- stitchgate-fix:${digest(`${id} ${path} ${edited}`).slice(0, 12)} -->`;
  const caution = safe ? '' : ' Check that this is what you meant.';
  return {
    path,
    line,
    marker,
    body: `${marker}\n${prose(`${title}.`)}${caution}\n\n\`\`\`suggestion\n${edited}\n\`\`\``,
  };
}

function addedLine(patch: string, wanted: number): string | undefined {
  for (const { newStart, lines } of parsePatch(patch).flatMap(({ hunks }) => hunks)) {
    const line = lines.filter((one) => /^[+ ]/.test(one))[wanted - newStart];
    if (line?.startsWith('+')) return line.slice(1).replace(/\r$/, '');
  }
  return undefined;
}
