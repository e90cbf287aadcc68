import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { signInAsAdmin, signUp } from '#test';
import { Browser, setCookie } from './support/browser.js';
import { MINUTE, travel } from './support/clock.js';
import { everythingWritten } from './support/database.js';
import { failureOf, statusOf } from './support/outcomes.js';
import { CLIENT, useRealProvider } from './support/real-provider.js';
import { useBareServer } from './support/server.js';

const server = useBareServer({ FRONTEND_URL: 'https://app.example' });
const provider = useRealProvider(() => `${server.url}/api/v1/auth/oauth/sso/callback`);
const PROVIDERS = '/admin/oidc-providers';
let admin;
let sso;

beforeAll(async () => {
  admin = await signInAsAdmin(server);
  sso = await admin.create(PROVIDERS, {
    ...CLIENT,
    slug: 'sso',
    display_name: 'SSO',
    issuer_url: provider.url,
    enabled: true,
  });
});

const person = (claims = {}) => ({
  sub: randomUUID(),
  email: `${randomUUID()}@test.example`,
  email_verified: true,
  ...claims,
});
const outcomeOf = (reply) => Object.fromEntries(new URL(reply.headers.get('location')).searchParams);
const apiOf = (reply) => server.anonymous.as(outcomeOf(reply).access_token);

async function callbackFor(browser, who) {
  const start = await browser.request('GET', '/auth/oauth/sso');
  return provider.authorize(browser, start.headers.get('location'), who);
}

async function signInAs(who, browser = new Browser(server)) {
  return browser.request('GET', await callbackFor(browser, who));
}

async function link({ api }, who, meanwhile = async () => undefined) {
  const browser = new Browser(server);
  const bearer = { authorization: `Bearer ${api.token}` };
  const { body } = await browser.request('POST', '/users/me/providers/sso/link', null, bearer);
  await meanwhile();
  return browser.request('GET', await provider.authorize(browser, body.authorization_url, who));
}

describe('signing in through a provider', () => {
  it('creates an account, and finds it again under a new address', async () => {
    const [who, browser] = [person({ name: 'Robin Rooter' }), new Browser(server)];
    const reply = await signInAs(who, browser);
    expect(reply.status).toBe(302);
    expect(reply.headers.get('location')).toMatch(
      /^https:\/\/app.example\/auth\/callback\?access_token=.+&expires_in=900$/,
    );
    expect(setCookie(reply, 'kp_refresh')).toContain('Max-Age=2592000');
    const profile = await apiOf(reply).read('/users/me');
    expect(profile).toMatchObject({ email: who.email, display_name: 'Robin Rooter', email_verified: true });
    expect(await apiOf(reply).read('/tenants')).toMatchObject([{ slug: 'robin-rooter', role: 'admin' }]);
    expect(await statusOf(browser.refresh())).toBe(200);
    expect((await apiOf(await signInAs(person({ sub: who.sub }))).read('/users/me')).key).toBe(profile.key);
  });

  it('works once, for ten minutes, in the browser that began it', async () => {
    const browser = new Browser(server);
    const [first, second] = [await callbackFor(browser, person()), await callbackFor(browser, person())];
    expect(await failureOf(new Browser(server).request('GET', first))).toBe('401 INVALID_TOKEN');
    expect(await statusOf(browser.copy().request('GET', first))).toBe(302);
    expect(await failureOf(browser.request('GET', first))).toBe('401 INVALID_TOKEN');
    travel(11 * MINUTE);
    expect(outcomeOf(await browser.request('GET', second, undefined, { accept: 'text/html' })).error).toBe(
      'INVALID_TOKEN',
    );
  });

  it('refuses a code that was issued to another flow', async () => {
    const [one, other] = [new Browser(server), new Browser(server)];
    const [own, foreign] = [new URL(await callbackFor(one, person())), new URL(await callbackFor(other, person()))];
    own.searchParams.set('code', foreign.searchParams.get('code'));
    expect(await failureOf(one.request('GET', own.href))).toBe('401 INVALID_TOKEN');
  });

  it("passes on a person's refusal", async () => {
    const browser = new Browser(server);
    const { state } = outcomeOf(await browser.request('GET', '/auth/oauth/sso'));
    const reply = await browser.request('GET', `/auth/oauth/sso/callback?error=access_denied&state=${state}`);
    expect(outcomeOf(reply)).toEqual({ error: 'access_denied' });
  });

  it('joins an existing account only if both sides have verified the address', async () => {
    const { email, user } = await signUp(server);
    expect(await failureOf(signInAs(person({ email })))).toBe('422 VALIDATION_ERROR');
    await admin.patch(`/admin/platform/users/${user.key}`, { email_verified: true });
    expect(await failureOf(signInAs(person({ email, email_verified: false })))).toBe('422 VALIDATION_ERROR');
    const who = person({ email: email.toUpperCase() });
    expect((await apiOf(await signInAs(who)).read('/users/me')).key).toBe(user.key);
    await admin.patch(`/admin/platform/users/${user.key}`, { is_active: false });
    expect(await statusOf(signInAs(who))).toBe(401);
  });

  it('adds new users to the default tenant', async () => {
    const tenant = await admin.create('/tenants', { name: 'Club' });
    await admin.put(`${PROVIDERS}/${sso.key}`, { default_tenant_key: tenant.key });
    expect((await apiOf(await signInAs(person())).read('/tenants'))[1]).toMatchObject({ slug: 'club', role: 'viewer' });
    await admin.delete('/tenants/club');
    expect(await admin.read(`${PROVIDERS}/${sso.key}`)).toMatchObject({ default_tenant_key: null });
  });
});

