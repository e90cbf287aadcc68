import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { joinAs, TestServer } from '#test';
import { useMailbox } from '../identity/support/mailbox.js';
import { CareWorld, receiver, runJobs } from './fixtures.js';

const mailbox = useMailbox();
const world = new CareWorld(() => ({ OUTBOUND_ALLOW: '127.0.0.1', SMTP_URL: mailbox.url() }));

const addChannel = (fields) => world.garden.create('/notification-channels', { type: 'webhook', ...fields });
const test = ({ key }) => world.garden.post(`/notification-channels/${key}/test`);
const tick = (time) => (world.at(time), world.runJobs('notifications.digests', 'notifications.deliver'));

// A later test's clock must not make this one's channels call a port that has been given up.
afterEach(async () => {
  for (const { key } of await world.garden.read('/notification-channels'))
    await world.garden.delete(`/notification-channels/${key}`);
});

describe('a channel', () => {
  it('sends a test with its token, which is never shown again', async () => {
    const hook = await receiver();
    const channel = await addChannel({
      url: `${hook.url.replace('127.0.0.1', 'localhost')}/hook`,
      token: 'tk_very_secret',
    });
    expect(channel).toMatchObject({ digest_time: '08:00', has_token: true });
    expect((await test(channel)).body).toMatchObject({ status: 'delivered', attempts: 1 });
    expect(hook.requests).toMatchObject([{ path: '/hook', headers: { authorization: 'Bearer tk_very_secret' } }]);
    expect(JSON.stringify([await world.garden.read('/notification-channels'), world.server.logs])).not.toContain(
      'tk_very',
    );
    const guest = await joinAs(world.server, world.user, 'admin');
    expect(await guest.garden.read('/notification-channels')).toEqual([]);
    expect((await guest.garden.post(`/notification-channels/${channel.key}/test`)).status).toBe(404);
  });

  it('follows no redirect, and shows why it failed', async () => {
    const elsewhere = await receiver();
    const channel = await addChannel({ url: (await receiver(307, { location: elsewhere.url })).url });
    expect(await test(channel)).toMatchObject({ status: 502, body: { message: expect.stringContaining('redirects') } });
    expect(await world.garden.read('/notification-channels')).toMatchObject([
      { last_error: expect.stringContaining('307') },
    ]);
    expect(elsewhere.requests).toEqual([]);
    expect(world.server.logs.find((line) => JSON.stringify(line).includes('The test message failed'))).toMatchObject({
      level: 'warn',
    });
  });

  it('checks the address after resolving it, when it is added and when it is used', async () => {
    const hook = await receiver();
    const channel = await addChannel({ url: hook.url });
    await world.server.restart({ OUTBOUND_ALLOW: '' });
    onTestFinished(async () => {
      await world.server.restart({ OUTBOUND_ALLOW: '127.0.0.1' });
    });
    expect((await test(channel)).body.message).toContain('OUTBOUND_ALLOW');
    for (const host of ['127.0.0.1', 'localhost', '[::ffff:127.0.0.1]']) {
      const refused = await world.garden.post('/notification-channels', {
        type: 'webhook',
        url: hook.url.replace('127.0.0.1', host),
      });
      expect([refused.status, refused.body.message]).toEqual([422, expect.stringContaining('OUTBOUND_ALLOW')]);
    }
    expect(hook.requests).toEqual([]);
  });

  it('refuses what it cannot send to', async () => {
    const { url } = await receiver();
    const refused = [
      { type: 'webhook' },
      { type: 'webhook', url: url.replace('http', 'ftp') },
      { type: 'webhook', url: url.replace('//', '//me:pw@') },
      { type: 'webhook', url, token: 'two\r\nlines' },
      { type: 'webhook', url, digest_time: '25:00' },
      { type: 'ntfy', url },
      { type: 'email', url: 'mailto:stranger@test.example' },
    ];
    for (const fields of refused) expect((await world.garden.post('/notification-channels', fields)).status).toBe(422);
  });
});

