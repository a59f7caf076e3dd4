// A small organisation: one repository deploys what another builds.
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { checkSides } from '../../src/engine/run.js';
import { exportSnapshot, memorySharedStore, memoryStorage, publishSnapshot } from '../../src/index.js';
import type { Report } from '../../src/index.js';
import { newFindings } from './gate.js';
import { changeInMemory } from './memory.js';
import { createRepository, tempFolder, writeFiles, type Edits, type Files } from './repository.js';

export const CONFIG = '.stitchgate/config.yaml';

export const INFRA: Files = {
  'k8s/payments.yaml': `
    apiVersion: apps/v1
    kind: Deployment
    metadata:
      name: payments
    spec:
      template:
        spec:
          containers:
            - name: payments
              image: ghcr.io/acme/payments:latest
              env:
                - { name: LEDGER_URL, value: http://ledger.internal }
                - { name: REGION_CODE, value: north }
  `,
};
export const DROP_LEDGER: Edits = {
  'k8s/payments.yaml': ['            - { name: LEDGER_URL, value: http://ledger.internal }\n', ''],
};

export const PAYMENTS: Files = {
  Dockerfile: 'FROM python:3.12\nWORKDIR /app\nCOPY . .\nCMD ["python", "main.py"]\n',
  'main.py': 'import os\n\nledger = os.environ["LEDGER_URL"]\n',
};
export const NEED_TOKEN: Edits = { 'main.py': ['ledger =', 'token = os.environ["VAULT_TOKEN"]\nledger ='] };

/**
 * Checks a change to the repository `name` among others. It does so with snapshots and with a store, which
 * must agree, so that every test also tests the format, the index and the cache.
 */
export async function checkAmong(others: Record<string, Files>, name: string, files: Files, edits: Edits) {
  const folder = tempFolder();
  const [sharedStore, cache] = [memorySharedStore(), memoryStorage()];
  for (const [other, contents] of Object.entries(others)) {
    const options = { repo: createRepository(contents), head: 'main', name: other, cache };
    writeFiles(folder, { [other]: await exportSnapshot(options) });
    await publishSnapshot({ ...options, sharedStore });
  }
  const repos = Object.keys(others).map((other) => ({ name: other, snapshot: join(folder, other) }));
  const alone = `repo_name: ${name}\n`;
  writeFiles(folder, { 'alone.yaml': alone, 'listing.yaml': `${alone}repos: ${JSON.stringify(repos)}` });
  const change = changeInMemory(files, edits);
  const report = await checkSides(change, { cache, config: join(folder, 'listing.yaml') });
  const fromStore = await checkSides(change, { cache, config: join(folder, 'alone.yaml'), sharedStore });
  expect(gistOf(fromStore)).toEqual(gistOf(report));
  return report;
}

function gistOf({ verdict, findings, blastRadius }: Report) {
  return { verdict, findings: findings.filter(({ state }) => state === 'new'), blastRadius };
}

export const newBreaks = newFindings;

export async function breaksAmong(...args: Parameters<typeof checkAmong>) {
  return newBreaks(await checkAmong(...args));
}
