// One file that holds its data, script and style, and that is not allowed to load anything else.
import { createHash } from 'node:crypto';
import type { FormatOptions } from '../../api/index.js';
import { escapeOf, printable } from '../printable.js';
import { pageDataOf, type Contents } from './contents.js';

/** The bundles of the `page` folder. */
export interface PageAssets {
  script: string;
  style: string;
}

export function formatHtml(contents: Contents, assets: PageAssets, options: FormatOptions = {}): string {
  const { script, style } = assets;
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<title>Stitchgate</title>',
    // Without an icon of its own, a page that is served makes the browser ask for one.
    '<link rel="icon" href="data:,">',
    `<style>${style}</style>`,
    '<body>',
    '<noscript>This page needs JavaScript. The text format holds the same findings.</noscript>',
    `<script type="application/json" id="data">${inertJson(pageDataOf(contents, options))}</script>`,
    `<script>${script}</script>`,
    '</html>',
    '',
  ].join('\n');
}

/** No text of the repository is ever markup: it travels here, and the script puts it in text nodes. */
function inertJson(data: unknown): string {
  const clean = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? printable(value) : value;
  return JSON.stringify(data, clean).replace(/</g, escapeOf);
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