describe('the digest', () => {
  it('stops for a member who has left, and goes with a deleted account', async () => {
    const [leaver, deleted] = [
      await joinAs(world.server, world.user, 'viewer'),
      await joinAs(world.server, world.user, 'viewer'),
    ];
    const hook = await receiver();
    for (const { garden } of [leaver, deleted])
      await garden.create('/notification-channels', { type: 'webhook', url: hook.url });
    await leaver.api.create(`/tenants/${world.user.tenant.slug}/leave`);
    expect((await deleted.api.delete('/users/me')).status).toBe(200);
    await world.begin();
    await world.plant();
    await tick('2027-06-15T10:01:00Z');
    expect(hook.requests).toEqual([]);
  });

  it("holds a task of 14:30 at the user's 08:00, once, whatever replicas and restarts there are", async () => {
    await world.api.patch('/users/me', { timezone: 'America/New_York', locale: 'en-US' });
    await world.begin('2027-06-15T07:00:00-04:00');
    const hook = await receiver();
    await addChannel({ url: hook.url });
    await world.garden.create('/tasks', { name: 'Mow', due_date: '2027-06-15T14:30' });
    await world.garden.create('/tasks', { name: 'Tomorrow', due_date: '2027-06-16' });
    const replica = await new TestServer().start(world.server.env);
    onTestFinished(() => replica.remove());
    await tick('2027-06-15T07:58:00-04:00');
    expect(hook.requests).toEqual([]);
    await Promise.all([
      tick('2027-06-15T08:00:00-04:00'),
      runJobs(replica, 'notifications.digests', 'notifications.deliver'),
    ]);
    await replica.restart();
    await runJobs(replica);
    await tick('2027-06-15T15:00:00-04:00');
    expect(hook.requests.map(({ body }) => JSON.parse(body))).toMatchObject([
      { type: 'daily_digest', body: 'Today\n- Mow, due 2027-06-15 at 14:30' },
    ]);
  });

  it('reaches ntfy with its title intact, and the mailbox', async () => {
    await world.begin();
    const ntfy = await receiver();
    await world.plant({ plant_name: 'Süßkartoffel — 🌱' });
    await addChannel({ type: 'ntfy', url: `${ntfy.url}/garden` });
    await addChannel({ type: 'email' });
    await tick('2027-06-15T10:01:00Z');
    const [{ path, headers, body }] = ntfy.requests;
    const title = String(Buffer.from(/^=\?UTF-8\?B\?(.+)\?=$/.exec(headers.title)[1], 'base64'));
    expect([path, title]).toEqual(['/garden', '2 Aufgaben für heute: Süßkartoffel — 🌱']);
    expect(body).toContain('- Süßkartoffel — 🌱 — watering');
    expect(mailbox.to(world.user.email).filter(({ message }) => message.includes('🌱 — watering'))).toHaveLength(1);
  });

  it("is in each member's language, as are reminders and findings", async () => {
    const species = await world.species();
    await world.admin.create('/profiles/nutrients', { phase_key: species.phases.seedling, target_ph: 6 });
    const guest = await joinAs(world.server, world.user, 'viewer');
    await guest.api.patch('/users/me', { locale: 'en' });
    const [german, english] = [await receiver(), await receiver()];
    const { raw_key } = await guest.api.create('/auth/api-keys', { label: 'Test' });
    const { key } = await guest.garden.create('/notification-channels', {
      type: 'webhook',
      url: english.url,
      digest_time: '13:00',
    });
    onTestFinished(async () => {
      await guest.garden.as(raw_key).delete(`/notification-channels/${key}`);
    });
    await addChannel({ url: german.url, digest_time: '13:00' });
    await world.begin();
    const plant = await world.plant({ species_key: species.key });
    await world.garden.create('/tasks', { name: 'Mähen', due_date: '2027-06-14' });
    await world.garden.create('/observations', {
      metric: 'ph',
      value: 7,
      plant_key: plant.key,
      time: '2027-06-15T09:00Z',
    });
    const { items } = await world.garden.read('/notifications');
    await tick('2027-06-15T11:00:00Z');
    const digestTo = ({ requests }) =>
      requests.map(({ body }) => JSON.parse(body)).find(({ type }) => type === 'daily_digest').body;
    const finding = 'Der pH-Wert lag am 15.06.2027 um 09:00 bei 7, über dem Ziel von 5,6 bis 6,4.';
    expect(digestTo(german)).toContain(`Überfällig\n- Mähen, fällig am 14.06.2027\n\nBefunde\n- Tomato: ${finding}`);
    expect(digestTo(english)).toContain('Overdue\n- Mähen, due 2027-06-14\n\nFindings\n- Tomato: pH was 7 on');
    expect(items.map(({ body }) => body)).toEqual(
      expect.arrayContaining([finding, 'Fällig am 15.06.2027. Das Substrat prüfen und bei Bedarf gießen.']),
    );
  });

  it('is not sent when there is nothing to do', async () => {
    await world.begin();
    const hook = await receiver();
    await addChannel({ url: hook.url });
    await tick('2027-06-15T10:01:00Z');
    expect(hook.requests).toEqual([]);
  });

  it('is retried after a failure, which is visible meanwhile', async () => {
    await world.begin();
    const hook = await receiver(503);
    await world.garden.create('/tasks', { name: 'Mow', due_date: '2027-06-15' });
    const { key } = await addChannel({ url: hook.url });
    const deliveries = () => world.garden.read(`/notification-channels/${key}/deliveries`);
    const inApp = async () =>
      (await world.garden.read('/notifications')).items.find((item) => item.notification_type === 'daily_digest');
    await tick('2027-06-15T10:01:00Z');
    expect(await deliveries()).toMatchObject([{ status: 'pending', attempts: 1, error: 'The server answered 503.' }]);
    expect(await inApp()).toMatchObject({ status: 'failed', channels_failed: ['webhook'] });
    hook.status = 204;
    await tick('2027-06-15T10:02:00Z');
    await tick('2027-06-15T12:00:00Z');
    expect(await deliveries()).toMatchObject([{ status: 'delivered', attempts: 2, error: null }]);
    expect(await inApp()).toMatchObject({ status: 'delivered', channels_failed: [] });
    expect(hook.requests[1].body).toBe(hook.requests[0].body);
  });
});
