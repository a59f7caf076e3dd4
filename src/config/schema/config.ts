import type * as z from 'zod/mini';
import { gateKeys } from './gate.js';
import { scopeKeys } from './scope.js';
import { stitchingKeys } from './stitching.js';
import { section } from './values.js';

/** `config.yaml`. Each topic brings its own keys. */
export const configSchema = section({ ...scopeKeys, ...gateKeys, ...stitchingKeys });

export type ConfigFile = z.infer<typeof configSchema>;
