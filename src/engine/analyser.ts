import type { Edge, ProgressListener, Report, Skipped, Storage } from '../api/index.js';
import { BUILD_ID } from '../bundle/build.js';
import { buildGraph } from '../judge/graph.js';
import { stitch } from '../judge/names/stitch.js';
import type { BrokenFile } from '../judge/unparsable.js';
import type { Analysis, Linked } from '../model/analysis.js';
import { realServices } from '../model/binding.js';
import { compareText, unique } from '../model/collections.js';
import type { Config } from '../model/config.js';
import { digest } from '../model/digest.js';
import { lazy } from '../model/lazy.js';
import type { BlobReader } from '../source/blobs.js';
import { differences, type Changes } from '../source/changes.js';
import { inclusionFilter } from '../source/inclusion.js';
import { withoutFollowed } from '../source/symlinks.js';
import type { Tree } from '../source/tree.js';
import { BaselineStore } from './incremental/baseline-store.js';
import { FactStore } from './incremental/fact-store.js';
import { entriesOf, fileAt, pathsWhere, type FileIndex } from './incremental/file-index.js';
import { indexChanges, retries, type Indexing } from './incremental/indexing.js';
import { TrackedProject } from './incremental/tracked-project.js';
import { linkProject, NotLoaded } from './link-project.js';
import type { Registry } from './registry.js';
import { describeFailure, type Failure } from './threads/parse-file.js';

export interface Analysed extends Analysis {
  project: TrackedProject;
  /** The changed files that do not parse. Those that did at base were analysed as they stood there. */
  broken: BrokenFile[];
}

interface Surroundings {
  storage: Storage;
  readBlobs: BlobReader;
  onProgress?: ProgressListener;
}

/** Takes trees through parse, link and stitch, doing only the work that the cache does not hold. */
export class Analyser {
  private readonly indexing: Indexing;
  private readonly baselines: BaselineStore;
  private readonly onProgress?: ProgressListener;

  constructor(
    private readonly config: Config,
    private readonly registry: Registry,
    { storage, readBlobs, onProgress }: Surroundings,
  ) {
    this.onProgress = onProgress;
    const { parsers } = registry;
    const setup = [
      BUILD_ID,
      registry.variant,
      config.include,
      config.exclude,
      parsers.map(({ name, version }) => [name, version]),
    ];
    this.baselines = new BaselineStore(storage, digest(JSON.stringify(setup)));
    this.indexing = {
      parsers,
      facts: new FactStore(storage, readBlobs, registry.hooks, onProgress),
      isReplaced: registry.isReplaced,
      house: registry.house,
      linkers: registry.linkers,
      includes: inclusionFilter(config),
      readBlobs,
    };
  }

  /** Makes an analysis, with whichever linkers it turns out to need. */
  async loading(analyse: () => Analysed): Promise<Analysed> {
    try {
      return analyse();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      this.indexing.linkers = await Promise.all(
        this.indexing.linkers.map(async (one) =>
          one.load && error.linkers.includes(one) ? one.load() : one,
        ),
      );
      return this.loading(analyse);
    }
  }

  /** Analyses a tree from the nearest baseline, and saves it as one. */
  analyse(tree: Tree): Analysed {
    const { baseline, exact } = this.baselines.load(tree.id);
    const changes = exact ? [] : differences(withoutFollowed(entriesOf(baseline.index)), tree.entries());
    const edits = indexChanges(
      baseline.index,
      new Map([...retries(baseline.index), ...changes]),
      this.indexing,
    );
    const project = new TrackedProject(baseline, edits, this.indexing);
    const linked = this.link(project);
    if (!tree.id || exact) return this.complete(linked, project, []);
    // Copying works out the parts that are left until asked for, so that the baseline holds them too.
    const analysed = this.complete({ ...linked }, project, []);
    if (project.isReusable) this.baselines.save(tree.id, project);
    return analysed;
  }

