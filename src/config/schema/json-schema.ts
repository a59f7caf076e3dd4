// The JSON schemas that editors use, made from the validators so that the two cannot drift apart.
import * as z from 'zod/mini';
import type { SettingsName } from '../folder.js';
import { configSchema } from './config.js';
import { feedbackSchema } from './feedback.js';
import { suppressionsSchema } from './suppressions.js';

const VALIDATORS: Record<SettingsName, z.ZodMiniType> = {
  config: configSchema,
  suppressions: suppressionsSchema,
  feedback: feedbackSchema,
};

/** By the name of the settings file. Draft 7 is the one that editors support best. */
export function jsonSchemas(): Record<string, object> {
  return Object.fromEntries(
    Object.entries(VALIDATORS).map(([name, validator]) => [
      name,
      { title: `Stitchgate ${name}.yaml`, ...z.toJSONSchema(validator, { target: 'draft-7' }) },
    ]),
  );
}
