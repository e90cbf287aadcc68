import { describe, expect, it } from 'vitest';
import { signUp, useServer } from '#test';
import { expectUsable, hasBrowser, signInThrough, useBrowser } from './browser.js';
import { button, fillIn, heading, link } from './controls.js';

describe.skipIf(!hasBrowser)('asking in the app', () => {
  const server = useServer();
  const browser = useBrowser();

  async function openAsk() {
    const page = await browser.open(server.url);
    await signInThrough(page, await signUp(server), 'ask');
    async function ask(question) {
      await fillIn(page, { 'Your question': question });
      await button(page, 'Ask').click();
      return page.locator('.exchange', { has: heading(page, question) });
    }
    return { page, ask };
  }

  it('is a conversation that survives Back and a reload, and links to its sources', async () => {
    const { page, ask } = await openAsk();
    const first = await ask('Is monstera toxic to cats?');
    await first.locator('.hazard').getByText('Toxic to cats, dogs and people').waitFor();
    const second = await ask('and to dogs?');
    await second.getByText('is toxic to dogs').waitFor();
    await expectUsable(page);

    await second.locator('.sources').getByRole('link').click();
    await link(page, 'All species').waitFor();
    await page.goBack();
    await (await ask('When should I repot it?')).locator('.sources').getByRole('link').first().click();
    await link(page, 'All guides').waitFor();
    expect(page.url()).toMatch(/#when-to-repot$/);
    await page.goBack();
    await page.reload();
    await expect.poll(() => page.locator('.exchange').count()).toBe(3);
    await button(page, 'New conversation').click();
    expect(await page.locator('.exchange').count()).toBe(0);
  });

  it('keeps a question that failed, and asks it again', async () => {
    const { page, ask } = await openAsk();
    await page.route('**/assistant/ask', (route) => route.fulfill({ body: '' }), { times: 1 });
    const failed = await ask('My dog ate a tulip bulb');
    await button(failed, 'Try again').click();

    await failed.getByRole('alert').getByText('Call a vet').waitFor();
    expect(await page.locator('.exchange').count()).toBe(1);
    const forChild = await ask('My son swallowed yew berries');
    expect(await link(forChild.getByRole('alert').first(), '112').getAttribute('href')).toBe('tel:112');
    await expectUsable(page);
  });

  it("is answered in the app's language", async () => {
    const source = (await (await openAsk()).ask('Mehltau')).locator('.sources a, .related button').first();
    expect(await source.getAttribute('lang')).toBe('en');
  });

  it('offers related passages as cards', async () => {
    const { page, ask } = await openAsk();
    const card = (await ask('Can I graft a tomato onto a rootstock?')).locator('.related button').first();
    const title = await card.locator('strong').textContent();
    await expectUsable(page);
    await card.click();
    expect(await page.getByRole('dialog').getByRole('heading').textContent()).toBe(title);
  });
});
