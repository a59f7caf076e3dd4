import { readFileSync } from 'node:fs';
import ASSETS from './assets.json' with { type: 'json' };
import { IS_BUNDLED } from './build.js';

/** Reads one of the WebAssembly files that ship beside the bundles. */
export function readAsset(name: keyof typeof ASSETS): Buffer<ArrayBuffer> {
  return readFileSync(new URL(IS_BUNDLED ? name : `../../node_modules/${ASSETS[name]}`, import.meta.url));
}

/** The script and style of the HTML report. They are built, so the source too takes them from `dist`. */
export function readPageAssets(): { script: string; style: string } {
  const read = (name: string): string =>
    readFileSync(new URL(IS_BUNDLED ? name : `../../dist/${name}`, import.meta.url), 'utf8');
  return { script: read('page.js'), style: read('page.css') };
}
