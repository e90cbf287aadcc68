import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { signUp } from '#test';
import { failure, World } from './fixtures.js';

const world = new World();
const picture = () => sharp({ create: { width: 800, height: 400, channels: 3, background: 'green' } });
const download = async (path) => sharp((await world.garden.get(path)).bytes).metadata();

describe('a photo', () => {
  it('is turned upright, keeps its time and loses its location', async () => {
    await world.setZone('Europe/Berlin');
    const exif = {
      IFD2: { DateTimeOriginal: '2025:06:01 14:30:00' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '52/1 31/1 0/1' },
    };
    const photo = await world.garden.create(
      '/photos',
      await picture().withExif(exif).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
    );
    expect(photo.taken_at).toBe('2025-06-01T12:30:00.000Z');
    const full = await download(`/photos/${photo.key}`);
    expect([full.width, full.height, full.exif]).toEqual([400, 800, undefined]);
    expect(await download(`/photos/${photo.key}?size=thumb`)).toMatchObject({ width: 160, height: 320 });
  });

  it.each(['png', 'webp'] as const)('may be a %s in a form', async (format) => {
    const form = new FormData();
    form.set('file', new Blob([await picture().toFormat(format).toBuffer()]), 'leaf');
    const { key, taken_at } = await world.garden.create('/photos', form);
    expect(taken_at).toBeNull();
    expect((await world.garden.get(`/photos/${key}`)).headers.get('content-type')).toBe(`image/${format}`);
  });

  it('is scaled down when it is large, also beside a large one that is cut off', async () => {
    const jpeg = await picture().resize(8192, 64).jpeg().toBuffer();
    const [photo, cutOff] = await Promise.all([
      world.garden.create('/photos', jpeg),
      world.garden.post('/photos', jpeg.subarray(0, jpeg.length / 2)),
    ]);
    expect(await download(`/photos/${photo.key}`)).toMatchObject({ width: 4096, height: 32 });
    expect(failure(cutOff)).toBe('422 VALIDATION_ERROR');
  });

  it('is refused when it is no photo, cut off, or too large in bytes or pixels', async () => {
    const jpeg = await picture().jpeg().toBuffer();
    const huge = await picture().png().toBuffer();
    for (const offset of [16, 20]) huge.writeUInt32BE(30_000, offset);
    huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
    const refusal = async (body) => failure(await world.garden.post('/photos', body, { 'content-type': 'image/jpeg' }));
    expect(await refusal('<svg xmlns="http://www.w3.org/2000/svg"/>')).toBe('415 UNSUPPORTED_MEDIA_TYPE');
    expect(await refusal('')).toBe('422 VALIDATION_ERROR');
    expect(await refusal(jpeg.subarray(0, jpeg.length / 2))).toBe('422 VALIDATION_ERROR');
    expect(await refusal(huge)).toBe('413 PAYLOAD_TOO_LARGE');
    expect(await refusal(Buffer.concat([jpeg, Buffer.alloc(21 * 1024 * 1024)]))).toBe('413 PAYLOAD_TOO_LARGE');
  });

  it('belongs to its garden, and leaves the diary when it is deleted', async () => {
    const { key } = await world.garden.create('/photos', await picture().jpeg().toBuffer());
    const entry = { entry_type: 'photo', text: 'First flower', photo_refs: [key] };
    const diary = `/plants/${(await world.plant()).key}/diary`;
    await world.garden.create(diary, entry);

    const { garden } = await signUp(world.server);
    const foreign = await garden.create('/plants', { plant_name: 'Fern' });
    expect((await garden.get(`/photos/${key}`)).status).toBe(404);
    expect((await garden.post(`/plants/${foreign.key}/diary`, entry)).status).toBe(404);

    expect((await world.garden.delete(`/photos/${key}`)).status).toBe(204);
    expect((await world.garden.get(`/photos/${key}`)).status).toBe(404);
    expect(await world.garden.read(diary)).toMatchObject([{ photo_refs: [] }]);
  });
});
