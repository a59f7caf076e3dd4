// The command line, and the lines of YAML, that silence one finding.
import type { NodeId } from '../api/index.js';
import { groupBy, unique } from '../model/collections.js';
import type { Candidate } from '../model/finding.js';
import { isFileId } from '../model/graph.js';
import { isVariable } from '../model/suppressions.js';

type Ends = Pick<Candidate, 'providers' | 'consumers'>;

const REASON = 'Not a real break';

/** Past this many ids on a side, the command is too long to review, and one wildcard stands for them. */
const MAX_IDS = 12;

/** What some shell, terminal or Markdown renderer might act on, even between single quotes. */
const UNSAFE = /[^\p{L}\p{N} _@:/.,+=*()[\]{}-]/gu;

export function suppressCommand(finding: Ends): string | undefined {
  const patterns = patternsOf(finding);
  return (
    patterns &&
    [
      'stitchgate suppress add',
      ...patterns.sources.map((pattern) => `--source '${pattern}'`),
      ...patterns.targets.map((pattern) => `--target '${pattern}'`),
      `--reason '${REASON}'`,
    ].join(' ')
  );
}

/** The same as an entry of `suppressions.yaml`, for those who have only the Action. */
export function suppressEntry(finding: Ends): string | undefined {
  const patterns = patternsOf(finding);
  const listed = (all: string[]): string => {
    const quoted = all.map((pattern) => `'${pattern}'`).join(', ');
    return all.length > 1 ? `[${quoted}]` : quoted;
  };
  return (
    patterns &&
    [
      `- source_pattern: ${listed(patterns.sources)}`,
      `  target_pattern: ${listed(patterns.targets)}`,
      `  reason: ${REASON}`,
    ].join('\n')
  );
}

/**
 * Names the finding's ends by their full ids, so that the same name elsewhere is still reported. It names
 * no rule, since one finding may gather several.
 */
function patternsOf(finding: Ends): { sources: string[]; targets: string[] } | undefined {
  const [sources, targets] = [patternsFor(sourcesOf(finding)), patternsFor(finding.consumers)];
  return sources.length > 0 && targets.length > 0 ? { sources, targets } : undefined;
}

/** A variable's deployment, and the resources behind its value, also provide other variables. */
function sourcesOf({ providers, consumers }: Ends): NodeId[] {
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
