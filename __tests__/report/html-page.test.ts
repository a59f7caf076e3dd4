import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { readPageAssets } from '../../src/bundle/assets.js';
import { formatHtml } from '../../src/report/html/html.js';
import { CHROMIUM, startBrowser } from '../support/browser.js';
import { finding, impact, report, reportOfText } from '../support/reports.js';

if (!CHROMIUM) {
  process.stderr.write(
    'Skipped the browser tests of the HTML report: no chromium on PATH, and no CHROMIUM_PATH.\n',
  );
}

const SCORE = {
  signals: [{ name: 'normalized_match', weight: 0.9 }],
  penalties: [{ name: 'common_token', multiplier: 0.7 }],
  base: 0.9,
  final: 0.63,
};
const IMPACT = impact(1, 0.63, 0.3);
IMPACT.downstream[1].score = SCORE;
const REPORT = report({ blastRadius: [IMPACT] });

const drawn = async (page: Page) => (await page.locator('.node .name').allTextContents()).sort();
const details = (page: Page) => page.getByRole('region', { name: 'Details' }).innerText();
const focused = (page: Page) => page.locator(':focus').getAttribute('aria-label');

(CHROMIUM ? describe : describe.skip)('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterAll(() => browser.close());
  const open = (contents, options = {}, context = {}) =>
    browser.open(formatHtml(contents, readPageAssets(), options), context);

  test('it opens on the first finding, draws from left to right, and makes no request', async () => {
    const linkTo = ({ path, line }) => `https://git.example/${path}#L${line}`;
    const { page, trouble } = await open({ report: REPORT }, { linkTo });
    expect(await page.title()).toBe('Stitchgate · Blocked: 1 error');
    expect(await details(page)).toMatch(/DB_HOST is no longer[^]*api\/db\.py:4[^]*Read DATABASE_HOST/);
    expect(await page.getByRole('link').first().getAttribute('href')).toBe(
      'https://git.example/api/db.py#L4',
    );
    const [provider, consumer] = await Promise.all(
      ['env:DB_HOST', 'db.py'].map((name) => page.locator('.node .name').getByText(name).boundingBox()),
    );
    expect(provider!.x + provider!.width).toBeLessThan(consumer!.x);
    await page.waitForLoadState('networkidle');
    expect(trouble).toEqual([]);
  });

  test("a finding's details name its doubts", async () => {
    const doubts = [{ code: 'wide-scope', message: 'it may run only part of this code' }];
    const { page } = await open({ report: report({ findings: [finding({ doubts })] }) });
    expect(await details(page)).toMatch(/Doubts\s+it may run only part of this code \(wide-scope\)/);
  });

  test('a click on a node gives its file and line, and one on a link its score', async () => {
    const { page } = await open({ report: REPORT });
    await page.locator('.node', { hasText: 'USER_1' }).click();
    expect(await details(page)).toMatch(/api\/db\.py:2[^]*Depends on\s+infra:output\.host/);
    await page.locator('.link.inferred .tag').click();
    expect(await details(page)).toMatch(
      /main\.tf:2[^]*api\/db\.py:2[^]*EnvVarToInfraRule[^]*MEDIUM[^]*normalized_match\s0\.90[^]*common_token\s× 0\.70\sFinal\s0\.63/,
    );
  });

  test('bands and domains filter the graph and the findings', async () => {
    const { page } = await open({ report: REPORT });
    const check = (name: string, ticked: boolean) => page.getByRole('checkbox', { name }).setChecked(ticked);
    expect(await drawn(page)).toEqual([
      'db.py',
      'env:DB_HOST',
      'env:USER_0',
      'env:USER_1',
      'infra:output.host',
    ]);
    await check('low', true);
    await check('high', false);
    expect(await drawn(page)).toEqual(['env:DB_HOST', 'env:USER_1', 'env:USER_2', 'infra:output.host']);
    expect(await page.getByRole('region', { name: 'Findings' }).count()).toBe(0);
    await check('env', false);
    expect(await drawn(page)).toEqual(['infra:output.host']);
  });

  test('the keyboard reaches the search, the nodes and the links', async () => {
    const { page } = await open({ report: REPORT });
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('/', ...'main.tf', 'Enter');
    expect(await page.locator('.entry .name').allTextContents()).toEqual(['infra:output.host']);
    await page.getByRole('button', { name: 'Fit' }).focus();
    await press('Tab');
    expect(await focused(page)).toBe('infra:output.host, changed, 1 more links');
    await press('ArrowRight');
    const first = await focused(page);
    await press('Shift+Enter');
    expect(await drawn(page)).toEqual([first, 'infra:output.host']);
    expect(await focused(page)).toBe(first);
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await details(page)).toContain(`infra:output.host → ${first}`);
  });

  test('names with markup are shown as they are, and do nothing', async () => {
    const text = `</script><img src=x onerror=alert(1)><svg/onload=alert(2)>"'&lt;`;
    const hostile = reportOfText(text);
    hostile.findings = [
      finding({ ...hostile.findings[0], providers: [`a:${text}`], consumers: [`file://${text}`] }),
    ];
    const { page, trouble } = await open({ report: hostile }, { linkTo: () => 'javascript:alert(3)' });
    for (const element of await page.locator('.entry, .node, .link').all()) {
      await element.dispatchEvent('click');
      expect(await details(page)).toContain(text);
    }
    expect(await page.locator('.node').count()).toBe(3);
    expect(await page.locator('img, a, [onload], [onerror]').count()).toBe(0);
    expect(trouble).toEqual([]);
  });

  test('it follows the colour scheme, and can be switched', async () => {
    const { page } = await open({ report: REPORT }, {}, { colorScheme: 'dark' });
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).toBe('rgb(20, 24, 31)');
    await page.getByRole('button', { name: 'Light / dark' }).click();
    expect(await background()).toBe('rgb(255, 255, 255)');
  });

  test('a graph of 10,000 nodes, with a hub and a cycle, shows a neighbourhood of any of them', async () => {
    const idOf = (index: number) => `env:N${index % 10_000}_`;
    const nodes = Array.from({ length: 10_000 }, (_, index) => ({
      id: idOf(index),
      type: 'env',
      path: 'a.py',
      line: index + 1,
    }));
    const edges = nodes.flatMap(({ id }, index) =>
      [idOf(index + 1), idOf(0)].map((dependency) => ({ depender: id, dependency })),
    );
    const { page, trouble } = await open({ picture: { nodes, edges } });
    expect(await page.getByRole('status').innerText()).toMatch(/^\d\d? of 10,000 nodes, around env:N0_$/);
    await page.getByRole('button', { name: 'Show more (9,950 left)' }).click();
    expect(await page.locator('.entry').count()).toBe(100);
    await page.getByRole('searchbox').fill('n7654_');
    await page.keyboard.press('Enter');
    expect(await drawn(page)).toEqual(expect.arrayContaining(['env:N7653_', 'env:N7654_', 'env:N7655_']));
    expect(await details(page)).toContain('a.py:7655');
    expect(trouble).toEqual([]);
  });

  test('a change that touches nothing gives a page that says so', async () => {
    const { page, trouble } = await open({ report: report({ verdict: 'pass', findings: [] }) });
    expect(await page.locator('body').innerText()).toMatch(
      /Clear: no contract newly broken[^]*Nothing to draw/,
    );
    expect(trouble).toEqual([]);
  });
});
