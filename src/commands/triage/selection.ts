// Turns what a user typed into nodes of the graph.
import type { Graph, GraphNode, NodeId } from '../../api/index.js';
import { nodeFinder, type NodeFinder } from '../../judge/names/node-finder.js';
import { compareText, groupBy, lookup, type NonEmpty } from '../../model/collections.js';
import { UsageError } from '../../model/errors.js';
import { fileId, withoutScope } from '../../model/graph.js';
import { spellingsOf } from '../../model/id-pattern.js';
import { formatSite } from '../../model/site.js';
import { similarity } from '../../model/spelling.js';
import { idShortener } from '../../model/traversal.js';

const LISTED_CANDIDATES = 10;
const LISTED_NEAREST = 3;
/** As kubectl shortens them. */
const KINDS = { svc: 'service', cm: 'configmap', deploy: 'deployment', sts: 'statefulset', ds: 'daemonset' };

export interface Selection {
  /** The shortest id that stands for all of `nodes`. */
  id: string;
  nodes: NonEmpty<GraphNode>;
}

export class Selector {
  readonly shorten: (id: NodeId) => string;
  private readonly find: NodeFinder;
  private readonly nodes: GraphNode[];

  constructor(graph: Graph) {
    this.nodes = [...graph.nodes.values()];
    this.find = nodeFinder(this.nodes);
    this.shorten = idShortener(graph);
  }

  /** `text` is an id, a short form, a bare name, a pattern, or a file, which stands for all that it defines. */
  select(text: string): Selection {
    const inFile = this.selectFile(text.replace(/^(file:\/\/|\.\/)/, ''));
    if (inFile) return inFile;
    const [first, ...others] = this.matching(text);
    if (!first) throw this.unknown(text);
    const nodes: NonEmpty<GraphNode> = [first, ...others];
    if (/[*?]/.test(text)) return { id: text, nodes };
    if (others.length === 0) return { id: this.shorten(first.id), nodes };
    if (groupBy(nodes, identityOf).size > 1) throw this.ambiguous(text, nodes);
    return { id: withoutScope(first.id), nodes };
  }

  /** The same, but a module stands for all that it holds, and a name for everything that bears it. */
  selectAll(text: string): Selection {
    const address = `${withoutKeys(text.replace(/^infra:/, ''))}.`;
    const inModule = /^(?:module\.[\w-]+\.)+$/.test(address)
      ? this.nodes.filter(({ id }) => `${addressOf(id)}.`.startsWith(address))
      : [];
    const [first, ...others] = inModule.length > 0 ? inModule : this.matching(text);
    const isAsTyped =
      inModule.length > 0 || (others.length > 0 && !/[:*?]/.test(text) && !this.selectFile(text));
    return first && isAsTyped ? { id: text, nodes: [first, ...others] } : this.select(text);
  }

  private matching(text: string): GraphNode[] {
    const byId = this.find(text);
    if (byId.length > 0) return byId;
    const address = withoutKeys(text).replace(
      /^\w+(?=\/)/,
      (kind) => lookup(KINDS, kind) ?? kind.toLowerCase(),
    );
    const byAddress = this.nodes.filter(
      ({ id }) => `.${addressOf(id)}`.endsWith(`.${address}`) && /[./]/.test(address),
    );
    return byAddress.length > 0 ? byAddress : this.nodes.filter(({ name }) => name === text);
  }

  private selectFile(path: string): Selection | undefined {
    const inFile = this.nodes.filter(({ site }) => site.path === path);
    // A variable that is only read there is not defined there.
    const [first, ...others] = inFile.filter(({ type, parent }) => type !== 'env' || parent !== undefined);
    return first && { id: fileId(path), nodes: [first, ...others] };
  }

  private ambiguous(text: string, nodes: GraphNode[]): UsageError {
    const lines = nodes.map(({ id, site }) => `${this.shorten(id)} (${formatSite(site)})`).sort(compareText);
    const more = lines.length > LISTED_CANDIDATES ? `, and ${lines.length - LISTED_CANDIDATES} more` : '';
    return new UsageError(
      `\`${text}\` stands for ${nodes.length} things.`,
      `Give one of ${lines.slice(0, LISTED_CANDIDATES).join(', ')}${more}; or end it with \`@*\` for all.`,
    );
  }

  private unknown(text: string): UsageError {
    const choices = this.nodes.flatMap(({ id, type, name, site }) => [
      { choice: type === 'file' ? site.path : withoutScope(id), spellings: [name, ...spellingsOf(id)] },
      { choice: site.path, spellings: [site.path] },
    ]);
    const nearest = [...groupBy(choices, ({ choice }) => choice).values()]
      .map(([{ choice, spellings }]) => ({
        choice,
        likeness: Math.max(...spellings.map((spelling) => similarity(text, spelling))),
      }))
      .sort((a, b) => b.likeness - a.likeness || compareText(a.choice, b.choice))
      .map(({ choice }) => choice);
    return new UsageError(
      `Nothing that was analysed is called \`${text}\`.`,
      nearest.length > 0
        ? `The nearest are ${nearest.slice(0, LISTED_NEAREST).join(', ')}. For something that a change removes, add --head with its base.`
        : 'No infrastructure and no read of a variable was found. `stitchgate stats` shows what was analysed.',
    );
  }
}

/** A variable is one thing wherever it is read, and a definition is one thing in every set that uses it. */
function identityOf({ id, type, site }: GraphNode): string {
  return type === 'env' ? withoutScope(id) : `${withoutScope(id)} ${formatSite(site)}`;
}

/** What its own tool calls it: `module.db.aws_db_instance.main`, or `service/api`. */
function addressOf(id: NodeId): string {
  const calls = id.startsWith('infra:')
    ? /:(module\.[^:]*)$/.exec(id.slice(withoutScope(id).length))?.[1]
    : undefined;
  const own = withoutScope(id).replace(/^[\w-]+:/, '');
  return calls === undefined ? own : `${calls}.${own}`;
}

/** All the instances of a block are one node. */
function withoutKeys(address: string): string {
  return address.replace(/\[[^[\]]*\]/g, '');
}
