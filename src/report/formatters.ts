import type { Formatter } from '../model/report.js';
import { formatMarkdown } from './markdown/markdown.js';
import { printableJson } from './printable.js';
import { formatSarif } from './sarif/sarif.js';
import { formatText } from './text.js';

export const FORMATTERS: Formatter[] = [
  { name: 'text', format: formatText },
  { name: 'json', format: printableJson },
  { name: 'sarif', format: formatSarif },
  { name: 'markdown', format: formatMarkdown },
];
