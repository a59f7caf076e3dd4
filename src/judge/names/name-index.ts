import type { GraphNode } from '../../api/index.js';
import { groupBy, unique } from '../../model/collections.js';
import { lazy } from '../../model/lazy.js';
import { ancestorsOf, folderOf } from '../../model/paths.js';
import type { StitchContext } from './context.js';

/** A token that more names than this share in one scope cannot tell them apart, so it is not followed. */
const MAX_NAMES_PER_TOKEN = 50;

interface Shelf {
  byName: Map<string, GraphNode[]>;
  /** From a token to the normalised names that hold it. */
  byToken: () => Map<string, Set<string>>;
}

/** Finds the providers in a consumer's scope whose names are like its own, without looking at the others. */
export class NameIndex {
  private readonly byScope: Map<string, GraphNode[]>;
  private readonly shelves = new Map<string, Shelf>();

  constructor(
    providers: GraphNode[],
    private readonly context: StitchContext,
  ) {
    this.byScope = groupBy(providers, ({ site }) => context.scopes.of(site.path).folder);
  }

  withSameName(consumer: GraphNode): GraphNode[] {
    const { normalized } = this.context.vocabulary.parse(consumer.name);
    return this.shelvesFor(consumer).flatMap(({ byName }) => byName.get(normalized) ?? []);
  }

  /** Those with another name that shares a token. */
  withSimilarName(consumer: GraphNode): GraphNode[] {
    const { normalized, significant } = this.context.vocabulary.parse(consumer.name);
    return this.shelvesFor(consumer).flatMap(({ byName, byToken }) => {
      const names = [...significant].flatMap((token) => {
        const holders = byToken().get(token);
        return holders && holders.size <= MAX_NAMES_PER_TOKEN ? [...holders] : [];
      });
      return unique(names).flatMap((name) => (name === normalized ? [] : (byName.get(name) ?? [])));
    });
  }

  private shelvesFor({ site }: GraphNode): Shelf[] {
    return ancestorsOf(folderOf(site.path)).flatMap((folder) => {
      const providers = this.byScope.get(folder);
      if (!providers) return [];
      const shelf = this.shelves.get(folder) ?? this.shelve(providers);
      this.shelves.set(folder, shelf);
      return [shelf];
    });
  }

  private shelve(providers: GraphNode[]): Shelf {
    const { vocabulary } = this.context;
    return {
      byName: groupBy(providers, ({ name }) => vocabulary.parse(name).normalized),
      byToken: lazy(() => this.namesByToken(providers)),
    };
  }

  private namesByToken(providers: GraphNode[]): Map<string, Set<string>> {
    const byToken = new Map<string, Set<string>>();
    for (const { name } of providers) {
      const { normalized, significant } = this.context.vocabulary.parse(name);
      for (const token of significant) {
        byToken.set(token, (byToken.get(token) ?? new Set<string>()).add(normalized));
      }
    }
    return byToken;
  }
}
