// Puts a report everywhere that it belongs, starting with the places that need no permission.
import { join } from 'node:path';
import { error, info, notice, setOutput, summary, warning } from '@actions/core';
import type { FormatOptions, Report } from '../api/index.js';
import { writeOutputFile } from '../engine/output-file.js';
import { messageOf } from '../model/errors.js';
import { annotationsOf } from '../report/annotations.js';
import { formatMarkdown } from '../report/markdown/markdown.js';
import { encodePath, printable, printableJson } from '../report/printable.js';
import { countAt } from '../report/selection.js';
import { formatText } from '../report/text.js';
import type { Job, Outcome } from './analysis.js';
import { uploadableSarif } from './code-scanning.js';
import { commentOn } from './comment.js';
import type { Context } from './context.js';
import { deliver } from './delivery.js';
import { DEFAULT_CATEGORY } from './inputs.js';

/** The runner drops a summary of more than 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const ANNOTATE = { error, warning, notice };

export async function publish(job: Job, outcome: Outcome): Promise<void> {
  const { context, inputs, scratch } = job;
  const { category, showLow } = inputs;
  const { report, formatter, page } = outcome;
  const options: FormatOptions = {
    showLow,
    category: category === DEFAULT_CATEGORY ? undefined : category,
    linkTo: linker(context, report),
  };
  info(formatText(report, { showLow }));
  for (const { level, message, properties } of annotationsOf(report)) ANNOTATE[level](message, properties);
  await writeSummary(formatMarkdown(report, { ...options, maxBytes: MAX_SUMMARY_BYTES }));

  const sarif = uploadableSarif(outcome.alerts, category);
  setOutput('sarif-file', writeReport(inputs.sarifFile ?? join(scratch, 'results.sarif'), sarif));
  setOutput('json-file', writeReport(join(scratch, 'report.json'), printableJson(report)));
  if (page && inputs.htmlFile) {
    setOutput('html-file', writeReport(inputs.htmlFile, page.format(report, options)));
  }
  if (formatter) {
    const path = inputs.reportFile ?? join(scratch, 'report.txt');
    setOutput('report-file', writeReport(path, formatter.format(report, options)));
  }
  setOutput('verdict', report.verdict);
  setOutput('complete', report.coverage.complete);
  setOutput('errors', countAt('error', report));
  setOutput('warnings', countAt('warning', report));

  const problems = await deliver(job, outcome, { sarif, comment: commentOn(report, category, options) });
  for (const problem of problems) warning(printable(problem), { title: 'Stitchgate' });
}

/** The log says the same, so a runner without summaries loses nothing. */
export async function writeSummary(markdown: string): Promise<void> {
  try {
    await summary.emptyBuffer().addRaw(markdown).write();
  } catch (failure) {
    info(printable(`The job summary was not written: ${messageOf(failure)}`));
  }
}

function linker({ serverUrl, repository }: Context, { commits }: Report): FormatOptions['linkTo'] {
  const blobs = `${serverUrl}/${repository.owner}/${repository.repo}/blob`;
  return ({ path, line, side }) =>
    `${blobs}/${commits[side ?? 'head'] ?? 'HEAD'}/${encodePath(path)}#L${line}`;
}

function writeReport(path: string, text: string): string {
  writeOutputFile(path, text, 'Choose another `sarif-file`, `html-file` or `report-file`.');
  return path;
}
