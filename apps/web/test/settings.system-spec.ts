import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { ADMIN, joinAs, PASSWORD, signIn, signUp } from '#test';
import { useProviderStub } from '../../api/test/identity/support/provider-stub.js';
import { useBareServer } from '../../api/test/identity/support/server.js';
import { expectUsable, hasBrowser, signInThrough, useBrowser } from './browser.js';
import { button, confirm, field, fillIn, heading, link, problemAt, row } from './controls.js';

const shown = (page, name) => page.getByRole('group', { name, exact: true }).locator('pre').textContent();

describe.skipIf(!hasBrowser)('settings', () => {
  const stub = useProviderStub();
  const server = useBareServer({ OUTBOUND_ALLOW: '127.0.0.1' });
  const browser = useBrowser();

  async function open(path, person?) {
    person ??= await signUp(server);
    const page = await browser.open(server.url);
    await signInThrough(page, person, `settings/${path}`);
    return { ...person, page };
  }

  /** Opens a dialog, fills it in and submits it. */
  async function create(page, opener, values = {}) {
    await button(page, opener).click();
    await fillIn(page.getByRole('dialog'), values);
    await expectUsable(page);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Create/ })
      .click();
  }

  it('keeps language and theme', async () => {
    const { page } = await open('appearance');
    await field(page, 'Theme').selectOption('Dark');
    await field(page, 'Language').selectOption('Deutsch');
    await page.reload();
    await heading(page, 'Darstellung').waitFor();
    await link(page, 'Einstellungen').click();
    await link(page, 'Profil').waitFor();
    await expectUsable(page);
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  });

  it('changes the password without signing out, and deletes the account', async () => {
    const { page, email } = await open('profile');
    const password = 'another-long-password';
    await fillIn(page, { 'Current password': 'not-the-password', 'New password': password });
    await button(page, 'Change password').click();
    expect(await problemAt(page, 'Current password')).toContain('not your current');
    await fillIn(page, { 'Current password': PASSWORD });
    await button(page, 'Change password').click();
    await page.getByText('Your password is changed').waitFor();
    await expectUsable(page);

    await signIn(server, { email, password });
    await page.goto('settings/logins');
    await button(page, 'End login').click();
    await button(page, 'End login').waitFor({ state: 'detached' });
    await expectUsable(page);

    await page.goto('settings/profile');
    await confirm(page, 'Delete account');
    await heading(page, 'Sign in').waitFor();
    expect((await server.anonymous.post('/auth/login', { email, password })).status).toBe(401);
  });

  it('issues and revokes an API key and a calendar link', async () => {
    const { page, api } = await open('api-keys');
    await create(page, 'New API key', { Name: 'Script' });
    const script = api.as(await shown(page, 'API key'));
    await button(page, 'Done').click();
    expect((await script.get('/users/me')).status).toBe(200);
    await confirm(row(page, 'Script'), 'Revoke');
    expect((await script.get('/users/me')).status).toBe(401);

    await page.goto('settings/calendar');
    await create(page, 'New calendar link');
    const url = await shown(page, 'Calendar link');
    await button(page, 'Done').click();
    expect((await server.anonymous.get(url)).body).toContain('BEGIN:VCALENDAR');
    await confirm(page, 'Revoke');
    expect((await server.anonymous.get(url)).status).toBe(404);
  });

  it('tests a notification channel, and tells why it failed', async () => {
    const { page, api } = await open('notifications');
    await field(page, 'Language').selectOption('English');
    await button(page, 'Save').click();
    await expect.poll(() => api.read('/users/me')).toMatchObject({ locale: 'en', timezone: 'Europe/Berlin' });
    await create(page, 'New channel', { URL: `${stub.url}/topic` });
    await button(page, 'Test').click();
    expect(await page.getByRole('alert').textContent()).toContain('404');
    stub.replies['/topic'] = {};
    await button(page, 'Test').click();
    await page.getByText('The test message was sent.').waitFor();
    await expectUsable(page);
  });

  it('shows a service key once, with a snippet that is copied without the clipboard API too', async () => {
    const { page, garden, tenant } = await open('service-accounts');
    await page.evaluate('delete Navigator.prototype.clipboard');
    await create(page, 'New service account', { Name: 'Tent', 'Allowed addresses': 'the attic' });
    expect(await problemAt(page, 'Allowed addresses')).toMatch(/address/);
    await fillIn(page, { 'Allowed addresses': '127.0.0.1, 192.168.1.0/24' });
    await button(page, 'Create').click();
    const key = await shown(page, 'API key');
    expect(
      parse(await shown(page, 'configuration.yaml'), { logLevel: 'error' }).rest_command.kamerplanter_push.url,
    ).toBe(`${server.url}/api/v1/t/${tenant.slug}/observations/`);
    const reading = {
      entity_id: 'sensor.my_temperature',
      location_key: null,
      metric: 'temperature',
      value: '21.5',
      unit: '°C',
    };
    expect(await garden.as(key).create('/observations/', reading)).toMatchObject({ inserted: 1 });
    await expectUsable(page);
    await button(page.getByRole('group', { name: 'secrets.yaml' }), 'Copy').click();
    await button(page, 'Done').click();
    expect(await page.content()).not.toContain(key);

    await button(page, 'Edit').click();
    await field(page, 'Name').clear();
    await page.keyboard.press('ControlOrMeta+v');
    expect(await field(page, 'Name').inputValue()).toBe(`kamerplanter_bearer: "Bearer ${key}"`);
    await page.keyboard.press('Escape');
    await button(page, 'Suspend').click();
    await page.getByText('Suspended').waitFor();
    expect((await garden.as(key).get('/service-accounts/me')).status).toBe(401);
  });

  it('deletes the last garden, and creates, renames and exports another', async () => {
    const { page, api } = await open('gardens');
    await confirm(page, 'Delete');
    await page.getByText('You do not belong to a garden yet.').waitFor();
    await create(page, 'New garden', { Name: 'Roof' });
    await button(page, 'Edit').click();
    await fillIn(page, { Name: 'Roof terrace' });
    await field(page, 'Time zone').selectOption('Australia/Sydney');
    await field(page, 'Hemisphere').selectOption('south');
    await button(page, 'Save').click();
    await heading(page, 'Roof terrace').waitFor();
    expect(await api.read('/tenants')).toMatchObject([{ timezone: 'Australia/Sydney', hemisphere: 'south' }]);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);
    expect(download.suggestedFilename()).toMatch(/roof.*\./);
  });

  it('invites, changes a role and removes a member', async () => {
    const host = await signUp(server);
    const guest = await joinAs(server, host, 'viewer');
    const { page } = await open('members', host);
    await create(page, 'Invite');
    expect(await shown(page, 'Invitation link')).toContain(`${server.url}/invitations/`);
    await button(page, 'Done').click();
    await button(page, 'Revoke').click();
    await page.getByText('No invitation is open.').waitFor();

    await field(page, 'Role of A viewer').selectOption('Grower');
    await expect.poll(async () => (await guest.api.read('/tenants'))[1].role).toBe('grower');
    await confirm(row(page, 'A viewer'), 'Remove');
    expect(await guest.api.read('/tenants')).toHaveLength(1);
  });

  it('lets a platform admin manage users, tenants and login providers', async () => {
    const { email, api } = await signUp(server, 'Kim');
    await (await signUp(server)).api.delete('/users/me');
    const { page } = await open('tenants', ADMIN);
    await button(row(page, 'platform ·'), 'Members').click();
    await fillIn(page, { 'Email of an account': email });
    await button(page, 'Add member').click();
    await field(page, 'Role of Kim').waitFor();
    await expectUsable(page);

    await page.goto('settings/users');
    await fillIn(page, { Search: email });
    await button(row(page, email), 'Deactivate').click();
    await page.getByText('Deactivated').waitFor();
    await expectUsable(page);
    expect((await api.get('/users/me')).status).toBe(401);

    await fillIn(page, { Search: 'Deleted user' });
    await row(page, 'Deleted user').first().waitFor();
    expect(await row(page, 'Deleted user').first().getByRole('button').allTextContents()).toEqual(['Delete']);

    await page.goto('settings/providers');
    await create(page, 'New provider', {
      Slug: 'club',
      Name: 'Club',
      'Issuer URL': stub.url,
      'Client ID': 'client',
      'Client secret': 'a-secret',
    });
    await button(page, 'Edit').click();
    await fillIn(page, { Name: 'Garden club' });
    await button(page, 'Save').click();
    await button(row(page, 'Garden club'), 'Test').click();
    await page.getByText('The check has passed.').waitFor();
    expect(await server.anonymous.read('/auth/oauth/providers')).toMatchObject([{ display_name: 'Garden club' }]);
  });
});
