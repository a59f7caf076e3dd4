// Validates the settings files. Loaded on demand, and the validator with it.
import type { SourceFile } from '../api/index.js';
import { UsageError } from '../model/errors.js';
import { suggestChoice } from './choices.js';
import { readConventions } from './conventions.js';
import { readFeedback } from './feedback.js';
import { isJnknFile, type SettingsName } from './folder.js';
import { readLayering } from './layers.js';
import type { Settings } from './resolve.js';
import { configSchema, type ConfigFile } from './schema/config.js';
import { STITCHING_RULES } from './schema/stitching.js';
import { readSuppressions, suppressionsOf } from './suppressions.js';
import { requireRule, validate, type Validated } from './validate.js';
import { parseYamlFile, type YamlFile } from './yaml-file.js';

/** What the files may name, which depends on what takes part in the run. */
interface Names {
  ruleIds: string[];
  doubtCodes: string[];
  linkRules: string[];
}

export function readSettings(files: Partial<Record<SettingsName, SourceFile>>, names: Names): Settings {
  const open = (name: SettingsName): YamlFile => parseYamlFile(files[name] ?? { path: name, text: '' });
  const file = open('config');
  const config = readConfig(file, names);
  const suppressions = readSuppressions(open('suppressions'), [...names.ruleIds, ...names.linkRules]);
  const feedback = readFeedback(open('feedback'));
  return {
    file: config.value,
    layering: readLayering(file, config.value),
    conventions: readConventions(file, config.value),
    suppressions: suppressions.value.flatMap(suppressionsOf),
    feedback: feedback.value,
    notices: [config, suppressions, feedback].flatMap(({ notices }) => notices),
  };
}

function readConfig(file: YamlFile, { ruleIds, doubtCodes, linkRules }: Names): Validated<ConfigFile> {
  const config = validate(file, configSchema);
  for (const id of Object.keys(config.value.gate?.rules ?? {})) {
    requireRule(file, ['gate', 'rules', id], id, ruleIds);
  }
  for (const code of Object.keys(config.value.gate?.doubts ?? {})) {
    if (doubtCodes.includes(code)) continue;
    const place = file.placeOf(['gate', 'doubts', code]);
    throw new UsageError(`${place}: unknown doubt \`${code}\`.`, suggestChoice(code, doubtCodes));
  }
  const known = [...Object.keys(STITCHING_RULES), ...linkRules];
  for (const name of Object.keys(config.value.stitching?.rules ?? {})) {
    if (!isJnknFile(file.path)) requireRule(file, ['stitching', 'rules', name], name, known);
    else if (!known.includes(name)) {
      config.notices.push(`${file.path} names a rule that Stitchgate does not have: ${name}.`);
    }
  }
  return config;
}
