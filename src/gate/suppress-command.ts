// The command line that silences one finding.
import type { NodeId } from '../api/index.js';
import { groupBy, unique } from '../model/collections.js';
import type { Candidate } from '../model/finding.js';
import { isFileId } from '../model/graph.js';
import { isVariable } from '../model/suppressions.js';

/** Past this many ids on a side, the command is too long to review, and one wildcard stands for them. */
const MAX_IDS = 12;

/** What some shell, terminal or Markdown renderer might act on, even between single quotes. */
const UNSAFE = /[^\p{L}\p{N} _@:/.,+=*()[\]{}-]/gu;

/**
 * Names the finding's ends by their full ids, so that the same name elsewhere is still reported. It names
 * no rule, since one finding may gather several.
 */
export function suppressCommand(finding: Candidate): string | undefined {
  const [sources, targets] = [sourcesOf(finding), finding.consumers];
  if (sources.length === 0 || targets.length === 0) return undefined;
  return [
    'stitchgate suppress add',
    ...patternsFor(sources).map((pattern) => `--source '${pattern}'`),
    ...patternsFor(targets).map((pattern) => `--target '${pattern}'`),
    "--reason 'Not a real break'",
  ].join(' ');
}

/** A variable's deployment, and the resources behind its value, also provide other variables. */
function sourcesOf({ providers, consumers }: Candidate): NodeId[] {
  const variables = providers.filter(isVariable);
  if (variables.length > 0 && consumers.every(isFileId)) return variables;
  return providers.filter((id) => !variables.some((variable) => variable.endsWith(`@${id}`)));
}

function patternsFor(ids: NodeId[]): string[] {
  const patterns = ids.length > MAX_IDS ? widened(ids) : ids;
  return unique(patterns.map((one) => one.replace(UNSAFE, (character) => '?'.repeat(character.length))));
}

/** For each domain, what its ids start with in common. */
function widened(ids: NodeId[]): string[] {
  return [...groupBy(ids, (id) => id.split(':', 1)[0]).values()].map(([first, ...others]) => {
    if (others.length === 0) return first;
    let length = 0;
    while (length < first.length && others.every((other) => other[length] === first[length])) length++;
    return `${first.slice(0, length)}*`;
  });
}
