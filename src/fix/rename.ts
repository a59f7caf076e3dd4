// Carries a rename that the change made on one side to the other.
import { diffArrays } from 'diff';
import type { Edit, Finding, Fix, Site } from '../api/index.js';
import { groupBy, isDefined, unique, uniqueBy } from '../model/collections.js';
import type { Draft } from './draft.js';
import { occurrencesIn, type Renaming } from './occurrences.js';

/** A site may be where an entry starts, with the name a few lines into it. */
const LINES_BELOW = 6;
/** A file that differs by more lines than this was rewritten, and shows no rename. */
const MAX_DIFFERENCE = 500;
const SEPARATOR = /([./:])/;

/** The narrowest first. */
export function renameFixes(finding: Finding, draft: Draft): Fix[] {
  const { name, renamedTo, locations } = finding;
  const atHead = locations.filter(({ side, repo }) => side !== 'base' && repo === undefined);
  const consumers = atHead.filter(({ role }) => role === 'consumer');
  if (renamedTo !== undefined) return fixesAt(consumers, { from: name, to: renamedTo }, draft);
  return unique(consumers.map((site) => formerName(name, site, draft)))
    .filter(isDefined)
    .flatMap((from) => fixesAt(definitionsOf(from, finding, draft), { from, to: name }, draft));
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
  const differs = old.findIndex((part, index) => part !== now[index]);
  const tail = { from: old.slice(differs).join(''), to: now.slice(differs).join('') };
  return [{ from, to }, tail].filter((one) => one.from !== one.to && /^\w/.test(one.from) && one.to !== '');
}

/** What stood in the name's place at base, where the change altered nothing else on that line. */
function formerName(name: string, { path, line }: Site, draft: Draft): string | undefined {
  const [base, head] = [draft.textOf(path, 'base')?.split('\n'), draft.textOf(path)?.split('\n')];
  const now = head?.slice(line - 1, line + LINES_BELOW).find((text) => text.includes(name));
  if (!base || !head || now === undefined) return undefined;
  const at = now.lastIndexOf(name);
  const [before, after] = [now.slice(0, at), now.slice(at + name.length)];
  return (diffArrays(base, head, { maxEditLength: MAX_DIFFERENCE }) ?? [])
    .flatMap(({ removed, value }) => (removed ? value : []))
    .filter((text) => text.startsWith(before) && text.endsWith(after))
    .map((text) => text.slice(before.length, text.length - after.length))
    .find((former) => /^[\w./-]+$/.test(former));
}

/** A finding's providers are the ids that the new name would have. */
function definitionsOf(former: string, { name, providers }: Finding, { graph }: Draft): Site[] {
  return providers
    .filter((id) => id.includes(name))
    .flatMap((id) => graph.nodes.get(id.replace(name, () => former)) ?? [])
    .filter(({ digest, site }) => digest !== undefined && site.repo === undefined)
    .map(({ site }) => site);
}
