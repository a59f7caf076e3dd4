// The HTML format, given what a pure formatter cannot get for itself: its assets and, for a scan, the graph.
import type { Formatter, Report, RunOptions } from '../api/index.js';
import { readPageAssets } from '../bundle/assets.js';
import { pictureOf } from '../report/graph/picture.js';
import { formatHtml } from '../report/html/html.js';
import { inspect } from './run.js';

/** A check draws its blast radius. A scan has none, and draws everything. */
export async function pageFormatter(mode: Report['mode'], options: RunOptions): Promise<Formatter> {
  const picture =
    mode === 'scan' ? await inspect(options, ({ analysis }) => pictureOf(analysis.graph)) : undefined;
  return {
    name: 'html',
    format: (report, formatOptions) => formatHtml({ report, picture }, readPageAssets(), formatOptions),
  };
}
