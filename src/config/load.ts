import type { Notice, Overrides, SourceFile } from '../api/index.js';
import { isDefined } from '../model/collections.js';
import type { Config } from '../model/config.js';
import type { SettingsSource } from '../model/settings.js';
import { findSettings, folderInUse, JNKN_FOLDER, OWN_FOLDER } from './folder.js';
import type { SettingsName } from './folder.js';
import { resolveConfig, type Settings } from './resolve.js';

export interface LoadOptions {
  /** A config file that stands in for the folder's `config.yaml`. */
  file?: SourceFile;
  overrides?: Overrides;
  /** The ids that `gate.rules` may name. */
  ruleIds: string[];
  /** The codes that `gate.doubts` may name. */
  doubtCodes?: string[];
  /** The stitching rules that plugins bring. */
  linkRules?: string[];
  /** YYYY-MM-DD. The default is today, in UTC. */
  today?: string;
}

const NAMES: SettingsName[] = ['config', 'suppressions', 'feedback'];
const NO_SETTINGS: Settings = {
  file: {},
  layering: { layers: [], allowances: [], skips: [], uncovered: 'ignore' },
  conventions: [],
  suppressions: [],
  feedback: [],
  notices: [],
};

export async function loadConfig(
  source: SettingsSource,
  { file, overrides = {}, ruleIds, doubtCodes = [], linkRules = [], today = currentDay() }: LoadOptions,
): Promise<{ config: Config; notices: Notice[] }> {
  const folder = folderInUse(source);
  const files = {
    config: file ?? findSettings(source, folder, 'config'),
    suppressions: findSettings(source, folder, 'suppressions'),
    feedback: findSettings(source, folder, 'feedback'),
  };
  // Most runs have no file to validate, and need not pay for loading the validator.
  const settings = Object.values(files).some(isDefined)
    ? (await import('./read.js')).readSettings(files, { ruleIds, doubtCodes, linkRules })
    : NO_SETTINGS;
  const messages = [...settings.notices, ...(folder === OWN_FOLDER ? shadowedFiles(source) : [])];
  const config = resolveConfig(settings, overrides, today);
  return {
    config: { ...config, learning: { ...config.learning, file: findSettings(source, folder, 'learned') } },
    notices: messages.map((message) => ({ kind: 'config', message })),
  };
}

/** YYYY-MM-DD, in UTC. */
export function currentDay(): string {
  return new Date().toISOString().slice(0, 10);
}

/** A file that was left behind in a move from `.jnkn/` must not stop counting unnoticed. */
function shadowedFiles(source: SettingsSource): string[] {
  if (!source.hasFolder(JNKN_FOLDER)) return [];
  return NAMES.filter((name) => !findSettings(source, OWN_FOLDER, name))
    .map((name) => findSettings(source, JNKN_FOLDER, name))
    .filter(isDefined)
    .map(({ path }) => `${path} is not read, because ${OWN_FOLDER}/ exists. Move it there to use it.`);
}
