import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { signUp, useServer } from '#test';
import { DESKTOP, expectUsable, hasBrowser, signInThrough, useBrowser } from './browser.js';
import { button } from './controls.js';

/** Opens a dialog, fills in its fields by their labels, and saves. */
async function submit(page, name, fields) {
  await button(page, name).click();
  const dialog = page.getByRole('dialog', { name });
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label, { exact: true });
    if (typeof value === 'string') await field.fill(value);
    else await (value.buffer ? field.setInputFiles(value) : field.selectOption(value));
  }
  await expectUsable(page);
  await button(dialog, 'Save').click();
}

describe.skipIf(!hasBrowser)("the plants' pages", () => {
  const server = useServer();
  const browser = useBrowser();

  async function openTomato(options = {}) {
    const owner = await signUp(server);
    const { items } = await owner.api.read('/species?q=Solanum lycopersicum');
    const plant = await owner.garden.create('/plants', { plant_name: 'Roma', species_key: items[0].key });
    const page = await browser.open(server.url, options);
    await signInThrough(page, owner, `plants/${plant.key}`);
    return { page, plant, garden: owner.garden };
  }

  it("shows markup in a plant's name as text, and finds plants by name", async () => {
    const name = '<img src=x onerror=alert(1)><b>Fern</b>';
    const owner = await signUp(server);
    for (const plant_name of [name, 'Basil']) await owner.garden.create('/plants', { plant_name });
    const page = await browser.open(server.url);
    await signInThrough(page, owner, 'plants');
    await page.getByRole('link', { name: 'Basil' }).waitFor();
    await expectUsable(page);

    await page.getByRole('searchbox').fill('fern');
    await page.getByRole('link', { name: 'Basil' }).waitFor({ state: 'detached' });
    await page.getByRole('link', { name }).click();

    await page.getByRole('heading', { name }).waitFor();
    expect(await page.locator('main img, main b').count()).toBe(0);
  });

  it('adds every kind of entry to the timeline, and shows the photo in the list', async () => {
    const { page } = await openTomato({ viewport: DESKTOP });
    const buffer = await sharp({ create: { width: 40, height: 30, channels: 3, background: 'green' } })
      .png()
      .toBuffer();

    await submit(page, 'Change phase', { 'New phase': { label: 'Flowering' } });
    await submit(page, 'Add diary entry', {
      Text: 'First truss',
      Photo: { name: 'a.png', mimeType: 'image/png', buffer },
    });
    await submit(page, 'Add care', { Kind: { label: 'Repotting' } });
    await submit(page, 'Add feeding', { 'Water (litres)': '1,5', Fertilizer: { index: 1 }, 'Dose (ml in all)': '3' });
    await submit(page, 'Add harvest', { 'Weight (g)': '250' });
    await submit(page, 'Add treatment', { Treatment: { index: 1 } });

    await expect
      .poll(() => page.locator('.timeline strong').allTextContents())
      .toEqual([
        'Treated',
        'Partial harvest',
        'Fed',
        'Repotted',
        'Note',
        'New phase: Flowering',
        'New phase: Germination',
      ]);
    await page.getByRole('link', { name: 'Plants' }).click();
    const cover = page.getByRole('link', { name: 'Roma' }).locator('img');
    await expect.poll(() => cover.evaluate((image) => image.naturalWidth)).toBe(40);
  });

  it('takes a reading in °F, and words its finding', async () => {
    const { page, plant, garden } = await openTomato();
    await page.evaluate(`localStorage.setItem('kamerplanter', '{"temperature":"F"}')`);
    await page.reload();

    await submit(page, 'Add a reading', { Value: '104' });

    await page.getByText(/Temperature is too high at 104\s°F/).waitFor();
    await page
      .getByRole('img', { name: /^Temperature: / })
      .locator('canvas')
      .waitFor();
    await expectUsable(page);
    expect(await garden.read(`/observations?plant_key=${plant.key}`)).toMatchObject([{ value: 40, unit: '°C' }]);
  });

  it('previews a CSV file, asks for the order of its dates, and stores nothing before the import', async () => {
    const { page, plant, garden } = await openTomato();
    const buffer = Buffer.from(
      'Datum;EC (µS/cm)\r\n01/02/2024 08:00;1400\r\n02/02/2024 08:00;1600\r\n03/02/2024 08:00;oops\r\n',
      'latin1',
    );
    const stored = () => garden.read(`/observations?plant_key=${plant.key}`);

    await button(page, 'Import CSV').click();
    await page.getByLabel('CSV file').setInputFiles({ name: 'log.csv', mimeType: 'text/csv', buffer });
    await page.getByText('can be read in more than one way').waitFor();
    await page.getByLabel('Date order').selectOption('Day first');
    await page.getByText('→ EC in').waitFor();
    await page.getByText('Line 4:').waitFor();
    await expectUsable(page);
    expect(await stored()).toEqual([]);

    await button(page, 'Import').click();
    await page.getByText('New readings imported: 2').waitFor();
    await button(page, 'Done').click();
    await page.getByRole('img', { name: /^EC: .*1\.4–1\.6/ }).waitFor();
    expect(await stored()).toMatchObject([{ value: 1.4 }, { value: 1.6, time: expect.stringMatching(/^2024-02-02/) }]);
  });

  it('edits, removes and deletes a plant', async () => {
    const { page, plant, garden } = await openTomato();

    await submit(page, 'Edit', { Name: 'San Marzano', 'Pot size (litres)': '9000' });
    await page.locator('[name=container_volume_liters][aria-invalid=true]').fill('12');
    await button(page, 'Save').click();
    await page.getByRole('heading', { name: 'San Marzano' }).waitFor();
    const { species_key, current_phase } = plant;
    expect(await garden.read(`/plants/${plant.key}`)).toMatchObject({
      container_volume_liters: 12,
      species_key,
      current_phase,
    });

    await button(page, 'Remove from garden').click();
    await button(page.getByRole('dialog'), 'Remove from garden').click();
    await page.getByText('Removed from the garden on').waitFor();
    await button(page, 'Delete plant').click();
    await button(page.getByRole('dialog'), 'Delete plant').click();
    await page.getByText('Nothing grows here yet.').waitFor();
    expect(await garden.read('/plants')).toEqual([]);
  });
});
