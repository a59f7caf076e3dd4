import type { Gap } from '../../api/index.js';
import { collectGaps, reportGaps, skippedGap } from '../../model/gap.js';
import { ancestorsOf, isWithin } from '../../model/paths.js';
import {
  definedQuery,
  type Facts,
  type HouseFunctions,
  type Linker,
  type Listing,
  type Parser,
  type Project,
  type Query,
} from '../../model/project.js';
import { MISSING_BLOB } from '../../source/blobs.js';
import { describeFailure, type Failure, type Outcome } from '../threads/parse-file.js';
import type { Baseline } from './baseline-format.js';
import type { ParseRequest } from './fact-store.js';
import { edited, fileAt, isMissing, pathsWhere, type FileIndex, type IndexEdits } from './file-index.js';
import { below, childrenOf, holdsAnything } from './folders.js';
import { parsersFor, type Indexing } from './indexing.js';
import { inputOf, touchedInputs, type Input } from './inputs.js';
import { Memo, type Traces } from './memo.js';

const NOTHING: Listing = { files: [], folders: [], pointers: [] };

/** A project that records what each query looks at, so that the next commit can reuse its answers. */
export class TrackedProject implements Project, Baseline {
  /** False once a query has met a file that this clone lacks, and that the index does not mark. */
  isReusable = true;
  readonly index: FileIndex;
  private readonly memo: Memo;
  private readonly listings = new Map<string, Listing>();
  private readonly outcomes = new Map<string, Outcome | undefined>();
  private readonly asked = new Map<string, Query<unknown, unknown>>();
  private byParser?: Map<string, string[]>;
  private included?: string[];
  private copies?: Set<string>;

  constructor(
    earlier: Baseline,
    edits: IndexEdits,
    private readonly indexing: Indexing,
  ) {
    this.index = edited(earlier.index, edits);
    const isFirst = earlier.traces.size === 0;
    const touched = isFirst ? new Set<Input>() : touchedInputs(earlier.index, this.index, edits.keys());
    this.memo = new Memo(earlier.traces, touched, (key) => this.computationOf(key));
  }

  get house(): HouseFunctions | undefined {
    return this.indexing.house;
  }

  get linkers(): Linker[] {
    return this.indexing.linkers;
  }

  get traces(): Traces {
    return this.memo.traces;
  }

  /** Everything that has been looked at so far, counting each file that a parser was offered. */
  inputs(): Set<Input> {
    const inputs = new Set(this.memo.looseInputs);
    for (const trace of this.traces.values()) for (const input of trace.inputs) inputs.add(input);
    for (const path of pathsWhere(this.index, ({ parsers }) => parsers)) {
      inputs.add(inputOf('contents', path));
    }
    for (const { link } of this.index.summaries) {
      if (link?.target) inputs.add(inputOf('contents', link.target));
    }
    return inputs;
  }

  facts<F extends Facts>(parser: Parser<F>, path: string): F | undefined {
    const outcome = this.outcome(parser, path);
    return outcome && 'facts' in outcome ? (outcome.facts as F) : undefined;
  }

  preload(parser: Parser, paths: string[]): void {
    this.indexing.facts.prefetch(paths.flatMap((path) => this.requestFor(parser, path) ?? []));
  }

  failure(parser: Parser, path: string): string | undefined {
    const outcome = this.outcome(parser, path);
    return outcome && 'failure' in outcome ? outcome.failure.reason : undefined;
  }

  filesOf(parser: Parser, folder = ''): string[] {
    this.memo.observe(inputOf(`filesOf ${parser.name}`, folder));
    return this.seenFrom(folder, (this.byParser ??= pathsByParser(this.index)).get(parser.name) ?? []);
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    this.memo.observe(inputOf('kind', path));
    if (fileAt(this.index, path)?.blob) return 'file';
    return holdsAnything(this.index.paths, path) ? 'folder' : undefined;
  }

  list(folder: string): Listing {
    const listing = this.listings.get(folder) ?? this.listingOf(folder);
    if (listing) return listing;
    // Resolvers probe many folders that do not exist. All of them hang on the topmost one appearing.
    const absent = ancestorsOf(folder).findLast((above) => !holdsAnything(this.index.paths, above));
    this.memo.observe(inputOf('kind', absent ?? folder));
    return NOTHING;
  }

  filesUnder(folder: string): string[] {
    this.memo.observe(inputOf('under', folder));
    this.included ??= pathsWhere(this.index, ({ pointer, excluded }) => !pointer && !excluded);
    return this.seenFrom(folder, this.included);
  }

  includes(path: string, from?: string): boolean {
    const file = fileAt(this.index, path);
    if (file?.blob && (!file.summary.excluded || from === undefined)) return !file.summary.excluded;
    return this.indexing.includes(path, from);
  }

