// Carries a rename that the change made on one side to the other.
import { diffArrays } from 'diff';
import type { Edit, Finding, Fix, Sided, Site } from '../api/index.js';
import { groupBy, isDefined, unique, uniqueBy } from '../model/collections.js';
import type { Draft } from './draft.js';
import { occurrencesIn, type Renaming } from './occurrences.js';

/** A site may be where an entry starts, with the name a few lines into it. */
const LINES_BELOW = 6;
/** A file that differs by more lines than this was rewritten, and shows no rename. */
const MAX_DIFFERENCE = 500;
const SEPARATOR = /([./:])/;
const NAME = /^[\w./-]+/;

/** The narrowest first. */
export function renameFixes(finding: Finding, draft: Draft): Fix[] {
  const { name, renamedTo, locations } = finding;
  const atHead = locations.filter(({ side, repo }) => side !== 'base' && repo === undefined);
  const consumers = atHead.filter(({ role }) => role === 'consumer');
  const lost = locations.find(({ role, side }) => role === 'provider' && side === 'base');
  const renaming =
    renamedTo === undefined ? lost && renamingAt(lost, name, draft) : { from: name, to: renamedTo };
  const toConsumers = renaming ? fixesAt(consumers, renaming, draft) : [];
  const toProviders = unique(consumers.map((site) => counterpart(name, site, draft)))
    .filter(isDefined)
    .flatMap((from) => fixesAt(definitionsOf(from, finding, draft), { from, to: name }, draft));
  return [...toConsumers, ...toProviders];
}

/** For a finding that guesses no rename: the provider's file has moved, or its line has another name. */
function renamingAt(lost: Site & Sided, name: string, draft: Draft): Renaming | undefined {
  const moved = draft.movedTo(lost.path);
  if (moved !== undefined) return differingPart(lost.path, moved);
  const from = name.split(SEPARATOR).at(-1) ?? name;
  const to = counterpart(from, lost, draft);
  return to === undefined ? undefined : { from, to };
}

/** `app` and `main` of `src/app.py` and `src/main.py`, which is as true of a module's name as of the path. */
function differingPart(from: string, to: string): Renaming {
  const [old, now] = [from.split(SEPARATOR), to.split(SEPARATOR)];
  const hasMore = (): boolean => old.length > 1 && now.length > 1;
  while (hasMore() && old[0] === now[0]) for (const parts of [old, now]) parts.shift();
  while (hasMore() && old.at(-1) === now.at(-1)) for (const parts of [old, now]) parts.pop();
  return { from: old.join(''), to: now.join('') };
}

function fixesAt(sites: Site[], renaming: Renaming, draft: Draft): Fix[] {
  const files = [...groupBy(sites, ({ path }) => path)];
  const fixes = spellingsOf(renaming).flatMap((spelling) => {
    const found = files.map(([path, here]) => {
      const all = occurrencesIn(path, draft.textOf(path) ?? '', spelling);
      return { all, lines: unique(here.map(({ line }) => line)).map((line) => nearest(all, line)) };
    });
    const lines = found.flatMap((file) => file.lines);
    // In `HOST: ${HOST}` and `host = var.host`, only the last is the reference.
    const choices = [
      lines.flatMap((edits) => edits.slice(-1)),
      lines.flatMap((edits) => edits.slice(0, 1)),
      lines.flat(),
      found.flatMap(({ all }) => all),
    ];
    return choices.filter((edits) => edits.length > 0).map((edits) => fixOf(unique(edits), spelling));
  });
  return uniqueBy(fixes, ({ edits }) => JSON.stringify(edits));
}

function fixOf(edits: Edit[], { from, to }: Renaming): Fix {
  const paths = unique(edits.map(({ path }) => path));
  const where = paths.length > 2 ? `${paths.length} files` : paths.join(' and ');
  return { title: `Rename \`${from}\` to \`${to}\` in ${where}`, safe: false, edits };
}

function nearest(all: Edit[], start: number): Edit[] {
  const first = all.find(({ line }) => line >= start && line <= start + LINES_BELOW);
  return all.filter(({ line }) => line === first?.line);
}

/** A file may hold only a part of a name: `handler` of `app.handler`, or a path from its own folder. */
function spellingsOf({ from, to }: Renaming): Renaming[] {
  const [old, now] = [from.split(SEPARATOR), to.split(SEPARATOR)];
  // The new name is a member's: `var.region` became `aws_region`.
  if (now.length === 1 && old.length > 1) {
    return [
      { from: old.at(-1) ?? from, to },
      { from, to },
    ];
  }
  return [{ from, to }, differingPart(from, to)].filter(
    (one) => one.from !== one.to && one.from !== '' && one.to !== '',
  );
}

/** What stands in the name's place at the other commit, where the change altered nothing before it on that line. */
function counterpart(name: string, { path, line, side }: Site & Sided, draft: Draft): string | undefined {
  const here = draft.textOf(path, side)?.split('\n');
  const there = draft.textOf(path, side === 'base' ? undefined : 'base')?.split('\n');
  const index =
    here?.findIndex((text, at) => at >= line - 1 && at < line + LINES_BELOW && text.includes(name)) ?? -1;
  const own = here?.[index];
  if (!here || !there || own === undefined) return undefined;
  const start = own.lastIndexOf(name);
  const [before, after] = [own.slice(0, start), own.slice(start + name.length)];
  return linesInPlaceOf(index, here, there)
    .filter((text) => text.startsWith(before))
    .map((text) => NAME.exec(text.slice(before.length)))
    .find((match) => match?.input.charAt(match[0].length) === after.charAt(0) && match[0] !== name)?.[0];
}

/** The lines of `there` that replace the run of lines which holds `here[index]`. */
function linesInPlaceOf(index: number, here: string[], there: string[]): string[] {
  const parts = diffArrays(here, there, { maxEditLength: MAX_DIFFERENCE }) ?? [];
  let passed = 0;
  const at = parts.findIndex(({ added, value }) => !added && (passed += value.length) > index);
  const next = parts[at + 1];
  return parts[at]?.removed && next?.added ? next.value : [];
}

/** A finding's providers are the ids that the new name would have. */
function definitionsOf(former: string, { name, providers }: Finding, { graph }: Draft): Site[] {
  return providers
    .filter((id) => id.includes(name))
    .flatMap((id) => graph.nodes.get(id.replace(name, () => former)) ?? [])
    .filter(({ digest, site }) => digest !== undefined && site.repo === undefined)
    .map(({ site }) => site);
}
