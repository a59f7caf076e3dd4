// The page as people use it: wide and narrow, and with the Action's links.
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { readPageAssets } from '../../src/bundle/assets.js';
import { formatHtml } from '../../src/report/html/html.js';
import { CHROMIUM, startBrowser } from '../support/browser.js';
import { finding, impact, report } from '../support/reports.js';

const linkTo = ({ path, line }) => `https://git.example/${path}#L${line}`;
const details = (page: Page) => page.getByRole('region', { name: 'Details' });
const node = (page: Page, text: string) => page.locator('.node', { hasText: text });
const pictureOf = (ids: string[]) => ({
  nodes: ids.map((id) => ({ id, type: 'object' })),
  edges: ids.slice(1).map((depender, index) => ({ depender, dependency: ids[index] })),
});
const CHAIN = pictureOf(Array.from({ length: 30 }, (_, index) => `env:N${index}_`));

(CHROMIUM ? describe : describe.skip)('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterAll(() => browser.close());

  describe.each([1280, 720])('at %i px', (width) => {
    const open = async (contents) =>
      (
        await browser.open(formatHtml(contents, readPageAssets(), { linkTo }), {
          viewport: { width, height: 600 },
        })
      ).page;

    test('the document stays put, and filters leave a mark, reach the details and can be reset', async () => {
      const page = await open({ report: report({ blastRadius: [impact(...Array(20).fill(1), 0.6)] }) });
      await page.getByRole('checkbox', { name: 'medium' }).uncheck();
      await page.getByRole('searchbox').fill('output.host');
      await page.keyboard.press('Enter');
      expect(await page.evaluate('scrollY')).toBe(0);
      expect(await page.getByRole('status').innerText()).toContain('filters hide 1 of the links');
      expect(await node(page, 'output.host').textContent()).toContain('+1');
      expect(await details(page).innerText()).not.toContain('USER_20');
      await page.getByRole('button', { name: 'Reset filters' }).click();
      expect(await details(page).innerText()).toContain('USER_20');
    });

    test('each broken read has its own line, and each deployment its own link', async () => {
      const other = finding({
        providers: ['env:PORT@a', 'env:PORT@b'],
        locations: [{ role: 'consumer', path: 'api/db.py', line: 9 }],
      });
      const page = await open({ report: report({ findings: [finding(), other] }) });
      const urls = () =>
        details(page)
          .getByRole('link')
          .evaluateAll((all) => all.map((one) => one.getAttribute('href')));
      expect(await page.locator('.link.broken').count()).toBe(3);
      await node(page, 'db.py').dispatchEvent('click');
      expect(await urls()).toEqual([4, 9].map((line) => linkTo({ path: 'api/db.py', line })));
      await page.locator('.link', { hasText: 'PORT@b' }).dispatchEvent('click');
      expect(await details(page).innerText()).toMatch(/Written at\s+api\/db\.py:9/);
    });

    test('a node lists all that is downstream, and Back returns to it', async () => {
      const page = await open({ picture: CHAIN });
      await node(page, 'N0_').dispatchEvent('click');
      expect(await details(page).innerText()).toContain('All 29 downstream');
      await details(page).getByRole('button', { name: 'env:N29_' }).click();
      await page.goBack();
      await details(page).getByText('All 29 downstream').waitFor();
    });

    test('search ranks, shows types, finds a finding by its other files and new name, and takes arrows', async () => {
      const picture = pictureOf(['k8s:configmap/build', 'k8s:configmap/ui/KEY', 'k8s:configmap/ui']);
      const page = await open({ picture, report: report() });
      for (const query of ['compose.yaml:13', 'DATABASE_HOST']) {
        await page.getByRole('searchbox').fill(query);
        expect(await page.getByRole('region', { name: 'Findings', exact: true }).count()).toBe(1);
      }
      await page.getByRole('searchbox').fill('configmap ui');
      await page.keyboard.press('ArrowDown');
      expect(await page.locator(':focus').innerText()).toMatch(/^k8s:configmap\/ui\s+object$/);
    });

    test('a dashed link gives its reason, and a breakdown adds up', async () => {
      const guessed = impact(0.7, 0.92);
      guessed.downstream[0].doubts = ['it may run other code'];
      const signals = [
        { name: 'a', weight: 0.9 },
        { name: 'b', weight: 0.5 },
      ];
      guessed.downstream[1].score = { signals, penalties: [], base: 0.92, final: 0.92 };
      const page = await open({ report: report({ findings: [], blastRadius: [guessed] }) });
      await page.locator('.link', { hasText: 'USER_0' }).dispatchEvent('click');
      expect(await details(page).innerText()).toContain('it may run other code');
      await page.locator('.link', { hasText: 'USER_1' }).dispatchEvent('click');
      expect(await details(page).innerText()).toMatch(/Bonus for further signals\s\+ 0\.02\sBase\s0\.92/);
    });

    test('the graph is one key away, and a double click at its edge lands on the box', async () => {
      const page = await open({ picture: CHAIN });
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      expect(await page.locator('.node:focus').count()).toBe(1);
      const [frame, before] = [
        (await page.locator('.canvas').boundingBox())!,
        (await node(page, 'N20_').boundingBox())!,
      ];
      const right = frame.x + frame.width;
      await page.locator('.canvas').evaluate((canvas, by) => canvas.scrollBy(by, 0), before.x - right + 30);
      await page.mouse.dblclick(right - 15, before.y + before.height / 2);
      expect(await page.getByRole('status').innerText()).toContain('around env:N20_');
    });

    test('notices stand apart, wide characters fit, the badge has contrast, and a clear page asks nothing', async () => {
      const notices = ['One.', 'Two.'].map((message) => ({ kind: 'config' as const, message }));
      const page = await open({
        report: report({ notices }),
        picture: pictureOf([`env:${'数据库'.repeat(6)}`]),
      });
      const [one, two] = await Promise.all(
        notices.map(({ message }) => page.getByText(message).boundingBox()),
      );
      expect(two!.y).toBeGreaterThan(one!.y);
      const [box, name] = await Promise.all(
        ['.box', '.name'].map((part) => node(page, '数').locator(part).boundingBox()),
      );
      expect(name!.x + name!.width).toBeLessThan(box!.x + box!.width);
      const color = String(
        await page.evaluate('getComputedStyle(document.querySelector(".badge.error")).color'),
      );
      const red = color.match(/\d+/g)!.map((part) => Number(part) / 255);
      const luminance = (rgb: number[]) =>
        rgb.reduce(
          (sum, part, index) => sum + [0.2126, 0.7152, 0.0722][index] * ((part + 0.055) / 1.055) ** 2.4,
          0.05,
        );
      // The badge's own tint, over that of a selected entry.
      expect(luminance(red.map((part) => 0.13 * part + 0.87 * 0.92)) / luminance(red)).toBeGreaterThan(4.5);
      const clear = await open({ report: report({ verdict: 'pass', findings: [] }) });
      expect(await clear.locator('body').innerText()).not.toContain('Select');
    });
  });
});
