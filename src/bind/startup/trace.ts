// What is learnt by following a container's command, and the look-ups that each step of that needs.
import { posix } from 'node:path';
import type { Site, Step } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import type { Opening, Supply } from '../../model/deployment.js';
import { matchesWildcard } from '../../model/id-pattern.js';
import type { Project } from '../../model/project.js';
import type { Condition, Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { expand, UNKNOWN } from '../../syntax/template/placeholders.js';
import type { Image } from '../image/contents.js';
import { absolute, fileAt, filesIn, sourcesOf, type Placement } from '../image/files.js';

/** Grows as the command is followed. */
export interface Trace {
  project: Project;
  image: Image;
  mounts: Placement[];
  /** The image's, and then the mounts. */
  placements: Placement[];
  reads: Read[];
  supplies: Supply[];
  openings: Opening[];
  programs: Program[];
  /** Variables that the scripts have set for themselves. */
  assigned: Set<string>;
  launches: number;
  /** Each command line that was followed, wrappers included. */
  followed: Launch[];
  /** It starts Lambda's runtime client, so its command is a function's handler. */
  startsLambdaClient?: boolean;
}

/** A program that the container starts, and that may be made from the repository's source. */
export interface Program {
  /** The files at which it starts, where they are known. */
  entries?: string[];
  /** Otherwise its package, where that is known. */
  folder?: string;
  /** Nothing is known of it: it may be a compiled service or any tool. */
  isUnknown?: boolean;
  /** It is a chore, or a tool that the deployment picks, and may run little of that code. */
  isPartial?: boolean;
  /** Its command line, where that is known. */
  words?: string[];
  site: Site;
}

/** One command line. */
export interface Launch {
  words: string[];
  site: Site;
  workdir: string;
  /** The values of variables that a path may hold. */
  variables: Record<string, string>;
  onlyIf: Condition[];
  /** How the container gets here. */
  via: Step[];
  /** It is written in the image, not in the deployment or in a file that is mounted. */
  baked: boolean;
  input?: string;
  exportsAll?: boolean;
  /** It runs only where some test holds, or may fail without harm. */
  isGuarded?: boolean;
}

/** A file of the repository, and its path in the container. */
export interface Located {
  file: string;
  path: string;
}

export function expanded({ variables }: Pick<Launch, 'variables'>, word: string): string {
  return expand(word, (name) => lookup(variables, name));
}

/** The absolute paths that a word may mean. A stock image is usually run from the folder that is mounted into it. */
function pathsFor(trace: Trace, launch: Launch, word: string): string[] {
  const folders =
    launch.workdir === '/' ? ['/', ...trace.mounts.map(({ target }) => target)] : [launch.workdir];
  return folders.map((folder) => absolute(folder, expanded(launch, word)));
}

/** Where the repository would keep what a word names, whether or not it is committed. */
export function sourcesFor(trace: Trace, launch: Launch, word: string): string[] {
  return pathsFor(trace, launch, word).flatMap((path) => sourcesOf(trace.placements, path));
}

export function locate(trace: Trace, launch: Launch, word: string): Located | undefined {
  for (const path of pathsFor(trace, launch, word)) {
    const file = fileAt(trace.project, trace.placements, path);
    if (file !== undefined) return { file, path };
  }
  return undefined;
}

/** The files that a word names as a file, a folder or a glob. */
export function locateAll(trace: Trace, launch: Launch, word: string): Located[] {
  const one = locate(trace, launch, word);
  if (one) return [one];
  if (expanded(launch, word) === UNKNOWN) return [];
  return pathsFor(trace, launch, word).flatMap((pattern) => {
    const isGlob = posix.basename(pattern).includes(UNKNOWN);
    return [...filesIn(trace.project, trace.placements, isGlob ? posix.dirname(pattern) : pattern)]
      .filter(([path]) => !isGlob || matchesWildcard(pattern, path))
      .map(([path, file]) => ({ file, path }));
  });
}

/** The launch of what is written in a file that `launch` leads to. */
export function into(trace: Trace, launch: Launch, { file, path }: Located, note: string): Launch {
  return {
    ...launch,
    site: { path: file, line: 1 },
    via: [...launch.via, stepAt(launch.site, `${note} ${file}`)],
    baked: fileAt(trace.project, trace.mounts, path) === undefined,
  };
}

export function addRead(trace: Trace, { onlyIf, via, baked }: Launch, read: Read): void {
  if (trace.assigned.has(read.name)) return;
  trace.reads.push({ ...read, onlyIf: [...onlyIf, ...(read.onlyIf ?? [])], via, baked });
}
