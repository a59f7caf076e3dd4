import type { Config, Overrides } from '../model/config.js';
import type { Notice } from '../model/report.js';

/** Where the settings are read from: the work tree or a commit. */
export interface SettingsSource {
  hasFolder(path: string): boolean;
  /** The decoded text of a file, or undefined where there is none. */
  read(path: string): string | undefined;
}

export interface LoadOptions {
  /** A config file that stands in for the folder's `config.yaml`. */
  file?: { path: string; text: string };
  overrides?: Overrides;
  /** The ids that `gate.rules` may name. */
  ruleIds: string[];
}

/** The folders that may hold the settings. The first one present is used. */
export const SETTINGS_FOLDERS = ['.stitchgate', '.jnkn'];

export function loadConfig(
  _source: SettingsSource,
  { overrides }: LoadOptions,
): Promise<{ config: Config; notices: Notice[] }> {
  const config: Config = {
    include: ['**'],
    exclude: [],
    gate: { minConfidence: overrides?.minConfidence ?? 0.8, failOn: overrides?.failOn ?? 'error', rules: {} },
    providedExternally: [],
    deployments: [],
    links: [],
    stitching: {
      minConfidence: 0.5,
      minTokenOverlap: 2,
      minTokenLength: 2,
      stopWords: [],
      commonTokens: [],
      signalWeights: {},
      penaltyMultipliers: {},
      rules: {},
    },
    overrides: [],
    suppressions: [],
    feedback: [],
  };
  return Promise.resolve({ config, notices: [] });
}
