import { describe, expect, it } from 'vitest';
import { ADMIN, PASSWORD, signIn, signUp } from '#test';
import { HOUR, travel } from './support/clock.js';
import { everythingWritten } from './support/database.js';
import { useMailbox } from './support/mailbox.js';
import { failureOf, statusOf, tally } from './support/outcomes.js';
import { bareServerForTest, useBareServer } from './support/server.js';

const mailbox = useMailbox();
const NEW_PASSWORD = 'new-password-2026';

describe('with a mail server', () => {
  const server = useBareServer(() => ({ SMTP_URL: mailbox.url(), FRONTEND_URL: 'https://app.example' }));
  const post = (route, body) => server.anonymous.post(`/auth/${route}`, body);
  const confirm = (token) => post('password-reset/confirm', { token, new_password: NEW_PASSWORD });
  const verify = async (email) => post('verify-email', { token: await mailbox.token(email, 'verify-email') });

  async function resetToken(email) {
    await post('password-reset/request', { email });
    return mailbox.token(email, 'password-reset');
  }

  it('resets a password once, ends all logins and lifts the lock', async () => {
    const { email, api } = await signUp(server);
    await tally(5, () => post('login', { email, password: 'a-wrong-password' }));
    const [older, token] = [await resetToken(email), await resetToken(email)];
    expect(await everythingWritten(server)).not.toContain(token);
    expect(await tally(5, () => confirm(token))).toEqual({ 200: 1, 401: 4 });
    expect(await failureOf(confirm(older))).toBe('401 INVALID_TOKEN');
    expect(await statusOf(api.get('/users/me'))).toBe(401);
    const renewed = await signIn(server, { email, password: NEW_PASSWORD });
    expect(await renewed.read('/users/me')).toMatchObject({ email_verified: true });
  });

  it('takes each token for its own purpose and time only', async () => {
    const { email } = await signUp(server);
    const [confirmation, reset] = [await mailbox.token(email, 'verify-email'), await resetToken(email)];
    expect(await statusOf(confirm(confirmation))).toBe(401);
    expect(await statusOf(post('verify-email', { token: reset }))).toBe(401);
    travel(1.1 * HOUR);
    expect(await statusOf(confirm(reset))).toBe(401);
    travel(23 * HOUR);
    expect(await statusOf(post('verify-email', { token: confirmation }))).toBe(401);
  });

  it.each(['de_AT', 'de-CH'])('writes German for the locale %s', async (locale) => {
    const email = `${locale.toLowerCase()}@test.example`;
    await post('register', { email, password: PASSWORD, display_name: 'Kim', locale });
    await expect.poll(() => mailbox.to(email)[0]?.message).toContain('Öffne diesen Link');
  });

  it('answers alike for an unknown address, and mails only the known one', async () => {
    const unknown = await post('password-reset/request', { email: 'nobody@test.example' });
    const known = await post('password-reset/request', ADMIN);
    expect([unknown.status, unknown.body]).toEqual([200, known.body]);
    await expect.poll(() => mailbox.to(ADMIN.email)[0]?.message).toContain('https://app.example/password-reset/');
    expect(mailbox.to('nobody@test.example')).toEqual([]);
  });

  it('does not count refused mails toward the limit of open links', async () => {
    const { email } = await signUp(server);
    await mailbox.token(email, 'verify-email');
    mailbox.refused.add(email);
    await tally(5, () => post('password-reset/request', { email }));
    const failures = () => server.logs.filter(({ reason }) => reason?.includes('Try again later'));
    await expect.poll(failures, { timeout: 20_000 }).toHaveLength(5);
    mailbox.refused.delete(email);
    expect(await statusOf(confirm(await resetToken(email)))).toBe(200);
  });

  it('drops, at a reset, the keys that were made before the address was confirmed', async () => {
    const [never, late] = await Promise.all([signUp(server), signUp(server)]);
    const newKey = async ({ api }) => api.as((await api.create('/auth/api-keys', { label: 'Key' })).raw_key);
    const keys = [await newKey(never), await newKey(late)];
    travel(1000);
    await verify(late.email);
    keys.push(await newKey(late));
    for (const { email } of [never, late]) await confirm(await resetToken(email));
    expect(await Promise.all(keys.map((key) => statusOf(key.get('/users/me'))))).toEqual([401, 401, 200]);
  });

  it('stops, at a reset, the service accounts and invitations from before the address was confirmed', async () => {
    const [never, late, guest] = await Promise.all([signUp(server), signUp(server), signUp(server)]);
    async function waysIn({ api, garden, tenant }) {
      const { api_key } = await garden.create('/service-accounts', { display_name: 'Robot', role: 'admin' });
      const invite = async (client) => (await client.create(`/tenants/${tenant.slug}/invitations/link`, {})).token;
      return { robot: api.as(api_key), tokens: [await invite(api), await invite(api.as(api_key))] };
    }
    const early = [await waysIn(never), await waysIn(late)];
    travel(1000);
    await verify(late.email);
    const kept = await waysIn(late);
    for (const { email } of [never, late]) await confirm(await resetToken(email));

    const accept = (token) => statusOf(guest.api.post('/tenants/invitations/accept', { token }));
    for (const { robot, tokens } of early) {
      expect(await Promise.all([statusOf(robot.get('/users/me')), ...tokens.map(accept)])).toEqual([401, 422, 422]);
    }
    expect([await statusOf(kept.robot.get('/users/me')), await accept(kept.tokens[0])]).toEqual([200, 200]);
  });

  it('mails an invitation, in which a name stays text', async () => {
    const [host, guest] = await Promise.all([signUp(server, 'Eve\r\nBcc: other@test.example'), signUp(server)]);
    await host.api.create(`/tenants/${host.tenant.slug}/invitations/email`, { email: guest.email, role: 'grower' });
    await guest.api.create('/tenants/invitations/accept', { token: await mailbox.token(guest.email, 'invitations') });
    expect((await guest.api.read('/tenants'))[1]).toMatchObject({ slug: host.tenant.slug, role: 'grower' });
    expect(mailbox.to('other@test.example')).toEqual([]);
  });
});

