import { posix, resolve } from 'node:path';
import { getInput } from '@actions/core';
import type { CheckOptions, Overrides } from '../api/index.js';
import { UsageError } from '../model/errors.js';

/** The Action's inputs, checked, with absolute paths. */
export interface Inputs extends Pick<CheckOptions, 'base' | 'config' | 'configFrom' | 'plan' | 'manifest'> {
  token?: string;
  repo: string;
  overrides: Overrides;
  comment: boolean;
  suggest: boolean;
  showLow: boolean;
  uploadSarif: boolean;
  sarifFile?: string;
  htmlFile?: string;
  format?: string;
  reportFile?: string;
  category: string;
  cache: boolean;
  publish: boolean;
  timeoutMs: number;
}

export const DEFAULT_CATEGORY = 'stitchgate';
const DEFAULT_TIMEOUT_SECONDS = 20;
const MAX_CATEGORY_LENGTH = 200;

export function readInputs(workspace: string): Inputs {
  const repo = resolve(workspace, text('path') ?? '.');
  return {
    token: text('github-token'),
    repo,
    base: ref('base'),
    config: file('config', repo),
    configFrom: choice('config-from', ['head', 'base']),
    plan: file('plan', repo),
    manifest: file('manifest', repo),
    overrides: {
      failOn: choice('fail-on', ['error', 'warning', 'never']),
      minConfidence: number('min-confidence', 0, 1),
      linkConfidence: number('link-confidence', 0, 1),
    },
    comment: flag('comment') ?? true,
    suggest: flag('suggest') ?? false,
    showLow: flag('show-low') ?? false,
    uploadSarif: flag('upload-sarif') ?? true,
    sarifFile: file('sarif-file', workspace),
    htmlFile: file('html-file', workspace),
    format: text('format'),
    reportFile: file('report-file', workspace),
    category: category(),
    cache: flag('cache') ?? true,
    publish: flag('publish') ?? true,
    timeoutMs: Math.round(1000 * (number('timeout', 0.1, 600) ?? DEFAULT_TIMEOUT_SECONDS)),
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function file(name: string, folder: string): string | undefined {
  const path = text(name);
  return path && resolve(folder, path);
}

function choice<const Choice extends string>(name: string, choices: Choice[]): Choice | undefined {
  const value = text(name)?.toLowerCase();
  const chosen = choices.find((one) => one === value);
  if (value === undefined || chosen) return chosen;
  throw invalid(name, `one of ${choices.join(', ')}`);
}

function flag(name: string): boolean | undefined {
  const value = choice(name, ['true', 'false']);
  return value && value === 'true';
}

function number(name: string, min: number, max: number): number | undefined {
  if (text(name) === undefined) return undefined;
  const value = Number(text(name));
  if (value >= min && value <= max) return value;
  throw invalid(name, `a number from ${min} to ${max}`);
}

/** It goes to `git fetch`, where it must be neither an option nor a refspec that writes a ref. */
function ref(name: string): string | undefined {
  const value = text(name);
  if (value && /^[-+^]|[\s:*]/.test(value)) throw invalid(name, 'a branch, a tag or a commit id');
  return value;
}

/** Two configurations in one repository get a comment each without being told to. */
function category(): string {
  const implied = posix.join(DEFAULT_CATEGORY, text('path') ?? '', text('config') ?? '');
  const value = (text('category') ?? implied).replace(/(?<!\/)\/+$/, '');
  if (value && value.length <= MAX_CATEGORY_LENGTH) return value;
  throw invalid('category', `a name of at most ${MAX_CATEGORY_LENGTH} characters`);
}

function invalid(name: string, expected: string): UsageError {
  return new UsageError(`The input \`${name}\` cannot be \`${getInput(name)}\`.`, `Set it to ${expected}.`);
}
