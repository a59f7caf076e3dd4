// Lays flags over the file, and the file over its preset and the defaults.
import type { Overrides } from '../api/index.js';
import type { Config, Convention, EnvFunction, Feedback, Stitching, Suppression } from '../model/config.js';
import { withContents } from '../model/globs.js';
import type { Layering } from '../model/layers.js';
import type { ConfigFile } from './schema/config.js';
import { STRATEGIES } from './strategies.js';

/** What the settings files say, once validated. */
export interface Settings {
  file: ConfigFile;
  layering: Layering;
  conventions: Convention[];
  suppressions: Suppression[];
  feedback: Feedback[];
  notices: string[];
}

const PRESETS = {
  conservative: { minConfidence: 0.7, minTokenOverlap: 3 },
  balanced: { minConfidence: 0.5, minTokenOverlap: 2 },
  exploratory: { minConfidence: 0.3, minTokenOverlap: 1 },
};

export function resolveConfig(
  { file, layering, conventions, suppressions, feedback }: Settings,
  flags: Overrides,
  today: string,
): Config {
  return {
    include: file.include ?? ['**'],
    exclude: file.exclude ?? [],
    gate: gateOf(file, flags),
    providedExternally: file.provided_externally ?? [],
    deployments: file.deployments ?? [],
    links: file.links ?? [],
    conventions,
    envFunctions: envFunctionsOf(file),
    layering: { ...layering, uncovered: flags.uncovered ?? layering.uncovered },
    stitching: stitchingOf(file, flags),
    overrides: (file.overrides ?? []).map(({ paths, gate, stitching }) => ({
      paths: paths.flatMap(withContents),
      gateConfidence: gate?.min_confidence,
      linkConfidence: stitching?.min_confidence,
    })),
    suppressions,
    feedback,
    learning: { weights: file.learning?.weights ?? {}, decay: file.learning?.decay ?? false },
    federation: federationOf(file),
    today,
  };
}

function envFunctionsOf({ env_functions: functions = [] }: ConfigFile): EnvFunction[] {
  return functions.map(({ name, argument = 1, default_argument: fallback, unset = 'raises' }) => ({
    name,
    nameAt: argument - 1,
    fallbackAt: fallback && fallback - 1,
    unset: unset === 'returns-nothing' ? undefined : unset,
  }));
}

function gateOf({ gate = {} }: ConfigFile, flags: Overrides): Config['gate'] {
  return {
    minConfidence: flags.minConfidence ?? gate.min_confidence ?? 0.8,
    failOn: flags.failOn ?? gate.fail_on ?? 'error',
    rules: Object.fromEntries(
      Object.entries(gate.rules ?? {}).map(([id, { level, min_confidence }]) => [
        id,
        { level, minConfidence: min_confidence },
      ]),
    ),
    doubtsOff: Object.keys(gate.doubts ?? {}),
    unchecked: gate.unchecked ?? 'report',
  };
}

function federationOf({ repo_name: name, repos = [], store }: ConfigFile): Config['federation'] {
  const { on_unreachable: onUnreachable = 'warn', timeout = 10 } = store ?? {};
  return { name, repos, store: { expected: store !== undefined, onUnreachable, timeoutMs: 1000 * timeout } };
}

function stitchingOf(file: ConfigFile, flags: Overrides): Stitching {
  const { preset = 'balanced', stitching = {}, confidence = {} } = file;
  const threshold = flags.linkConfidence ?? stitching.min_confidence ?? confidence.min_threshold;
  return {
    minConfidence: threshold ?? PRESETS[preset].minConfidence,
    minTokenOverlap: stitching.min_token_overlap ?? PRESETS[preset].minTokenOverlap,
    minTokenLength: stitching.min_token_length ?? 2,
    stopWords: lowerCased(stitching.stop_words),
    commonTokens: lowerCased(confidence.common_tokens),
    signalWeights: { ...strategyWeights(stitching.strategy_weights), ...confidence.signal_weights },
    penaltyMultipliers: { ...confidence.penalty_multipliers },
    rules: Object.fromEntries(
      Object.entries(stitching.rules ?? {}).flatMap(([name, { min_confidence }]) =>
        min_confidence === undefined ? [] : [[name, { minConfidence: min_confidence }]],
      ),
    ),
  };
}

function strategyWeights(weights: Partial<Record<string, number>> = {}): Record<string, number> {
  return Object.fromEntries(
    Object.entries(STRATEGIES).flatMap(([strategy, signal]) => {
      const weight = weights[strategy];
      return weight === undefined ? [] : [[signal, weight]];
    }),
  );
}

function lowerCased(tokens: string[] = []): string[] {
  return tokens.map((token) => token.toLowerCase());
}
