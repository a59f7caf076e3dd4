// What applying a change does to each thing that it alters.
import type { GraphNode, Impact, NodeId } from '../api/index.js';
import type { Analysis, Comparison } from '../model/analysis.js';
import { groupBy, unique } from '../model/collections.js';
import { withoutScope } from '../model/graph.js';
import { lazy } from '../model/lazy.js';
import { changedAttributes, type Resource } from '../model/resource.js';
import { differing, isSettingName, outlineOf, settingsOf, type Outline } from './attributes.js';

export type Effect = Pick<Impact, 'effect' | 'attributes'>;

/** Not `labels`, by which Kubernetes selects and proxies route. */
const COSMETIC = /^(?:tags|tags_all|description)$/i;
/** The keys below these are the user's own data, whatever they are called. */
const HAS_SETTINGS = new Set(['resource', 'data', 'module', 'variable', 'output', 'deployment']);
/** Where a setting stands by itself: `tags` in a module call, or in a tfvars file. */
const IS_SETTING = 'input';
const MOVED_FROM = /^moved \{\s+(?:to\b.*\n[ \t]*)?from *= *([\w.-]+)/gm;

export class Effects {
  private readonly outlines = new Map<string, Outline>();
  private readonly before: Map<NodeId, Resource[]>;
  private readonly now: Map<NodeId, Resource[]>;
  private readonly moved = lazy(() => movedAddresses(this.comparison));

  constructor(private readonly comparison: Comparison) {
    this.before = resourcesOnlyIn(comparison.base, comparison.head);
    this.now = resourcesOnlyIn(comparison.head, comparison.base);
  }

  /** They need not be in a changed file: a local's new value can replace a table. */
  replaced(): NodeId[] {
    return [...this.now.keys()].filter((id) => this.forcing(id).length > 0);
  }

  ofRemoved({ id }: GraphNode): Effect {
    const address = `${withoutScope(id).replace(/^infra:/, '')}.`;
    const isMoved = this.moved().some((from) => address.startsWith(`${from}.`));
    return isMoved ? { effect: 'update', attributes: ['address'] } : { effect: 'delete', attributes: [] };
  }

  /** Undefined where only its tags or its description changed. */
  ofChanged(node: GraphNode): Effect | undefined {
    if (node.type === IS_SETTING && COSMETIC.test(node.name)) return undefined;
    const forcing = this.forcing(node.id);
    const written = HAS_SETTINGS.has(node.type) ? this.edited(node) : [];
    const evaluated = this.pairs(node.id).flatMap(([was, is]) =>
      differing(settingsOf(was.settings), settingsOf(is.settings)),
    );
    const all = [...forcing, ...written, ...evaluated];
    if (all.length > 0 && all.every((name) => COSMETIC.test(name))) return undefined;
    // The platform's names for its settings stand in where the file cannot be outlined, as a template cannot.
    const attributes = unique([...forcing, ...(written.length + forcing.length > 0 ? written : evaluated)]);
    return {
      effect: forcing.length > 0 ? 'replace' : 'update',
      attributes: attributes.filter(isSettingName),
    };
  }

  private pairs(id: NodeId): [Resource, Resource][] {
    return (this.now.get(id) ?? []).flatMap((is): [Resource, Resource][] => {
      const was = this.before
        .get(id)
        ?.find((one) => one.variant === is.variant && one.address === is.address);
      return was ? [[was, is]] : [];
    });
  }

  private forcing(id: NodeId): string[] {
    return this.pairs(id)
      .flatMap(([was, is]) =>
        was.lifecycle && is.lifecycle ? changedAttributes(was.lifecycle, is.lifecycle) : [],
      )
      .map(({ attribute }) => attribute);
  }

  private edited({ id, site }: GraphNode): string[] {
    const former = this.comparison.base.graph.nodes.get(id)?.site;
    if (former?.path !== site.path) return [];
    const [was, is] = [
      this.outline('base', site.path)(former.line),
      this.outline('head', site.path)(site.line),
    ];
    return was && is ? differing(was, is) : [];
  }

  private outline(side: 'base' | 'head', path: string): Outline {
    const key = `${side} ${path}`;
    const outline = this.outlines.get(key) ?? outlineOf(path, this.comparison.versions(path)?.[side] ?? '');
    this.outlines.set(key, outline);
    return outline;
  }
}

/** A set that the change leaves alone is the same object at both commits. */
function resourcesOnlyIn(side: Analysis, other: Analysis): Map<NodeId, Resource[]> {
  const shared = new Set(other.sets);
  const resources = side.sets.flatMap((set) => (shared.has(set) ? [] : (set.resources ?? [])));
  return groupBy(resources, ({ id }) => id);
}

function movedAddresses({ changedPaths, versions }: Comparison): string[] {
  return [...changedPaths]
    .filter((path) => /\.(?:tf|tofu)$/.test(path))
    .flatMap((path) => [...(versions(path)?.head ?? '').matchAll(MOVED_FROM)].map(([, from = '']) => from));
}
