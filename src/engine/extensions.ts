// Adds what the config and the plugins bring to the built-ins. Loaded only for a run that has any of it.
import { readBaseline } from '../layers/baseline.js';
import { layersCheck } from '../layers/check.js';
import { COLLECTOR_TYPES, compileLayers } from '../layers/collectors.js';
import type { Config } from '../model/config.js';
import type { SettingsSource } from '../model/settings.js';
import type { RunOptions } from './options.js';
import { BUILT_IN, type Registry } from './registry.js';

export function extend(
  given: Config,
  source: SettingsSource,
  { withoutBaseline }: RunOptions,
): { config: Config; registry: Registry } {
  const layers = compileLayers(given.layering.layers, COLLECTOR_TYPES);
  const baseline = withoutBaseline ? [] : readBaseline(source, undefined);
  return {
    config: { ...given, layering: { ...given.layering, skips: [...given.layering.skips, ...baseline] } },
    registry: { ...BUILT_IN, layers, checks: [...BUILT_IN.checks, layersCheck(layers)] },
  };
}
