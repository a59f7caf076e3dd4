import type { Formatter } from '../api/index.js';
import { formatCsv } from './csv.js';
import { formatGitlab } from './gitlab.js';
import { formatJunit } from './junit.js';
import { formatMarkdown } from './markdown/markdown.js';
import { printableJson } from './printable.js';
import { formatSarif } from './sarif/sarif.js';
import { formatText } from './text.js';
import { formatWorkflowCommands } from './workflow-commands.js';

/** All but `html`, which takes more than a report. */
export const FORMATTERS: Formatter[] = [
  { name: 'text', format: formatText },
  { name: 'json', format: printableJson },
  { name: 'sarif', format: formatSarif },
  { name: 'markdown', format: formatMarkdown },
  { name: 'csv', format: formatCsv },
  { name: 'junit', format: formatJunit },
  { name: 'gitlab', format: formatGitlab },
  { name: 'github', format: formatWorkflowCommands },
];

export const FORMAT_NAMES = [...FORMATTERS.map(({ name }) => name), 'html'];
