import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runCli } from '../../../src/cli/program.js';
import { scanFiles } from '../../support/gate.js';
import { createCheckout, writeFiles } from '../../support/repository.js';
import { CONFIG, configOf, SHORTCUT, tiered } from './support.js';

const BASELINE = '.stitchgate/layer-baseline.yaml';

async function run(repo: string, ...args: string[]) {
  const result = { out: '', err: '', status: 0 };
  await runCli([...args, '--repo', repo, '--no-cache'], {
    out: (text) => (result.out += text),
    err: (text) => (result.err += text),
    color: false,
    exitWith: (code) => (result.status = code),
  });
  return result;
}

describe('questions', () => {
  const ruleset = { Web: ['Core'], Core: ['Data'], Data: ['Core'] };
  const repo = createCheckout({ ...tiered({ ruleset }), ...SHORTCUT, 'src/web/idle.py': '', 'tool.py': '' });

  test.each([
    ['layers members Web', 'Web: 2 members\n  src/web/idle.py\n  src/web/page.py\n'],
    ['layers of src/data/db.py', 'file://src/data/db.py  Data\n'],
    ['layers of tool.py', 'file://tool.py  in no layer\n'],
    ['layers unassigned', 'tool.py\n'],
    ['layers between Web Data', 'src/web/page.py:2  src/data/db.py  Data  forbidden\n'],
    ['layers between Data', 'Data uses nothing in another layer.\n'],
    ['layers unused', 'Data may use Core, and does not.\n'],
  ])('%s', async (command, out) => {
    expect(await run(repo, ...command.split(' '))).toEqual({ out, err: '', status: 0 });
  });

  test('an unknown layer', async () => {
    const { err, status } = await run(repo, 'layers', 'members', 'Wbe');
    expect([status, err]).toEqual([2, expect.stringContaining('There is no layer `Wbe`')]);
  });

  test('the graph by layer, as Mermaid', async () => {
    expect((await run(repo, 'graph', '--by-layer')).out.split('\n')).toEqual([
      'flowchart LR',
      ...['  n0["Web"]', '  n1["Core"]', '  n2["Data"]'],
      ...['  n1 -->|"1"| n2', '  n0 -->|"1"| n1', '  n0 -->|"1, 1 forbidden"| n2'],
      ...['  linkStyle 2 stroke:red', ''],
    ]);
  });

  test('the whole graph, as DOT', async () => {
    const { out } = await run(repo, 'graph', '--format', 'dot');
    expect(out).toContain(
      'subgraph cluster_0 {\n    label="Core";\n    n0 [label="file://src/core/orders.py"];',
    );
    expect(out.match(/n\d -> n\d/g)).toEqual(['n0 -> n1', 'n2 -> n0', 'n2 -> n1']);
  });

  test('the graph around a node, without any layers', async () => {
    const chain = createCheckout({ 'a.py': 'import b', 'b.py': 'import c', 'c.py': 'import d', 'd.py': '' });
    const { out } = await run(chain, 'graph', 'b.py', '--max-depth', '1', '--format', 'json');
    const imported = (path: string) => ({ rule: 'ImportRule', confidence: 1, site: { path, line: 1 } });
    expect(JSON.parse(out).edges).toEqual([
      { depender: 'file://a.py', dependency: 'file://b.py', ...imported('a.py') },
      { depender: 'file://b.py', dependency: 'file://c.py', ...imported('b.py') },
    ]);
  });
});

describe('the baseline', () => {
  test('lets violations stand until they go', async () => {
    const repo = createCheckout({ ...tiered(), ...SHORTCUT });
    expect((await run(repo, 'scan')).status).toBe(1);
    expect((await run(repo, 'baseline')).out).toBe(`Wrote 1 violation to ${BASELINE}. Commit that file.\n`);
    expect((await run(repo, 'baseline')).out).toContain('Wrote 1 violation');
    expect((await run(repo, 'scan')).out).toContain('Clear');
    writeFiles(repo, tiered());
    expect((await run(repo, 'scan')).out).toMatch(/warning\[layer-skip-stale\].*\n.*layer-baseline.yaml:5/);
  });

  test("may be in a plugin's format", async () => {
    const repo = createCheckout({
      ...tiered({ plugins: { './format.mjs': null } }),
      ...SHORTCUT,
      'format.mjs':
        "export default { name: 'json', baseline: { file: 'known.json', parse: JSON.parse, print: JSON.stringify } };",
    });
    await run(repo, 'baseline');
    expect(readFileSync(join(repo, '.stitchgate/known.json'), 'utf8')).toBe(
      '{"src/web/page.py":["src/data/db.py"]}',
    );
    expect((await run(repo, 'scan')).out).toContain('Clear');
  });

  test('a stale entry in a config that is named by its full path is placed in the repository', async () => {
    const repo = createCheckout(tiered({ skip_violations: { 'a.py': ['b.py'] } }));
    const { out } = await run(repo, 'scan', '--config', join(repo, CONFIG));
    expect(out).toContain(`--> ${CONFIG}:1`);
  });

  test('of version 1 still opens', async () => {
    const files = {
      'go.mod': 'module shop\n',
      'cmd/main.go': 'package main\nimport "shop/store"\n',
      'store/db.go': 'package store\n',
      'infra/main.tf': 'resource "aws_db_instance" "main" {}\n',
      'src/web/page.py': 'from data import db\n',
      'src/data/db.py': '',
      ...configOf(
        { Top: '{cmd,src/web}', Bottom: '{store,infra,src/data}' },
        { links: [{ from: 'infra:aws_db_instance.main', to: 'src/web/page.py' }] },
      ),
    };
    const stored = readFileSync(new URL('fixtures/v1/layer-baseline.yaml', import.meta.url));
    expect((await scanFiles(files)).findings).toHaveLength(3);
    expect((await scanFiles({ ...files, [BASELINE]: stored })).findings).toEqual([]);
  });

  test('of a later version is refused', async () => {
    await expect(scanFiles({ ...tiered(), [BASELINE]: 'version: 2' })).rejects.toThrow(
      '`version` cannot be 2',
    );
  });
});