describe('linking a provider', () => {
  it('adds a way to sign in, of which the last one stays', async () => {
    const [account, other, who] = [await signUp(server), await signUp(server), person()];
    const linked = await link(account, who);
    expect(setCookie(linked, 'kp_refresh')).not.toContain('Max-Age');
    expect(await apiOf(linked).read('/users/me/sessions')).toMatchObject([{ is_current: true, is_persistent: false }]);
    expect((await apiOf(await signInAs(who)).read('/users/me')).key).toBe(account.user.key);
    expect(await statusOf(link(other, who))).toBe(409);
    const logins = await account.api.read('/users/me/providers');
    expect(logins).toMatchObject([{ provider: 'local' }, { provider: 'oidc', provider_email: who.email }]);
    expect(await statusOf(other.api.delete(`/users/me/providers/${logins[1].key}`))).toBe(404);
    expect(await statusOf(account.api.delete(`/users/me/providers/${logins[0].key}`))).toBe(200);
    expect(await statusOf(account.api.delete(`/users/me/providers/${logins[1].key}`))).toBe(422);
    expect(await statusOf(account.api.post('/users/me/password', { new_password: 'a-first-password' }))).toBe(200);
  });

  it('fails once the login that asked for it has ended', async () => {
    const account = await signUp(server);
    const [session] = await account.api.read('/users/me/sessions');
    expect(await statusOf(link(account, person(), () => account.api.delete(`/users/me/sessions/${session.key}`)))).toBe(
      401,
    );
  });
});

describe('administering providers', () => {
  it('never shows or stores the secret as it is', async () => {
    expect(JSON.stringify([sso, await admin.read(PROVIDERS)])).not.toContain('secret');
    expect(await everythingWritten(server)).not.toContain(CLIENT.client_secret);
  });

  it('offers only enabled ones, and says why discovery fails', async () => {
    const input = { ...CLIENT, slug: 'draft', display_name: 'Draft', issuer_url: `${provider.url}/` };
    const { key } = await admin.create(PROVIDERS, input);
    expect(await failureOf(admin.post(PROVIDERS, input))).toBe('409 DUPLICATE_ENTRY');
    expect(await server.anonymous.read('/auth/oauth/providers')).toEqual([
      { slug: 'sso', display_name: 'SSO', icon_url: null },
    ]);
    expect(await statusOf(server.anonymous.get('/auth/oauth/draft'))).toBe(404);
    expect((await admin.create(`${PROVIDERS}/${key}/test`)).message).toContain(`calls itself "${provider.url}"`);
    await admin.put(`${PROVIDERS}/${key}`, { issuer_url: provider.url, slug: 'renamed' });
    expect(await admin.create(`${PROVIDERS}/${key}/test`)).toMatchObject({ success: true });
    expect(await admin.read(`${PROVIDERS}/${key}`)).toMatchObject({
      slug: 'draft',
      discovery_refreshed_at: expect.any(String),
    });
    expect(await statusOf(admin.delete(`${PROVIDERS}/${key}`))).toBe(204);
  });
});
