import { beforeAll, describe, expect, it } from 'vitest';
import { PASSWORD, signIn, signInAsAdmin, signUp } from '#test';
import { useMailbox } from '../../api/test/identity/support/mailbox.js';
import { useProviderStub } from '../../api/test/identity/support/provider-stub.js';
import { useBareServer } from '../../api/test/identity/support/server.js';
import { expectUsable, hasBrowser, signInThrough, useBrowser } from './browser.js';
import { button, field, fillIn, heading, link, problemAt } from './controls.js';

describe.skipIf(!hasBrowser)('signing in', () => {
  const mailbox = useMailbox();
  const provider = useProviderStub();
  const server = useBareServer(() => ({ SMTP_URL: mailbox.url() }));
  const browser = useBrowser();

  beforeAll(async () => {
    const client = { issuer_url: provider.url, client_id: 'client', client_secret: 'a-secret' };
    await (
      await signInAsAdmin(server)
    ).create('/admin/oidc-providers', { slug: 'club', display_name: 'Club', enabled: true, ...client });
  });

  /** Has the stub vouch for `sub`, and gives the address that it would lead back to. */
  function callback(authorizationUrl, sub) {
    const { nonce, state, redirect_uri } = Object.fromEntries(new URL(authorizationUrl).searchParams);
    const id_token = provider.idToken({ nonce, sub, email: `${sub}@test.example`, email_verified: true });
    provider.replies['/token'] = { access_token: 'a-token', token_type: 'Bearer', id_token };
    return `${redirect_uri}?code=a-code&state=${state}`;
  }

  it('shows mistakes at their fields, then opens the page that was asked for', async () => {
    const { email } = await signUp(server);
    const page = await browser.open(server.url);
    await page.goto('settings/profile');
    await fillIn(page, { Email: 'no address', Password: PASSWORD });
    await button(page, 'Sign in').click();
    expect(await problemAt(page, 'Email')).toMatch(/address/);
    await expectUsable(page);

    await fillIn(page, { Email: email, Password: '' });
    await button(page, 'Sign in').click();
    expect(await problemAt(page, 'Password')).toBe('Enter your password.');

    await fillIn(page, { Password: 'not-the-password' });
    await button(page, 'Sign in').click();
    expect(await page.getByRole('alert').textContent()).toMatch(/password/);

    await fillIn(page, { Password: PASSWORD });
    await button(page, 'Sign in').click();
    await heading(page, 'Profile').waitFor();
    expect(await page.evaluate('JSON.stringify([localStorage, sessionStorage, document.cookie])')).not.toMatch(
      /eyJ|kp_refresh/,
    );
  });

  it('confirms an address and resets a password through the mailed links', async () => {
    const { email } = await signUp(server);
    const page = await browser.open(server.url);
    await page.goto(`verify-email/${await mailbox.token(email, 'verify-email')}`);
    await button(page, 'Confirm').click();
    await page.getByText('Your address is confirmed.').waitFor();

    await link(page, 'Sign in').click();
    await link(page, 'Forgot your password?').click();
    await expectUsable(page);
    await fillIn(page, { Email: email });
    await button(page, 'Send a link').click();
    await page.goto(`password-reset/${await mailbox.token(email, 'password-reset')}`);
    await fillIn(page, { 'New password': 'short' });
    await button(page, 'Save password').click();
    expect(await problemAt(page, 'New password')).toContain('10');
    await fillIn(page, { 'New password': 'another-long-password' });
    await button(page, 'Save password').click();
    await page.getByText('Your password is changed.').waitFor();

    const api = await signIn(server, { email, password: 'another-long-password' });
    expect(await api.read('/users/me')).toMatchObject({ email_verified: true });
  });

  it('takes a newcomer from an invitation into that garden, beside their own', async () => {
    const host = await signUp(server, 'Host');
    const { url } = await host.api.create(`/tenants/${host.tenant.slug}/invitations/link`, { role: 'viewer' });
    const page = await browser.open(server.url);
    await page.goto(url);
    await expectUsable(page);
    await link(page, 'Create an account').click();
    await fillIn(page, { Name: 'Newcomer', Email: 'newcomer@test.example', Password: PASSWORD });
    await expectUsable(page);
    await button(page, 'Create account').click();
    await expect.poll(() => field(page, 'Garden').inputValue()).toBe(host.tenant.slug);

    await link(page, 'Settings').click();
    await link(page, 'Members').waitFor();
    expect(await link(page, 'Service accounts').count()).toBe(0);
    await field(page, 'Garden').selectOption('newcomer');
    await link(page, 'Service accounts').waitFor();
    await page.reload();
    expect(await field(page, 'Garden').inputValue()).toBe('newcomer');
  });

  it('lets someone with an account sign in and accept an invitation', async () => {
    const [host, guest] = [await signUp(server, 'Host'), await signUp(server)];
    const hostPage = await browser.open(server.url);
    await signInThrough(hostPage, host, 'settings/members');
    await button(hostPage, 'Invite').click();
    await fillIn(hostPage, { Email: guest.email });
    await button(hostPage, 'Create invitation').click();
    await hostPage.getByText(`on its way to ${guest.email}`).waitFor();

    const page = await browser.open(server.url);
    await page.goto(`invitations/${await mailbox.token(guest.email, 'invitations')}`);
    await link(page, 'Sign in').click();
    await fillIn(page, { Email: guest.email, Password: PASSWORD });
    await button(page, 'Sign in').click();
    await button(page, 'Accept the invitation').click();
    expect(await field(page, 'Garden').inputValue()).toBe(host.tenant.slug);
  });

  it("removes a provider login's token from the address bar and the history", async () => {
    const page = await browser.open(server.url);
    await page.goto('login');
    const start = await page.request.get(await link(page, 'Continue with Club').getAttribute('href'), {
      maxRedirects: 0,
    });
    const arrival = await page.goto(callback(start.headers().location, 'robin'));
    expect(arrival.url()).toContain('/auth/callback?access_token=');
    expect(await page.evaluate('location.search')).toBe('');
    await heading(page, 'Today').waitFor();
    expect(await page.evaluate('navigation.entries().map(({ url }) => url).join()')).not.toContain('access_token');
  });

  it('comes back from a provider to the page that was left, after signing in and after linking', async () => {
    const page = await browser.open(server.url);
    // The stub has no pages, so both starts lead straight to their callback.
    await page.route('**/auth/oauth/club', async (route) => {
      const start = await route.fetch({ maxRedirects: 0 });
      await route.fulfill({ status: 302, headers: { location: callback(start.headers().location, 'kim') } });
    });
    await page.route('**/club/link', async (route) => {
      const { authorization_url } = await (await route.fetch()).json();
      await route.fulfill({ json: { authorization_url: callback(authorization_url, 'kim-at-work') } });
    });
    await page.goto('settings/logins');
    await link(page, 'Continue with Club').click();
    await button(page, 'Link Club').click();
    await page.getByText('kim-at-work@test.example').waitFor();
    await page.getByText('This device').waitFor();
    expect(await button(page, 'End login').count()).toBe(0);
  });

  it('says so when a provider login has failed', async () => {
    const page = await browser.open(server.url);
    await page.goto('auth/callback?error=access_denied');
    expect(await page.getByRole('alert').textContent()).toContain('cancelled');
  });

  it('signs out in every tab, and for good', async () => {
    const page = await browser.open(server.url);
    await signInThrough(page, await signUp(server), 'settings');
    const other = await page.context().newPage();
    await other.goto('settings/profile');
    await heading(other, 'Profile').waitFor();

    await button(page, 'Sign out').click();
    await heading(page, 'Sign in').waitFor();
    await heading(other, 'Sign in').waitFor();
    await page.reload();
    await heading(page, 'Sign in').waitFor();
    expect(await page.context().cookies()).toEqual([]);
  });
});
