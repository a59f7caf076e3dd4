import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { formatHtml } from '../../src/report/html/html.js';
import { DIST, stitchgate } from '../support/cli.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { finding, report, reportOfText } from '../support/reports.js';
import { createRepository } from '../support/repository.js';

const ASSETS = { script: 'start()', style: 'p{}' };

function dataOf(html: string) {
  return JSON.parse(/id="data">(.*?)<\/script>/.exec(html)![1]);
}

function linksOf({ nodes, edges }) {
  return edges.map(
    ({ from, to, broken }) => `${nodes[from].caption[0]} ${broken ? '-x' : '->'} ${nodes[to].caption[0]}`,
  );
}

test('text of the repository cannot leave the data', () => {
  const text = '</script><!--<script>\u001b##[error]';
  const html = formatHtml({ report: reportOfText(text) }, ASSETS);
  expect(html.match(/<\/?script|<!--/g)).toEqual(['<script', '</script', '<script', '</script']);
  expect(dataOf(html).findings[0].name).toBe('</script><!--<script>\\u001b\\u0023#[error]');
});

test('a finding without a blast radius still has its two ends drawn', () => {
  const data = dataOf(formatHtml({ report: report() }, ASSETS));
  expect(linksOf(data)).toEqual(['env:DB_HOST -x db.py']);
  expect(data.nodes.map(({ place }) => place.text)).toEqual(['compose.yaml:12 (base)', 'api/db.py:4']);
});

test('a line of another repository is named, and not linked', () => {
  const findings = [finding({ locations: [{ role: 'consumer', repo: 'billing', path: 'db.py', line: 4 }] })];
  const data = dataOf(
    formatHtml({ report: report({ findings }) }, ASSETS, { linkTo: () => 'https://a.example' }),
  );
  expect(data.findings[0].place).toEqual({ text: 'billing//db.py:4' });
});

test('check draws the blast radius, and scan and graph draw everything', () => {
  const repo = createRepository(REQUIRES_HOST, RENAME_HOST);
  const run = (...args: string[]) => {
    const { status, stdout } = stitchgate(repo, ...args, '--head', 'change', '--format', 'html');
    const data = dataOf(stdout);
    const links = linksOf(data);
    return [
      status,
      data.findings.length,
      links.filter((link) => link.includes('-x')),
      /DATABASE_HOST/.test(links),
    ];
  };
  expect(run('check', '--base', 'main')).toEqual([
    1,
    1,
    ['env:DB_HOST -x compose:api', 'env:DB_HOST -x app.py'],
    false,
  ]);
  expect(run('scan')).toEqual([1, 1, ['env:DB_HOST -x app.py'], true]);
  expect(run('graph')).toEqual([0, 0, [], true]);
});

test("the licences of the page's libraries ship with it", () => {
  for (const name of ['NOTICES.txt', 'page.js']) {
    expect(readFileSync(DIST + name, 'utf8')).toMatch(/@dagrejs\/dagre [^]*@dagrejs\/graphlib /);
  }
});
