import { describe, expect, it } from 'vitest';
import { joinAs, signUp, useServer } from '#test';
import { expectUsable, hasBrowser, signInThrough, useBrowser } from './browser.js';
import { button, confirm, field, fillIn, heading, link, row } from './controls.js';

const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';
const GUIDE = `title: Quokka moss ${MARKUP}
language: en
category: irrigation
chunks:
  - id: misting
    title: Watering quokka moss
    content: Water quokka moss with rainwater every Tuesday. ${MARKUP}
`;

const choose = (page, text) =>
  field(page, 'YAML file').setInputFiles({ name: 'guide.yaml', mimeType: '', buffer: Buffer.from(text) });

describe.skipIf(!hasBrowser)('knowledge in the app', () => {
  const server = useServer();
  const browser = useBrowser();

  it('validates, previews, imports, indexes and deletes a guide, whose markup stays text', async () => {
    const grower = await signUp(server);
    const page = await browser.open(server.url);
    await signInThrough(page, grower, 'settings');
    await link(page, 'AI Knowledge Base').click();
    await button(page, 'Upload Guide').click();
    await choose(page, 'title: Broken\nchunks: 7\n');
    expect(await page.getByRole('dialog').getByRole('alert').textContent()).toContain('Line 2, column 9');
    expect(await button(page, 'Import').count()).toBe(0);

    await choose(page, GUIDE);
    await heading(page, `Quokka moss ${MARKUP}`).waitFor();
    await expectUsable(page);
    expect(await grower.garden.read('/knowledge/guides')).toEqual([]);
    await button(page, 'Import').click();
    await row(page, 'Quokka').getByText('Indexed').waitFor();
    await button(page, 'Re-index').click();
    await page.getByText('Your guides are up to date').waitFor();
    await expectUsable(page);

    await link(page, `Quokka moss ${MARKUP}`).click();
    await page.getByText(`every Tuesday. ${MARKUP}`).waitFor();
    expect(await page.locator('main img, main b').count()).toBe(0);
    await link(page, 'All guides').click();
    await confirm(row(page, 'Quokka'), 'Delete');
    expect(await grower.garden.read('/knowledge/guides')).toEqual([]);
  });

  it("lets a viewer read the garden's guides, and change nothing", async () => {
    const host = await signUp(server);
    await host.garden.create('/knowledge/guides', GUIDE);
    const page = await browser.open(server.url);
    await signInThrough(page, await joinAs(server, host, 'viewer'), 'settings');
    await field(page, 'Garden').selectOption(host.tenant.slug);
    await link(page, 'AI Knowledge Base').click();
    await row(page, 'Quokka').waitFor();
    expect(await page.getByRole('main').getByRole('button').count()).toBe(0);
  });

  it('answers with a citation that opens its passage, and reads the diary only with consent', async () => {
    const grower = await signUp(server);
    await grower.garden.create('/knowledge/guides', GUIDE);
    const plant = await grower.garden.create('/plant-instances', { plant_name: 'Mossy' });
    await grower.garden.create(`/plant-instances/${plant.key}/diary`, {
      entry_type: 'note',
      text: 'Moved to the north window',
    });
    const page = await browser.open(server.url);
    await signInThrough(page, grower, `ask?plant=${plant.key}`);
    await field(page, 'Plant').waitFor();
    await fillIn(page, { 'Your question': 'How do I water quokka moss?' });
    await button(page, 'Ask').click();
    await button(page, '[1]').first().click();
    expect(await page.getByRole('dialog').textContent()).toContain(`every Tuesday. ${MARKUP}`);
    await page.keyboard.press('Escape');

    const read = page.locator('section', { has: heading(page, 'What was read') });
    await heading(read, 'Mossy').waitFor();
    await expectUsable(page);
    expect(await read.textContent()).not.toContain('north window');
    await read.getByRole('switch').click();
    await expect.poll(() => grower.api.read('/users/me/consents')).toEqual({ ai_personal_data: true });
    await fillIn(page, { 'Your question': 'How do I water quokka moss?' });
    await button(page, 'Ask').click();
    await read.getByText('north window').waitFor();
  });

  it('shows a species with its toxicity and phases, and a guide', async () => {
    const page = await browser.open(server.url);
    await signInThrough(page, await signUp(server), 'catalogue');
    await fillIn(page, { 'Search species': 'Monstera deliciosa' });
    await row(page, 'Monstera deliciosa').getByText('Toxic').click();
    expect(await page.getByRole('alert').textContent()).toMatch(/Toxic to cats.* dogs/);
    await page.locator('summary').first().click();
    await page.getByText('Lasts about').waitFor();
    await expectUsable(page);

    await link(page, 'All species').click();
    await link(page, 'Guides').click();
    await page.locator('section').getByRole('link').first().click();
    await link(page, 'All guides').waitFor();
    await expectUsable(page);
  });
});
