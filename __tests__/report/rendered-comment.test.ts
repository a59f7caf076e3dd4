// The comment as a browser shows it, at the width that GitHub gives it.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { marked } from 'marked';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { CHROMIUM, startBrowser } from '../support/browser.js';
import { impact, report } from '../support/reports.js';

const MERMAID = new URL('../../node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js', import.meta.url);
const WIDTH = 780;

/** A change that reaches `count` things with long names, in chains of `length`. */
function spreading(count: number, length: number) {
  const change = impact(...Array(count).fill(1));
  const idOf = (index: number) => `env:A_VERY_LONG_NAME_OF_A_SETTING_"<b>_${index}`;
  change.downstream.forEach((one, index) => {
    Object.assign(one, { id: idOf(index), from: index % length === 0 ? change.id : idOf(index - 1) });
  });
  return report({ verdict: 'pass', findings: [], blastRadius: [change] });
}

(CHROMIUM ? describe : describe.skip)('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterAll(() => browser.close());

  test.each([
    ['wide', spreading(30, 2)],
    ['deep', spreading(30, 30)],
    ['both', spreading(30, 3)],
  ])('a diagram that is %s can be read', async (_, given) => {
    const body = await marked.parse(formatMarkdown(given));
    const { page, trouble } = await browser.open(
      `<meta charset="utf-8"><body style="width:${WIDTH}px">${body}`,
    );
    await page.addScriptTag({ content: readFileSync(MERMAID, 'utf8') });
    await page.evaluate(`
      document.querySelectorAll('details').forEach((fold) => (fold.open = true));
      document.querySelector('.language-mermaid').style.display = 'block';
      mermaid.run({ querySelector: '.language-mermaid' })`);
    const width = Number(await page.evaluate('document.querySelector("svg").viewBox.baseVal.width'));
    // Mermaid's text is 16 px before the diagram shrinks to fit.
    expect((16 * WIDTH) / width).toBeGreaterThanOrEqual(11);
    expect(await page.locator('svg .node').count()).toBeGreaterThan(2);
    expect(await page.locator('li li').first().innerText()).toMatch(/"<b>_0 is given it, at api\/db\.py:1$/);
    expect([await page.locator('b').count(), trouble]).toEqual([0, []]);
  });
});