  /** Analyses `base` with some changes made. A file that they break is not taken as removed. */
  analyseChange(base: Analysed, changes: Changes): Analysed {
    const edits = indexChanges(base.project.index, changes, this.indexing);
    const broken: BrokenFile[] = [];
    const setAside = (path: string, failure: Failure | undefined, isOnDemand = false): void => {
      const isNewlyBroken = failure && wasReadable(base, path);
      // A failure with no line is a file too large or not in the clone, which need not be broken at all.
      if (isNewlyBroken || failure?.line) {
        // Which tool reads a file that only a linker asked for is inferred, so its fault is no sure refusal.
        const wasAccepted = isNewlyBroken && !isOnDemand;
        broken.push({ path, line: failure.line ?? 1, reason: failure.reason, wasReadable: wasAccepted });
      }
      if (isNewlyBroken) edits.delete(path);
    };
    const link = (): [Linked, TrackedProject] => {
      const project = new TrackedProject(base.project, edits, this.indexing);
      return [this.link(project), project];
    };
    for (const [path, file] of edits) setAside(path, file?.summary.failure);
    let [linked, project] = link();
    // Some files are parsed only when a linker asks, as a chart's values are.
    const count = edits.size;
    for (const path of skippedOnDemand(linked).filter((one) => edits.has(one))) {
      setAside(path, project.failureOnDemand(path), true);
    }
    if (edits.size < count) [linked, project] = link();
    return this.complete(
      linked,
      project,
      broken.sort((a, b) => compareText(a.path, b.path)),
    );
  }

  statsOf({ project, services }: Analysed): Report['stats'] {
    const { blobs, summaries } = project.index;
    const files = blobs.filter((_, at) => summaries[at]?.parsers);
    const parsed = files.filter((blob) => this.indexing.facts.parsedBlobs.has(blob)).length;
    const real = realServices(services);
    const bound = real.filter(({ binding }) => binding.scope).length;
    return {
      files: files.length,
      parsed,
      cached: files.length - parsed,
      deployments: real.length,
      bound,
    };
  }

  private link(project: TrackedProject): Linked {
    const { afterLinking } = this.registry;
    this.onProgress?.({ stage: 'linking' });
    return afterLinking.reduce((sofar, addTo) => addTo(sofar), linkProject(project, this.config));
  }

  private complete(linked: Linked, project: TrackedProject, broken: BrokenFile[]): Analysed {
    const linksUnder = (config: Config): Edge[] => stitch(linked, config, this.registry.stitchRules);
    const links = lazy(() => linksUnder(this.config));
    const graph = lazy(() => buildGraph(linked, links));
    const analysed: Analysed = {
      project,
      config: this.config,
      sets: linked.sets,
      services: linked.services,
      gaps: linked.gaps,
      broken,
      linksUnder,
      skipped: [
        ...broken.map(({ path, reason }) => ({ path, reason })),
        ...skippedFiles(project.index, this.indexing),
        ...linked.skipped,
      ],
      get looseReads() {
        return linked.looseReads;
      },
      get imports() {
        return linked.imports;
      },
      get links() {
        return links();
      },
      get graph() {
        return graph();
      },
    };
    this.registry.hooks.stitchComplete?.(analysed);
    return analysed;
  }
}

const UNFOLLOWED = {
  symlink: 'a symlink that leads to nothing in the repository',
  submodule: 'a submodule, which is not followed',
};

function skippedOnDemand({ gaps, services }: Linked): string[] {
  const all = [...gaps, ...services.flatMap((service) => service.gaps ?? [])];
  return unique(all.filter(({ code }) => code === 'file-skipped').map(({ path }) => path));
}

function wasReadable(base: Analysed, path: string): boolean {
  const summary = fileAt(base.project.index, path)?.summary;
  return (
    summary !== undefined && !summary.pointer && !summary.failure && !skippedOnDemand(base).includes(path)
  );
}

function skippedFiles(index: FileIndex, { includes, parsers }: Indexing): Skipped[] {
  const reasonFor = (path: string): string | undefined => {
    const { pointer, failure, incomplete } = fileAt(index, path)?.summary ?? {};
    if (failure) return describeFailure(failure);
    if (!pointer || !includes(path)) return incomplete;
    const matters = pointer === 'submodule' || parsers.some((parser) => parser.matches(path));
    return matters ? UNFOLLOWED[pointer] : undefined;
  };
  const suspects = pathsWhere(index, ({ pointer, failure, incomplete }) => pointer ?? failure ?? incomplete);
  return suspects.filter(reasonFor).map((path) => ({ path, reason: reasonFor(path) ?? '' }));
}
