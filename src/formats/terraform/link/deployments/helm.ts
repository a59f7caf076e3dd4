import { setting } from '../evaluate/access.js';
import { callIn } from '../evaluate/computed.js';
import { decode } from '../evaluate/functions/files.js';
import { asList, asMap, merge } from '../evaluate/union.js';
import { textOf, type Value } from '../evaluate/value.js';
import { fromMapOrPairs, opening, variable, type Environment } from './environment.js';
import { blocksIn, firstSetting, patternOf, type WorkloadType } from './workload.js';

const CHART_VARIABLES = /^(env|envs|environment|env_?vars|extra_?envs?|extra_?env_?vars)$/i;

/** The chart is not rendered, so only the usual keys of its values are read, and it may always set more. */
export const helmRelease: WorkloadType = {
  platform: 'kubernetes',
  noun: 'Helm release',
  read(resource) {
    const { body } = resource;
    const documents = asList(setting(body, 'values')).items.map((text) => decode(text, callIn(resource)));
    const overrides = ['set', 'set_sensitive'].flatMap((name) => blocksIn(setting(body, name)));
    const environment = [...documents.flatMap(variablesInValues), ...overrides.flatMap(variableInOverride)];
    const imageOverride = overrides.find((override) =>
      /^image(\.repository)?$/.test(textOf(setting(override, 'name')) ?? ''),
    );
    const image = imageOverride
      ? setting(imageOverride, 'value')
      : firstSetting(merge(documents, body.site), 'image.repository', 'image');
    if (environment.length === 0) return [];
    environment.push(opening(body, 'the chart may set further variables'));
    return [{ environment, runs: { image: patternOf(image) }, names: [setting(body, 'name')] }];
  },
};

function variablesInValues(values: Value): Environment[] {
  return [...asMap(values).entries]
    .filter(([name]) => CHART_VARIABLES.test(name))
    .map(([, entry]) => entry.value())
    .flatMap(fromMapOrPairs);
}

/** `env.NAME`, or `env[0].name` with the name as its value. */
function variableInOverride(override: Value): Environment[] {
  const [path, value] = [setting(override, 'name'), setting(override, 'value')];
  const [, key = '', position, member = ''] = /^(\w+)(\[\d+\])?\.(\w+)$/.exec(textOf(path) ?? '') ?? [];
  if (!CHART_VARIABLES.test(key) || path.kind !== 'known') return [];
  if (position === undefined) return [variable({ ...path, value: member }, value)];
  return member === 'name' ? [variable(value, override)] : [];
}
