import { readFileSync } from 'node:fs';
import ASSETS from './assets.json' with { type: 'json' };
import { IS_BUNDLED } from './build.js';

/** Reads one of the WebAssembly files that ship beside the bundles. */
export function readAsset(name: keyof typeof ASSETS): Buffer<ArrayBuffer> {
  return readFileSync(new URL(IS_BUNDLED ? name : `../../node_modules/${ASSETS[name]}`, import.meta.url));
}
