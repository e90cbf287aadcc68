import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { stringify } from 'yaml';

/** `chunks` maps each id to `[title, content, metadata?]`. */
export const guideYaml = (fields, chunks) =>
  stringify({
    title: 'A guide',
    category: 'general',
    ...fields,
    chunks: Object.entries<[string, string, object?]>(chunks).map(([id, [title, content, metadata]]) => ({
      id,
      title,
      content,
      metadata,
    })),
  });

export const GUIDES = {
  'diagnostics/leaves.en.yaml': guideYaml(
    { title: 'Leaves', language: 'en', category: 'diagnostics', applicable_phases: ['vegetative'] },
    {
      nitrogen: ['Nitrogen (N) deficiency', 'The lower leaves turn evenly yellow. Raise the EC by 0.3 mS/cm.'],
      tips: ['Brown tips', 'Dry air browns the tips of the leaves. Move the plant away from the radiator.'],
    },
  ),
  'diagnostics/leaves.de.yaml': guideYaml(
    { title: 'Blätter', language: 'de', category: 'diagnostik', applicable_phases: ['vegetative'] },
    {
      nitrogen: ['Stickstoffmangel (N)', 'Die unteren Blätter werden gleichmäßig gelb. Den EC um 0,3 mS/cm anheben.'],
      tips: [
        'Braune Blattspitzen',
        'Trockene Luft lässt die Spitzen braun werden. Die Pflanze von der Heizung wegstellen.',
      ],
    },
  ),
  'umwelt/zelt/luft.yaml': guideYaml(
    { title: 'Luft', category: undefined, applicable_phases: ['flowering'] },
    {
      co2: [
        'Anreicherung mit CO2',
        'Zusaetzliches CO2 lohnt sich nur bei sehr viel Licht und mit einer guten Belueftung.',
      ],
    },
  ),
};

export class GuideFolder {
  path = mkdtempSync(join(tmpdir(), 'kamerplanter-guides-'));

  constructor(files = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  write(name, content) {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), content);
  }

  remove(name = '') {
    rmSync(join(this.path, name), { recursive: true, force: true });
  }
}

export const search = async (client, q, more = {}) =>
  (await client.read(`/knowledge/search?${new URLSearchParams({ q, ...more }).toString()}`)).results;

export const keysFor = async (client, q, more = {}) =>
  (await search(client, q, more)).map(({ source_key }) => source_key);

export async function untilStatus(client, wanted, timeout = 20_000) {
  await expect.poll(() => client.read('/knowledge/status'), { timeout }).toMatchObject(wanted);
  return client.read('/knowledge/status');
}

/** Starts a re-index, and gives its job once that has ended. */
export async function reindex(client, route = '/admin/knowledge/reindex') {
  const { job_id } = await client.create(route);
  await expect.poll(async () => (await client.read(`${route}/${job_id}`)).status).toMatch(/completed|failed/);
  return client.read(`${route}/${job_id}`);
}
