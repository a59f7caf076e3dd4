// How strongly each signal speaks for a pair, and how the signals add up to a confidence.
import type { GraphNode } from '../../api/index.js';
import type { StitchContext } from '../../judge/names/context.js';
import { scorePair } from '../../judge/names/match.js';
import type { Pair } from '../../judge/names/rule.js';
import { envVarToInfraRule } from '../../judge/names/rules/env-var-to-infra.js';
import { tokenize } from '../../judge/names/tokens.js';
import { groupBy, lookup, unique } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { isInScope, providersIn } from './examples.js';
import type { Learned } from './file.js';
import { leftOver, templateOf, type Ends } from './lessons.js';

export type Weights = Record<string, number>;
/** By signal, a strength from 0 to 1 and what it rests on. A signal with nothing to say is left out. */
export type Signals = Record<string, { strength: number; evidence: string }>;

/** A plugin's measure of how alike two names are in meaning. */
export interface Likeness {
  name: string;
  weight: number;
  of(provider: string, variable: string): number;
}

/** These are log-odds. With `bias`, a match of names alone links from a score of 0.5, as it does unaided. */
export const DEFAULT_WEIGHTS: Weights = {
  bias: -3,
  name: 6,
  pattern: 4,
  synonym: 4,
  history: 0,
  document: 0,
  anomaly: -1.5,
};

export function confidenceFrom(signals: Signals, weights: Weights): number {
  const odds = Object.entries(signals).reduce(
    (sum, [name, { strength }]) => sum + strength * (lookup(weights, name) ?? 0),
    weights.bias ?? 0,
  );
  return 1 / (1 + Math.exp(-odds));
}

/** One commit, seen through what was learned. */
export class Reader {
  private readonly byWord: Map<string, { node: GraphNode }[]>;
  private readonly byName: Map<string, GraphNode[]>;

  constructor(
    private readonly learned: Learned,
    private readonly context: StitchContext,
    private readonly likenesses: Likeness[],
  ) {
    const words = providersIn(context).flatMap((node) =>
      unique(tokenize(node.name)).map((word) => ({ word, node })),
    );
    this.byWord = groupBy(words, ({ word }) => word);
    this.byName = groupBy(providersIn(context), ({ name }) => name);
  }

  /** The providers in scope that any signal could speak for. */
  candidatesFor(target: GraphNode): GraphNode[] {
    const { synonyms, documents } = this.learned;
    const own = tokenize(target.name);
    const words = [
      ...own,
      ...synonyms.filter(({ variable }) => own.includes(variable)).map(({ provider }) => provider),
    ];
    const related = [
      ...words.flatMap((word) => this.byWord.get(word) ?? []).map(({ node }) => node),
      ...documents
        .filter(({ variable }) => variable === target.name)
        .flatMap(({ provider }) => this.byName.get(provider) ?? []),
    ];
    const all = this.likenesses.length > 0 ? providersIn(this.context) : unique(related);
    return all.filter((source) => isInScope({ source, target }, this.context));
  }

  signalsOf(pair: Pair): Signals {
    const { source, target } = pair;
    const names = { provider: source.name, variable: target.name };
    const pattern = entryFor(this.learned.patterns, templateOf(names));
    const synonym = entryFor(this.learned.synonyms, swapIn(names));
    const history = entryFor(this.learned.history, {
      provider: source.site.path,
      variable: target.site.path,
    });
    const document = entryFor(this.learned.documents, names);
    const all: [name: string, strength: number | undefined, evidence: string | undefined][] = [
      ['name', scorePair(pair, envVarToInfraRule, this.context).final, 'their names match'],
      [
        'pattern',
        1,
        pattern && `${pattern.examples} known pairs are named ${pattern.provider} and ${pattern.variable}`,
      ],
      [
        'synonym',
        1,
        synonym && `${synonym.examples} known pairs say ${synonym.provider} for ${synonym.variable}`,
      ],
      ['history', 1, history && `their files changed together in ${history.commits} commits`],
      ['document', 1, document && `${document.path} names both`],
      ['anomaly', 1, this.anomalyIn(pair)],
      ...this.likenesses.map((one): (typeof all)[number] => [
        one.name,
        one.of(source.name, target.name),
        'a plugin finds their names alike',
      ]),
    ];
    return Object.fromEntries(
      all.flatMap(([name, strength, evidence]) =>
        strength && evidence ? [[name, { strength, evidence }]] : [],
      ),
    );
  }

  /** How a link departs from where its neighbours lead, if it does. */
  anomalyIn({ source, target }: Pair): string | undefined {
    const [from, to] = [source, target].map(({ site }) => folderOf(site.path) || '.');
    const usual = this.learned.neighbours.filter(({ variable }) => variable === to);
    if (!usual[0] || usual.some(({ provider }) => provider === from)) return undefined;
    return `${usual[0].examples} known links of ${usual[0].variable} lead to ${usual[0].provider}, and this one does not`;
  }
}

function entryFor<Entry extends Ends>(entries: Entry[], ends: Ends | undefined): Entry | undefined {
  return (
    ends && entries.find(({ provider, variable }) => provider === ends.provider && variable === ends.variable)
  );
}

function swapIn(names: Ends): Ends | undefined {
  const { provider, variable } = leftOver(names);
  return provider.length === 1 && variable.length === 1
    ? { provider: provider.join(), variable: variable.join() }
    : undefined;
}
