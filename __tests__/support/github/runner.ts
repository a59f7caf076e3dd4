// Plays the runner: checks out as actions/checkout does, and runs the bundled Action as a process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from '@jest/globals';
import { parse } from 'yaml';
import { DIST } from '../cli.js';
import {
  applyEdits,
  commitFiles,
  createRepository,
  git,
  tempFolder,
  type Edits,
  type Files,
} from '../repository.js';
import { Api, TOKEN } from './api.js';

export const MANIFEST = parse(readFileSync(join(DIST, '../action.yml'), 'utf8'));

export const PROJECT: Files = {
  'README.md': 'A shop.\n',
  'infra/variables.tf': 'variable "region" {\n  default = "north"\n}\n',
  'infra/outputs.tf': 'output "where" {\n  value = var.region\n}\n',
};
export const BREAK: Edits = { 'infra/variables.tf': ['"region"', '"regions"'] };
export const HARMLESS: Edits = { 'README.md': 'A fine shop.\n' };

export interface Event {
  name: string;
  sha: string;
  ref: string;
  payload: Record<string, unknown>;
}

export interface Step {
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  /** The default is a depth-1 checkout of the event's commit. */
  workspace?: string;
  node?: string;
}

/** A repository on a stand-in GitHub. */
export class Hub {
  readonly origin: string;
  readonly api = new Api();
  /** As on a runner, it is empty for each job and always at the same path. */
  private readonly temp = tempFolder();

  private constructor(private readonly files: Files) {
    this.origin = createRepository(files);
    git(this.origin, 'config', 'uploadpack.allowFilter', 'true');
  }

  static async start(files = PROJECT) {
    const hub = new Hub(files);
    await hub.api.start();
    return hub;
  }

  /** Commits the first files, with these edits, on top of `parent`. */
  commit(branch: string, edits: Edits, parent = 'main') {
    commitFiles(this.origin, branch, applyEdits(this.files, edits), this.sha(parent));
    return this.sha(branch);
  }

  sha(ref: string) {
    return git(this.origin, 'rev-parse', ref);
  }

  /** Opens pull request 7, or pushes to it. With `meanwhile`, main moves on and the payload's base lags. */
  pullRequest(edits: Edits, meanwhile?: Edits): Event {
    const base = this.sha('main');
    const head = this.commit('change', edits);
    if (meanwhile) this.commit('main', meanwhile);
    const tree = git(this.origin, 'merge-tree', '--write-tree', 'main', 'change');
    const sha = git(this.origin, 'commit-tree', tree, '-p', 'main', '-p', 'change', '-m', 'Merge');
    git(this.origin, 'update-ref', 'refs/pull/7/merge', sha);
    this.api.pullRequestHead = head;
    const pullRequest = { number: 7, state: 'open', base: { sha: base }, head: { sha: head } };
    return { name: 'pull_request', sha, ref: 'refs/pull/7/merge', payload: { pull_request: pullRequest } };
  }

  /** An event about the tip of a branch. */
  event(name: string, branch = 'main', payload = {}): Event {
    return { name, sha: this.sha(branch), ref: `refs/heads/${branch}`, payload };
  }

  /** Gives the workspace. */
  checkout(sha: string, { folder = '.', fetch = ['--depth=1'], sparse = '' } = {}) {
    const workspace = tempFolder();
    const repo = join(workspace, folder);
    mkdirSync(repo, { recursive: true });
    git(repo, 'init', '--quiet', '--template=');
    git(repo, 'remote', 'add', 'origin', `file://${this.origin}`);
    git(repo, 'fetch', '--quiet', '--no-tags', ...fetch, 'origin', sha);
    if (sparse) git(repo, 'sparse-checkout', 'set', sparse);
    git(repo, 'checkout', '--quiet', '--detach', sha);
    return workspace;
  }

  async run(
    event: Event,
    { inputs, env, workspace = this.checkout(event.sha), node = process.execPath }: Step = {},
  ) {
    const file = (name: string) => join(this.temp, name);
    rmSync(this.temp, { recursive: true });
    mkdirSync(this.temp);
    for (const name of ['output', 'summary']) writeFileSync(file(name), '');
    writeFileSync(
      file('event'),
      JSON.stringify({ repository: { default_branch: 'main' }, ...event.payload }),
    );
    const child = spawn(node, [join(DIST, '..', MANIFEST.runs.main)], {
      cwd: workspace,
      // Nothing is inherited that could lead anywhere but to the stand-ins.
      env: {
        PATH: process.env.PATH,
        HOME: this.temp,
        RUNNER_TEMP: this.temp,
        GITHUB_WORKSPACE: workspace,
        GITHUB_REPOSITORY: 'acme/shop',
        GITHUB_SERVER_URL: new URL(this.api.url).origin,
        GITHUB_API_URL: this.api.url,
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: file('event'),
        GITHUB_SHA: event.sha,
        GITHUB_REF: event.ref,
        GITHUB_OUTPUT: file('output'),
        GITHUB_STEP_SUMMARY: file('summary'),
        ...inputVariables({ 'github-token': TOKEN, ...inputs }),
        ...env,
      },
    });
    const [log, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    expect({ stderr, violations: this.api.violations }).toEqual({ stderr: '', violations: [] });
    expect(log).not.toContain(TOKEN);
    const outputs = outputsIn(readFileSync(file('output'), 'utf8'));
    const commands = (name: string) =>
      log.split('\n').filter((line) => line.trimStart().startsWith(`::${name}`));
    return {
      status,
      log,
      outputs,
      errors: commands('error'),
      warnings: commands('warning'),
      notices: commands('notice'),
      summary: readFileSync(file('summary'), 'utf8'),
      report: outputs['json-file'] && JSON.parse(readFileSync(outputs['json-file'], 'utf8')),
    };
  }
}

function inputVariables(given: Record<string, string>) {
  expect(Object.keys(MANIFEST.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
  const declared = Object.entries<{ default?: string }>(MANIFEST.inputs);
  return Object.fromEntries(
    declared.map(([name, input]) => [`INPUT_${name.toUpperCase()}`, given[name] ?? input.default ?? '']),
  );
}

function outputsIn(file: string): Record<string, string> {
  const records = [...file.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
  return Object.fromEntries(records.map(([, name, , value]) => [name, value]));
}
