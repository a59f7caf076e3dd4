// Makes a repository's parts fit to leave it.
import type { Site } from '../../../api/index.js';
import { MAY_NOT_RUN } from '../../../code/doubts.js';
import { ignoreParser } from '../../../gate/ignore/parser.js';
import { withDoubts } from '../../../model/doubt.js';
import type { Part } from '../../../model/parts.js';
import type { Project } from '../../../model/project.js';
import type { Read } from '../../../model/read.js';
import { partSchema } from './schema.js';

/** Leaves out values, their digests, and the consumers that a `stitchgate-ignore` comment covers. */
export function redact(parts: Part[], project: Project): Part[] {
  const counts = ({ site }: { site: Site }): boolean =>
    !project.facts(ignoreParser, site.path)?.ignores.some(({ line }) => line === site.line);
  const prepare = (part: Part): Part[] => {
    if (part.kind === 'image') return [{ ...part, reads: part.reads.filter(counts).map(withoutValueGuards) }];
    if (part.kind === 'read') {
      return counts(part.read) ? [{ ...part, read: withoutValueGuards(part.read) }] : [];
    }
    return (part.kind !== 'reference' && part.kind !== 'demand') || counts(part) ? [part] : [];
  };
  return parts.flatMap(prepare).map((part) => partSchema.parse(part));
}

function withoutValueGuards(read: Read): Read {
  const onlyIf = read.onlyIf?.filter(({ is }) => typeof is === 'string');
  if (onlyIf?.length === read.onlyIf?.length) return read;
  // It runs only for one value of another variable, and that value stays behind.
  return withDoubts({ ...read, onlyIf }, MAY_NOT_RUN);
}
