// Builders for small manifests, and views of what they link to.
import { stringify } from 'yaml';
import { inspectFiles } from '../../support/gate.js';
import type { Files } from '../../support/repository.js';

export const yaml = (...docs: unknown[]) => docs.map((doc) => stringify(doc)).join('---\n');

export const object = (kind: string, name: string, rest = {}, namespace?: string) => ({
  apiVersion: 'v1',
  kind,
  metadata: { name, namespace },
  ...rest,
});

export const pod = (container = {}, spec = {}) => ({
  spec: { containers: [{ name: 'app', image: 'api', ...container }], ...spec },
});

export const deployment = (container = {}, spec = {}, name = 'api') =>
  object('Deployment', name, { spec: { template: pod(container, spec) } });

export const configMap = (name: string, data: object, namespace?: string) =>
  object('ConfigMap', name, { data }, namespace);

export const env = (...names: string[]) => ({ env: names.map((name) => ({ name, value: 'x' })) });

export const envFrom = (name: string) => ({ envFrom: [{ configMapRef: { name } }] });

export const keyRef = (name: string, key: string, extra = {}, type = 'configMapKeyRef') => ({
  env: [{ name: 'HOST', valueFrom: { [type]: { name, key, ...extra } } }],
});

/** A service that fails without `HOST`, built as the image `api`. */
export const API = {
  'api/Dockerfile': 'FROM python:3\nCOPY . .\nCMD ["python", "main.py"]\n',
  'api/main.py': 'import os\nhost = os.environ["HOST"]\n',
};

export const setsOf = (files: Files) => inspectFiles(files, ({ analysis }) => analysis.sets);

export const deploymentsOf = async (files: Files) => (await setsOf(files)).flatMap((set) => set.deployments);

/** By deployment id, the names of its variables, and `PREFIX*` for each opening. */
export async function variablesOf(files: Files) {
  const entries = (await deploymentsOf(files)).map(({ id, supplies, openings }) => [
    id,
    [...supplies.map(({ name }) => name), ...openings.map(({ prefix = '' }) => `${prefix}*`)],
  ]);
  return Object.fromEntries(entries);
}
