// Gets what a comparison needs into a checkout that may be shallow, partial and without credentials.
import { unique } from '../model/collections.js';
import { UsageError } from '../model/errors.js';
import { git, gitLine, linesOf, tryGit } from '../source/git.js';
import { findCommit, type Repository } from '../source/repository.js';
import { readCommitTree } from '../source/tree.js';

export interface Access {
  serverUrl: string;
  token?: string;
  timeoutMs: number;
}

/** How many more commits to fetch in each round of looking for a merge base. */
const DEEPEN_BY = [50, 500, 5000];

/** A partial clone is made to avoid these, and no contract is written in one. */
const BULKY_FILE =
  /\.(png|jpe?g|gif|webp|ico|svg|psd|pdf|mp[34]|mov|wav|woff2?|[ot]tf|zip|t?gz|bz2|xz|zst|7z|tar|[jw]ar|whl|exe|dll|so|bin|wasm|csv|parquet|onnx|pt|h5)$/i;

const COMMIT_ID = /^[\da-f]{40,64}$/;

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap='];

/** Fetching adds objects and nothing else: no branch moves, and the work tree stays as it is. */
export class Clone {
  private lastFailure = '';

  constructor(
    readonly repository: Repository,
    private readonly access: Access,
  ) {}

  /** The commit that a ref or id names, fetched if it is not here. Undefined where it cannot be had. */
  find(ref: string): string | undefined {
    return this.findHere(ref) ?? this.findOnRemote(ref.replace(/^origin\//, ''));
  }

  /** The same, for a commit that the run cannot do without. */
  require(ref: string): string {
    const commit = this.find(ref);
    if (commit) return commit;
    throw this.fetchError(`\`${ref}\``);
  }

  /** Where a ref of the remote points now. */
  findOnRemote(ref: string): string | undefined {
    // A depth cuts the history at that commit, even where the clone has more, which later steps may need.
    const tip = this.tipOf(ref);
    const known = tip && this.findHere(tip);
    if (known) return known;
    const depth = this.isShallow() ? ['--depth=1'] : [];
    return this.fetch([...depth, 'origin', ref]) ? findCommit(this.repository, 'FETCH_HEAD') : undefined;
  }

  /** Read from the commit itself, since git hides the parents of a shallow clone's oldest commits. */
  parentsOf(commit: string): string[] {
    return this.headersOf(commit, 'parent');
  }

  mergeBase(a: string, b: string): string | undefined {
    const look = (): string | undefined => gitLine(this.repository.root, ['merge-base', a, b]);
    for (const commits of DEEPEN_BY) {
      if (look() || !this.isShallow() || !this.fetch([`--deepen=${commits}`, 'origin', a, b])) break;
    }
    return look();
  }

  /** Fills in a partial clone in one go. Left to itself, git would make a request for each file. */
  fetchContents(commits: string[]): void {
    if (gitLine(this.repository.root, ['config', '--bool', 'remote.origin.promisor']) !== 'true') return;
    const trees = commits.flatMap((commit) => this.headersOf(commit, 'tree'));
    this.fetchMissing(trees, commits);
    const files = commits.flatMap((commit) => [...readCommitTree(this.repository, commit).entries()]);
    const blobs = files.flatMap(([path, { blob }]) => (blob && !BULKY_FILE.test(path) ? [blob] : []));
    this.fetchMissing(blobs, commits);
  }

  /** Asks the remote, and fetches nothing. */
  private tipOf(ref: string): string | undefined {
    if (COMMIT_ID.test(ref)) return undefined;
    const listing = this.onRemote(['ls-remote', '--end-of-options', 'origin', ref], [])?.toString() ?? '';
    // The pattern also matches longer names that end in it.
    const tips = new Map(listing.split('\n').map((line) => [line.split('\t')[1], line.split('\t')[0]]));
    return tips.get(ref) ?? tips.get(`refs/tags/${ref}`) ?? tips.get(`refs/heads/${ref}`);
  }

  private fetchMissing(objects: string[], commits: string[]): void {
    const listing = [
      'rev-list',
      '--objects',
      '--no-object-names',
      '--no-walk',
      '--missing=print',
      ...commits,
    ];
    const listed = new Set(git(this.repository.root, listing).toString().split('\n'));
    const wanted = unique(objects).filter((id) => listed.has(`?${id}`));
    if (wanted.length === 0) return;
    if (this.fetch(['--filter=blob:none', '--stdin', 'origin'], linesOf(wanted))) return;
    throw this.fetchError('The files that this partial clone lacks');
  }

  /** In a partial clone, git would otherwise fetch a missing commit by itself, with all its history. */
  private findHere(ref: string): string | undefined {
    const args = ['rev-list', '--no-walk', '--missing=allow-any', '--end-of-options', ref, '--'];
    return gitLine(this.repository.root, args) ? findCommit(this.repository, ref) : undefined;
  }

  private headersOf(commit: string, name: string): string[] {
    const [headers = ''] = git(this.repository.root, ['cat-file', 'commit', commit]).toString().split('\n\n');
    const lines = headers.split('\n').filter((line) => line.startsWith(`${name} `));
    return lines.map((line) => line.slice(name.length + 1));
  }

  private isShallow(): boolean {
    return gitLine(this.repository.root, ['rev-parse', '--is-shallow-repository']) === 'true';
  }

  private fetch(args: string[], input?: string): boolean {
    // Negotiation is about commits. Told which ones we have, the server would assume that we have their files.
    const settings: Setting[] = input ? [['fetch.negotiationAlgorithm', 'noop']] : [];
    return this.onRemote([...FETCH, ...args], settings, input) !== undefined;
  }

  /** Tries the checkout's own credentials, and then twice with the token. Gives what the command prints. */
  private onRemote(args: string[], settings: Setting[], input?: string): Buffer | undefined {
    const withToken = [...settings, ...authorisation(this.access)];
    const { timeoutMs } = this.access;
    for (const config of [settings, withToken, withToken]) {
      const result = tryGit(this.repository.root, args, { input, env: environmentOf(config), timeoutMs });
      this.lastFailure = result.stderr.replace(/\s+/g, ' ');
      if (result.ok) return result.stdout;
    }
    return undefined;
  }

  private fetchError(what: string): UsageError {
    return new UsageError(
      `${what} could not be fetched from origin (${this.lastFailure}).`,
      'Check that `path` is a checkout of this repository and that the job has `contents: read`, or check out with `fetch-depth: 0`.',
    );
  }
}

type Setting = [key: string, value: string];

/** The empty value drops a header that the checkout left, since the server refuses two. */
function authorisation({ serverUrl, token }: Access): Setting[] {
  if (!token) return [];
  const key = `http.${serverUrl}/.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  return [
    [key, ''],
    [key, `Authorization: Basic ${credentials}`],
  ];
}

/** Settings passed this way appear in no file and in no list of processes. */
function environmentOf(settings: Setting[]): Record<string, string> {
  const inherited = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const env: Record<string, string> = { GIT_CONFIG_COUNT: String(inherited + settings.length) };
  settings.forEach(([key, value], index) => {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  });
  return env;
}
