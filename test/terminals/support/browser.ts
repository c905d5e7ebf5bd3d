import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findTool } from './tools.ts';

/** Gives a test file one Chromium. The result opens a page, and fails the test if a script or the policy fails. */
export function useBrowser() {
  let launching;
  afterAll(async () => (await launching)?.close());
  return async (url, options = {}) => {
    const browser = await (launching ??= chromium.launch({ executablePath: findTool('chromium') }));
    const page = await browser.newPage(options);
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && troubles.push(message.text()));
    page.on('request', (request) => request.url().startsWith(new URL(url).origin) || troubles.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export function ready(page) {
  return page.locator('#state', { hasText: 'Ready' }).waitFor();
}

/** The rows as they are drawn, with each input's value in the cells that it covers. */
export function rowsOn(page) {
  return page.locator('#screen .row').evaluateAll((rows) =>
    rows.map((row) =>
      Array.from(row.childNodes, (node) => {
        if (node.nodeName !== 'INPUT') return node.textContent;
        const value = node.type === 'password' ? '' : node.value;
        const width = parseInt(node.style.width);
        return node.matches('.rightJustified') ? value.padStart(width) : value.padEnd(width);
      })
        .join('')
        .trimEnd(),
    ),
  );
}
