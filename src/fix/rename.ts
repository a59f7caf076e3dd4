// Carries a rename that the change made on one side to the other.
import type { Edit, Finding, Fix, Site } from '../api/index.js';
import { groupBy, unique, uniqueBy } from '../model/collections.js';
import { fileId } from '../model/graph.js';
import type { Draft } from './draft.js';
import { occurrencesIn, type Renaming } from './occurrences.js';
import { differingPart, renamesIn } from './seen.js';

/** A site may be where an entry starts, with the name a few lines into it. */
const LINES_BELOW = 6;

/** The likeliest and narrowest first. */
export function renameFixes(finding: Finding, draft: Draft): Fix[] {
  const { name, renamedTo, message, locations } = finding;
  const atHead = locations.filter(({ side, repo }) => side !== 'base' && repo === undefined);
  const consumers = atHead.filter(({ role }) => role === 'consumer');
  const providers = atHead.filter(({ role }) => role === 'provider');
  const words = new Set(`${name} ${message}`.match(/\w[\w-]*/g));
  const isTold = (some: string): boolean => words.has(some) || (some.includes('/') && message.includes(some));
  const seen = renamesIn(draft);
  const fixes = [
    ...(renamedTo === undefined ? [] : guessedFixes(consumers, { from: name, to: renamedTo }, draft)),
    ...seen
      .filter(({ from }) => isTold(from))
      .flatMap((renaming) => [consumers, providers].flatMap((sites) => fixesAt(sites, renaming, draft))),
    // Here it is the demand that has the new name.
    ...seen
      .filter(({ to, isAlone }) => isAlone && isTold(to))
      .flatMap((renaming) =>
        [definitionsOf(renaming, finding, draft), providers, consumers].flatMap((sites) =>
          fixesAt(sites, renaming, draft),
        ),
      ),
  ];
  return uniqueBy(fixes, ({ edits }) => JSON.stringify(edits));
}

/** Code that other deployments run can take the new name only if they give it too. */
function guessedFixes(consumers: Site[], renaming: Renaming, draft: Draft): Fix[] {
  const { graph } = draft;
  const others = consumers
    .flatMap(({ path }) => graph.edgesTo(fileId(path)))
    .flatMap(({ from, confidence }) => (confidence === 1 ? (graph.nodes.get(from) ?? []) : []))
    .filter(
      ({ name, digest, site }) => name === renaming.from && digest !== undefined && site.repo === undefined,
    )
    .map(({ site }) => site);
  return others.length === 0
    ? fixesAt(consumers, renaming, draft)
    : [...fixesAt([...consumers, ...others], renaming, draft), ...fixesAt(consumers, renaming, draft)];
}

function fixesAt(sites: Site[], renaming: Renaming, draft: Draft): Fix[] {
  const files = [...groupBy(sites, ({ path }) => path)];
  return spellingsOf(renaming).flatMap((spelling) => {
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
function spellingsOf(renaming: Renaming): Renaming[] {
  const { from, to } = renaming;
  // The new name may be only a member's: `var.region` became `aws_region`.
  const member = { from: from.split(/[./:]/).at(-1) ?? from, to };
  const all = /[./:]/.test(to) ? [renaming, differingPart(renaming)] : [member, renaming];
  return uniqueBy(all, (one) => one.from).filter(
    (one) => one.from !== one.to && one.from !== '' && one.to !== '',
  );
}

/** A finding's providers are the ids that the new name would have. */
function definitionsOf({ from, to }: Renaming, { providers }: Finding, { graph }: Draft): Site[] {
  return providers
    .filter((id) => id.includes(to))
    .flatMap((id) => graph.nodes.get(id.replace(to, () => from)) ?? [])
    .filter(({ digest, site }) => digest !== undefined && site.repo === undefined)
    .map(({ site }) => site);
}
