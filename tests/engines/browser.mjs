// Serves files on the loopback interface and opens them in headless Chromium.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { chromium } from 'playwright-core';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

/**
 * Opens /index.html, runs `work`, and prints the page's console. Exits with 1 if the page reports an error.
 * @param {(path: string) => string} fileAt
 * @param {(page: import('playwright-core').Page, done: Promise<unknown>) => Promise<void>} work
 */
export async function withPage(fileAt, work) {
  const server = createServer((request, response) => {
    const file = fileAt(new URL(request.url, 'http://localhost').pathname);
    response.writeHead(existsSync(file) ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
    response.end(existsSync(file) ? readFileSync(file) : '');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const browser = await chromium.launch({ executablePath: '/usr/bin/chromium', args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'] });
  const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
  page.setDefaultTimeout(120_000);
  let failed = false;
  const done = new Promise((finish) => {
    /** @type {(line: string, isError: boolean) => void} */
    const print = (line, isError) => {
      console.log(line);
      failed ||= isError;
      if (isError || line === 'DONE') setTimeout(finish, isError ? 1500 : 0);
    };
    page.on('console', (message) => print(message.text(), message.type() === 'error' && !/^(WARNING|\s+at:)/.test(message.text())));
    page.on('pageerror', (error) => print(error.message, true));
    setTimeout(print, 200_000, 'timed out', true);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  await Promise.race([work(page, done), done.then(() => failed || new Promise(() => {}))]);
  await browser.close();
  process.exit(failed ? 1 : 0);
}
