// A real Chromium, for the HTML report. It only ever opens files that a test wrote.
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type BrowserContextOptions } from 'playwright-core';
import { tempFolder } from './repository.js';

const onPath = (name: string) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

export const CHROMIUM =
  process.env.CHROMIUM_PATH || ['chromium', 'chromium-browser'].flatMap(onPath).find(existsSync);

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export async function startBrowser() {
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });

  /** `trouble` gathers what a page should never cause: other requests, dialogs, errors and refusals. */
  async function open(html: string, options: BrowserContextOptions = {}) {
    const path = join(tempFolder(), 'report.html');
    writeFileSync(path, html);
    const { href } = pathToFileURL(path);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true, ...options });
    const trouble: string[] = [];
    page.on('request', (request) => request.url() !== href && trouble.push(request.url()));
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('dialog', (dialog) => {
      trouble.push(dialog.message());
      void dialog.dismiss();
    });
    await page.goto(href);
    return { page, trouble };
  }

  return { open, close: () => browser.close() };
}
