import { bindDeployment } from '../../src/bind/index.js';
import type { Binding } from '../../src/model/binding.js';
import type { Runs } from '../../src/model/deployment.js';
import { confidenceOf } from '../../src/model/doubt.js';
import { inspectFiles } from '../support/gate.js';
import type { Files } from '../support/repository.js';

export const site = { path: 'deploy/app.yaml', line: 1 };

/** Binds one deployment that is written in `deploy/app.yaml`. */
export function bind(files: Files, runs: Partial<Runs>, platform = 'kubernetes') {
  return inspectFiles({ [site.path]: '', ...files }, ({ analysis }) =>
    analysis.project.ask(bindDeployment, { runs: { folder: 'deploy', names: [], ...runs }, site, platform }),
  );
}

/** Binds a deployment that is built from the Dockerfile in `app`. */
export function bindBuilt(dockerfile: string, files: Files, runs: Partial<Runs> = {}) {
  const inApp = Object.entries(files).map(([path, text]) => [`app/${path}`, text]);
  const all = { 'app/Dockerfile': dockerfile, ...Object.fromEntries(inApp) };
  return bind(all, { build: { context: 'app', site }, ...runs });
}

export function command(...words: string[]) {
  return { words, site };
}

/** `api 0.85`, or the reason why there is no scope. */
export function codeOf({ scope, doubts, unbound }: Binding) {
  return scope ? `${scope.paths.join(',') || '.'} ${confidenceOf(doubts)}` : unbound;
}

export function entriesOf({ scope }: Binding) {
  return scope?.entries.map(({ path, symbol }) => (symbol ? `${path}#${symbol}` : path));
}

export function readsOf({ reads }: Binding) {
  return reads.map(({ name, need, site: { path, line } }) => `${name} ${need} ${path}:${line}`);
}

export function suppliesOf({ supplies }: Binding) {
  return supplies.map(({ name }) => name);
}
