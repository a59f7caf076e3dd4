import type * as z from 'zod/mini';
import { extensionKeys } from './extensions.js';
import { federationKeys } from './federation.js';
import { gateKeys } from './gate.js';
import { layerKeys } from './layers.js';
import { scopeKeys } from './scope.js';
import { stitchingKeys } from './stitching.js';
import { section } from './values.js';

/** `config.yaml`. Each topic brings its own keys. */
export const configSchema = section({
  ...scopeKeys,
  ...gateKeys,
  ...stitchingKeys,
  ...federationKeys,
  ...layerKeys,
  ...extensionKeys,
});

export type ConfigFile = z.infer<typeof configSchema>;
