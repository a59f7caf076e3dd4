// Validates the settings files. Loaded on demand, and the validator with it.
import type { SourceFile } from '../model/project.js';
import { readFeedback } from './feedback.js';
import type { SettingsName } from './folder.js';
import type { Settings } from './resolve.js';
import { configSchema, type ConfigFile } from './schema/config.js';
import { readSuppressions, suppressionsOf } from './suppressions.js';
import { requireRule, validate, type Validated } from './validate.js';
import { parseYamlFile, type YamlFile } from './yaml-file.js';

export function readSettings(files: Partial<Record<SettingsName, SourceFile>>, ruleIds: string[]): Settings {
  const open = (name: SettingsName): YamlFile => parseYamlFile(files[name] ?? { path: name, text: '' });
  const config = readConfig(open('config'), ruleIds);
  const suppressions = readSuppressions(open('suppressions'), ruleIds);
  const feedback = readFeedback(open('feedback'));
  return {
    file: config.value,
    suppressions: suppressions.value.flatMap(suppressionsOf),
    feedback: feedback.value,
    notices: [config, suppressions, feedback].flatMap(({ notices }) => notices),
  };
}

function readConfig(file: YamlFile, ruleIds: string[]): Validated<ConfigFile> {
  const config = validate(file, configSchema);
  for (const id of Object.keys(config.value.gate?.rules ?? {})) {
    requireRule(file, ['gate', 'rules', id], id, ruleIds);
  }
  return config;
}
