import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { composeFile, REQUIRES_HOST } from '../support/projects.js';
import { createCheckout, git, writeFiles } from '../support/repository.js';

const read = (path: string) => readFileSync(path, 'utf8');
const WORKFLOWS = ['.github/workflows', 'examples/workflows'].flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
);

test('action.yml is valid, with what the Marketplace asks for', () => {
  // The validator's schema is older than the node24 runtime.
  expect(validateAction(read('action.yml').replace('using: node24', 'using: node20')).errors).toEqual([]);
  const { description, branding, runs } = parse(read('action.yml'));
  expect([description.length < 125, Object.keys(branding), runs.using]).toEqual([
    true,
    ['icon', 'color'],
    'node24',
  ]);
});

test.each(WORKFLOWS)('%s is valid', (path) => {
  expect(validateWorkflow(read(path)).errors).toEqual([]);
});

test("the README's workflow is valid", () => {
  expect(validateWorkflow(/```yaml\n(.*?)```/s.exec(read('README.md'))![1]).errors).toEqual([]);
});

test('the validator does refuse a bad workflow and a bad action', () => {
  expect(validateWorkflow(read(WORKFLOWS[0]).replace('runs-on', 'run-on')).errors).not.toEqual([]);
  expect(validateAction(read('action.yml').replace('main:', 'mian:')).errors).not.toEqual([]);
});

test('the pre-commit hook stops a staged break', () => {
  const [{ entry, args }] = parse(read('.pre-commit-hooks.yaml'));
  const [script, ...words] = entry.split(' ');
  const repo = createCheckout(REQUIRES_HOST);
  const runHook = () => spawnSync(resolve(script), [...words, ...args], { cwd: repo }).status;
  writeFiles(repo, { 'compose.yaml': composeFile({ api: [] }) });
  expect(runHook()).toBe(0);
  git(repo, 'add', '.');
  expect(runHook()).toBe(1);
});
