import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { PASSWORD } from '#test';

const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

export const hasBrowser = Boolean(inject('chromium'));

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** One Chromium for a `describe`. Its `open` gives a fresh profile's page, and fails the test on any misbehaviour. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: inject('chromium'), args: ['--disable-background-networking'] });
  });
  afterAll(() => browser.close());

  return {
    async open(baseUrl, options = {}) {
      const context = await browser.newContext({
        baseURL: `${baseUrl}/`,
        viewport: PHONE,
        locale: 'en-GB',
        ...options,
      });
      context.setDefaultTimeout(20_000);
      const misbehaviour = [];
      context.on('weberror', (error) => misbehaviour.push(error.error().message));
      context.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && misbehaviour.push(line.text()));
      context.on('request', (request) => {
        const url = request.url();
        if (!/^(data|blob):/.test(url) && !url.startsWith(baseUrl)) misbehaviour.push(`requested ${url}`);
      });
      onTestFinished(async () => {
        await context.close();
        expect(misbehaviour).toEqual([]);
      });
      return context.newPage();
    },
  };
}

/** Fills in the login page, which `path` leads to, and waits for the app. Paths have no leading slash. */
export async function signInThrough(page, { email, password = PASSWORD }, path = '') {
  await page.goto(path);
  await page.getByLabel(/^E-?mail$/i).fill(email);
  await page.getByLabel(/^Passwor[dt]$/).fill(password);
  await page.keyboard.press('Enter');
  await page.getByRole('navigation').first().waitFor();
}

/** The page has loaded, has no serious accessibility finding, and does not scroll sideways. */
export async function expectUsable(page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await expect.poll(() => page.locator('.loading').count()).toBe(0);
  await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run()');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
}
