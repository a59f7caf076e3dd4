// Small manifests, and findings in brief, for the contracts about wiring.
import { checkChange } from '../support/gate.js';
import type { Edits, Files } from '../support/repository.js';

/** A title, an edit, and all that it newly breaks. */
export type Case = [string, Edits, string[]];

/** `error port-unanswered 8000 only-declared`, with the codes of its doubts last. */
export async function outcomeOf(files: Files, edits: Edits) {
  const { findings } = await checkChange(files, edits);
  return findings
    .filter(({ state }) => state === 'new')
    .map(({ level, rule, name, doubts }) => [level, rule, name, ...doubts.map(({ code }) => code)].join(' '));
}

export function object(kind: string, name: string, rest: object = {}, namespace?: string) {
  const apiVersion = kind === 'Deployment' ? 'apps/v1' : 'v1';
  return JSON.stringify({ apiVersion, kind, metadata: { name, namespace }, ...rest }, null, 1);
}

export function deployment(name: string, container: object = {}, pod: object = {}) {
  const labels = { app: name };
  const spec = { containers: [{ name, image: 'redis', ...container }], ...pod };
  return object('Deployment', name, {
    spec: { selector: { matchLabels: labels }, template: { metadata: { labels }, spec } },
  });
}

export function service(name: string, port: object = { port: 80 }, namespace?: string) {
  return object('Service', name, { spec: { selector: { app: 'kiln' }, ports: [port] } }, namespace);
}

export function workflow(...steps: string[]) {
  const all = ['uses: actions/checkout@v4', ...steps].map((step) => `      - ${step}\n`);
  return `on: push\njobs:\n  ship:\n    runs-on: ubuntu-latest\n    steps:\n${all.join('')}`;
}