  ask<Argument, Result>(query: Query<Argument, Result>, argument: Argument): Result {
    const key = `${query.name} ${JSON.stringify(argument)}`;
    this.asked.set(query.name, query);
    return this.memo.compute(key, () => query.run(this, argument)) as Result;
  }

  /** Does some linking, and gives what it gave up on. `isTouched`: the edits since the baseline bear on it. */
  watch<Value>(work: () => Value): { value: Value; gaps: Gap[]; isTouched: () => boolean } {
    const { value, isTouched } = this.memo.watch(() => collectGaps(work));
    return { ...value, isTouched };
  }

  /** Why a parser that was asked for a file in this run could not read it. */
  failureOnDemand(path: string): Failure | undefined {
    const outcomes = [...this.outcomes].filter(([key]) => key.slice(key.indexOf(' ') + 1) === path);
    return outcomes.flatMap(([, outcome]) => (outcome && 'failure' in outcome ? outcome.failure : []))[0];
  }

  /** A linked folder's files are listed only to who asks from inside it, or they would all be found twice. */
  private seenFrom(folder: string, paths: string[]): string[] {
    this.copies ??= new Set(pathsWhere(this.index, ({ link }) => link?.folder));
    if (this.copies.size === 0) return below(paths, folder);
    return below(paths, folder).filter(
      (path) =>
        !this.copies?.has(path) || isWithin(folder, fileAt(this.index, path)?.summary.link?.folder ?? ''),
    );
  }

  private computationOf(key: string): (() => unknown) | undefined {
    const name = key.slice(0, key.indexOf(' '));
    const query = definedQuery(name) ?? this.asked.get(name);
    return query && (() => query.run(this, JSON.parse(key.slice(name.length))));
  }

  /** Each part is recorded when it is read, so a new folder does not outdate who only wanted the files. */
  private listingOf(folder: string): Listing | undefined {
    if (!holdsAnything(this.index.paths, folder)) return undefined;
    const { leaves, folders } = childrenOf(this.index.paths, folder);
    const isFile = (path: string): boolean => Boolean(fileAt(this.index, path)?.blob);
    const parts: Listing = {
      files: leaves.filter(isFile),
      folders,
      pointers: leaves.filter((path) => !isFile(path)),
    };
    const read = (part: keyof Listing): string[] => {
      this.memo.observe(inputOf(part, folder));
      return parts[part];
    };
    const listing: Listing = {
      get files() {
        return read('files');
      },
      get folders() {
        return read('folders');
      },
      get pointers() {
        return read('pointers');
      },
    };
    this.listings.set(folder, listing);
    return listing;
  }

  private outcome(parser: Parser, path: string): Outcome | undefined {
    this.memo.observe(inputOf('contents', path));
    const key = `${parser.name} ${path}`;
    if (!this.outcomes.has(key)) this.outcomes.set(key, this.load(parser, path));
    const outcome = this.outcomes.get(key);
    // The index lists only the failures of what was parsed up front.
    if (outcome && 'failure' in outcome && !fileAt(this.index, path)?.summary.failure) {
      reportGaps([skippedGap({ path, reason: describeFailure(outcome.failure) })]);
    }
    return outcome;
  }

  private load(parser: Parser, path: string): Outcome | undefined {
    const [file, request] = [fileAt(this.index, path), this.requestFor(parser, path)];
    if (!file || !request) return undefined;
    const outcome = this.indexing.facts.get(request)[parser.name];
    const lacksBlob = outcome && 'failure' in outcome && outcome.failure.reason === MISSING_BLOB;
    if (lacksBlob && !isMissing(file.summary)) this.isReusable = false;
    return outcome;
  }

  private requestFor(parser: Parser, path: string): ParseRequest | undefined {
    const file = fileAt(this.index, path);
    if (!file?.blob || this.indexing.isReplaced?.(parser, path)) return undefined;
    // What was parsed up front is cached under all the parsers that matched the file.
    const isUpFront =
      !file.summary.excluded && parser.matches(path) && this.indexing.parsers.includes(parser);
    if (isUpFront && !file.summary.parsers?.includes(parser.name)) return undefined;
    const parsers = isUpFront ? parsersFor(path, this.indexing) : [parser];
    return { path, blob: file.blob, parsers };
  }
}

function pathsByParser({ paths, summaries }: FileIndex): Map<string, string[]> {
  const byParser = new Map<string, string[]>();
  paths.forEach((path, at) => {
    summaries[at]?.parsers?.forEach((parser) => {
      if (!byParser.has(parser)) byParser.set(parser, []);
      byParser.get(parser)?.push(path);
    });
  });
  return byParser;
}
