// The dbt projects of a repository, as one of them sees the others: what a reference means, and which columns it has.
import { isDefined, maxBy } from '../../../model/collections.js';
import { sharedDepth } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Reference } from '../parse/facts.js';
import { catalogOf, isEnabled, type Catalog, type Resource, type Source } from './catalog.js';
import { columnSetOf, UNKNOWN, type ColumnSet } from './column-sets.js';
import { contentsOf } from './contents.js';
import { dbtHomes, type Home } from './layout.js';

export class Workspace {
  readonly homes: Home[];
  private readonly catalogs = new Map<string, Catalog | undefined>();
  private readonly columnSets = new Map<Resource, ColumnSet>();

  constructor(private readonly project: Project) {
    this.homes = project.ask(dbtHomes, null);
  }

  catalog(folder: string): Catalog | undefined {
    if (!this.catalogs.has(folder)) {
      const home = this.homes.find((one) => one.folder === folder);
      const contents = home && contentsOf(this.project, folder);
      this.catalogs.set(folder, contents && catalogOf(home, contents));
    }
    return this.catalogs.get(folder);
  }

  /** The projects in which a reference from the project at `folder` is looked up, in order. */
  searched({ kind, owner }: Reference, folder: string): Catalog[] {
    if (kind === 'ref' && owner !== undefined) {
      const named = this.homes.filter(({ name }) => name === owner);
      const nearest =
        named.find((home) => home.folder === folder) ??
        maxBy(named, (home) => sharedDepth(home.folder, folder));
      return nearest ? [this.catalog(nearest.folder)].filter(isDefined) : [];
    }
    // A set visits what is added to it on the way, which brings in the packages of packages.
    const folders = new Set([folder]);
    for (const next of folders) for (const local of this.catalog(next)?.home.locals ?? []) folders.add(local);
    return [...folders].flatMap((next) => this.catalog(next) ?? []);
  }

  /** The models that a `ref()` may mean, even disabled ones. */
  candidates(reference: Reference, folder: string): Resource[] {
    const { name, version } = reference;
    return this.searched(reference, folder)
      .flatMap(({ tables }) => tables.get(name) ?? [])
      .filter(({ versionOf }) =>
        version === undefined ? (versionOf?.isLatest ?? true) : versionOf?.version === version,
      );
  }

  model(reference: Reference | null | undefined, folder: string): Resource | undefined {
    return reference?.kind === 'ref' ? this.candidates(reference, folder).find(isEnabled) : undefined;
  }

  source(reference: Reference, folder: string): Source | undefined {
    const name = `${reference.owner ?? ''}.${reference.name}`;
    return this.searched(reference, folder).flatMap(({ sources }) => sources.get(name) ?? [])[0];
  }

  /** The projects of the repository that install this one as a package. */
  installers({ home }: Catalog): Catalog[] {
    return this.homes
      .filter(({ locals }) => locals.includes(home.folder))
      .flatMap(({ folder }) => this.catalog(folder) ?? []);
  }

  columns(model: Resource | undefined): ColumnSet {
    if (!model) return UNKNOWN;
    for (const next of this.upstreamFirst(model)) {
      if (this.columnSets.has(next)) continue;
      // Models that read each other in a circle find this.
      this.columnSets.set(next, UNKNOWN);
      this.columnSets.set(next, columnSetOf(next, this));
    }
    return this.columnSets.get(model) ?? UNKNOWN;
  }

  /** The model after all that it reads, less those that are done. A chain may be too long to follow by recursion. */
  private upstreamFirst(model: Resource): Resource[] {
    const order: Resource[] = [];
    const seen = new Set<Resource>();
    const stack = [{ model, isExpanded: false }];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { model: next, isExpanded } = top;
      if (isExpanded) order.push(next);
      if (seen.has(next) || this.columnSets.has(next)) continue;
      seen.add(next);
      const upstream = next.references.flatMap((reference) => this.model(reference, next.home) ?? []);
      stack.push(
        { model: next, isExpanded: true },
        ...upstream.map((one) => ({ model: one, isExpanded: false })),
      );
    }
    return order;
  }
}
