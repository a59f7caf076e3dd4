import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { info } from '@actions/core';
import type { Report } from '../api/index.js';
import { messageOf } from '../model/errors.js';
import { printable } from '../report/printable.js';
import { formatSarif, MAX_RESULTS } from '../report/sarif/sarif.js';
import { describeApiFailure, type Api } from './api.js';
import { statusOf, withRetries } from './retry.js';

const MAX_GZIP_BYTES = 10_000_000;
/** The pauses before each look at an upload's status. */
const POLL_DELAYS_MS = [250, 1000, 4000, 10_000, 15_000];

export interface SarifUpload {
  sarif: string;
  commit: string;
  ref: string;
}

/** The log, with fewer results if that is what it takes for GitHub to accept it. */
export function uploadableSarif(report: Report, category: string, maxBytes = MAX_GZIP_BYTES): string {
  for (let maxResults = Math.min(report.findings.length, MAX_RESULTS); ; maxResults >>= 1) {
    const sarif = formatSarif(report, { category, maxResults, provenOnly: true });
    if (maxResults === 0 || gzipSync(sarif).length <= maxBytes) return sarif;
  }
}

/** Uploads a log and waits for it to be processed. Gives the errors that GitHub found in it. */
export async function uploadSarif(api: Api, { sarif, commit, ref }: SarifUpload): Promise<string[]> {
  const upload = { ...api.repository, commit_sha: commit, ref, sarif: gzipSync(sarif).toString('base64') };
  const { data } = await withRetries(() => api.octokit.rest.codeScanning.uploadSarif(upload));
  return data.id ? processingErrors(api, data.id) : [];
}

/** A 403 also means a missing permission. Only the message tells the two apart. */
export function isCodeScanningOff(error: unknown): boolean {
  return statusOf(error) === 403 && /(advanced|code) security|code scanning/i.test(messageOf(error));
}

async function processingErrors({ octokit, repository }: Api, id: string): Promise<string[]> {
  for (const delay of POLL_DELAYS_MS) {
    await sleep(delay);
    try {
      const { data } = await octokit.rest.codeScanning.getSarif({ ...repository, sarif_id: id });
      if (data.processing_status === 'complete') return [];
      if (data.processing_status === 'failed') {
        return data.errors?.length ? [...data.errors] : ['no reason given'];
      }
    } catch (error) {
      // An upload is not found until its processing starts.
      if (statusOf(error) === 404) continue;
      info(`The SARIF log was uploaded, but its status is unknown: ${printable(describeApiFailure(error))}.`);
      return [];
    }
  }
  info('The SARIF log was uploaded, and is still being processed.');
  return [];
}
