import { digest } from '../model/digest.js';
import type { Facts, Listing, Parser, Project, Query } from '../model/project.js';
import type { Outcome } from '../parse/parse-file.js';
import type { Tree } from '../source/tree.js';
import { isUnreadable, type FileIndex, type Indexing } from './file-index.js';
import { below, emptyListing, listFolders } from './folders.js';
import { Memo, type Inputs, type ResultStore, type Traces } from './memo.js';

/** A project that records what each query looks at, so that the next commit can reuse its answers. */
export class TrackedProject implements Project {
  private readonly memo: Memo;
  private readonly listings: Map<string, Listing>;
  private readonly included: string[];
  private readonly byParser = new Map<string, string[]>();
  private readonly outcomes = new Map<string, Outcome | undefined>();

  constructor(
    readonly tree: Tree,
    readonly index: FileIndex,
    private readonly indexing: Indexing & { results: ResultStore },
    earlier: Traces,
  ) {
    this.listings = listFolders([...tree.blobs.keys()].sort(), [...tree.pointers.keys()].sort());
    this.included = [...index.keys()].sort();
    this.memo = new Memo(this.inputs(), earlier, indexing.results);
  }

  get traces(): Traces {
    return this.memo.traces;
  }

  facts<F extends Facts>(parser: Parser<F>, path: string): F | undefined {
    const outcome = this.outcome(parser, path);
    return outcome && 'facts' in outcome ? (outcome.facts as F) : undefined;
  }

  failure(parser: Parser, path: string): string | undefined {
    const outcome = this.outcome(parser, path);
    return outcome && 'failure' in outcome ? outcome.failure.reason : undefined;
  }

  filesOf(parser: Parser, folder = ''): string[] {
    this.memo.observe('#filesOf', `${parser.name} ${folder}`);
    return below(this.pathsOf(parser.name), folder);
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    this.memo.observe('#kind', path);
    return this.kindAt(path);
  }

  list(folder: string): Listing {
    this.memo.observe('#list', folder);
    return this.listings.get(folder) ?? emptyListing();
  }

  filesUnder(folder: string): string[] {
    this.memo.observe('#under', folder);
    return below(this.included, folder);
  }

  includes(path: string): boolean {
    return this.index.has(path) || this.indexing.includes(path);
  }

  ask<Argument, Result>(query: Query<Argument, Result>, argument: Argument): Result {
    const run = (json: string): Result => query.run(this, (JSON.parse(json) as { _: Argument })._);
    return this.memo.compute(query.name, JSON.stringify({ _: argument }), run) as Result;
  }

  private inputs(): Inputs {
    return {
      '#file': (path) => {
        const file = this.index.get(path);
        return file && isUnreadable(file) ? 'unreadable' : (this.tree.blobs.get(path) ?? '');
      },
      '#kind': (path) => this.kindAt(path) ?? '',
      '#list': (folder) => digest(JSON.stringify(this.listings.get(folder) ?? null)),
      '#under': (folder) => digest(below(this.included, folder).join('\0')),
      '#filesOf': (argument) => {
        const space = argument.indexOf(' ');
        return digest(below(this.pathsOf(argument.slice(0, space)), argument.slice(space + 1)).join('\0'));
      },
    };
  }

  private kindAt(path: string): 'file' | 'folder' | undefined {
    if (this.tree.blobs.has(path)) return 'file';
    return this.listings.has(path) ? 'folder' : undefined;
  }

  private pathsOf(parser: string): string[] {
    const paths =
      this.byParser.get(parser) ??
      this.included.filter((path) => this.index.get(path)?.parsers?.includes(parser));
    this.byParser.set(parser, paths);
    return paths;
  }

  private outcome(parser: Parser, path: string): Outcome | undefined {
    this.memo.observe('#file', path);
    const key = `${parser.name} ${path}`;
    if (!this.outcomes.has(key)) this.outcomes.set(key, this.load(parser, path));
    return this.outcomes.get(key);
  }

  private load(parser: Parser, path: string): Outcome | undefined {
    const blob = this.tree.blobs.get(path);
    if (blob === undefined) return undefined;
    // What was parsed up front is cached under all the parsers that matched the file.
    const matching = this.index.has(path) ? this.indexing.parsers.filter((other) => other.matches(path)) : [];
    const parsers = matching.includes(parser) ? matching : [parser];
    return this.indexing.facts.get({ path, blob, parsers })[parser.name];
  }
}
