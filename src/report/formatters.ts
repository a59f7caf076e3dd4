import type { Formatter } from '../model/report.js';

export const FORMATTERS: Formatter[] = [
  { name: 'json', format: (report) => `${JSON.stringify(report, null, 2)}\n` },
  { name: 'text', format: ({ findings }) => findings.map(({ message }) => `${message}\n`).join('') },
];