it('lets nobody in before their address is confirmed, where that is required', async () => {
  const server = await bareServerForTest({ SMTP_URL: mailbox.url(), REQUIRE_EMAIL_VERIFICATION: 'true' });
  const account = { email: 'new@test.example', password: PASSWORD, display_name: 'New' };
  const post = (route, body = account) => server.anonymous.post(`/auth/${route}`, body);
  await post('register');
  expect(await failureOf(post('login'))).toBe('403 EMAIL_NOT_VERIFIED');
  expect(await failureOf(post('login', { ...account, password: 'wrong' }))).toBe('401 UNAUTHORIZED');
  await mailbox.token(account.email, 'verify-email');
  await post('verify-email/request');
  const token = await mailbox.token(account.email, 'verify-email');
  expect((await post('verify-email', { token })).body).toMatchObject({ email: account.email, email_verified: true });
  expect(await failureOf(post('verify-email', { token }))).toBe('401 INVALID_TOKEN');
  expect(await statusOf(post('login'))).toBe(200);
});

it('mails five links for twenty parallel requests', async () => {
  const server = await bareServerForTest({ SMTP_URL: mailbox.url() });
  const { email } = await signUp(server);
  await mailbox.token(email, 'verify-email');
  await tally(20, () => server.anonymous.post('/auth/password-reset/request', { email }));
  await server.stop();
  expect(mailbox.to(email)).toHaveLength(5);
});

it('tells the log, and not the caller, that the mail server refuses', async () => {
  const server = await bareServerForTest({ SMTP_URL: mailbox.url().replace('p%40ss', 'not-the-password') });
  expect(await statusOf(server.anonymous.post('/auth/password-reset/request', ADMIN))).toBe(200);
  await expect.poll(() => server.logs.find(({ msg }) => msg.includes('SMTP_URL'))?.reason).toContain('Wrong login');
  expect(JSON.stringify(server.logs)).not.toContain('not-the-password');
});
