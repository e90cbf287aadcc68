import { api, bodyOf, queries } from '../../api/client';
import { csrfHeader } from '../../api/session';
import { formatTime, t } from '../../preferences/language';
import { keepReturnPath } from '../../sign-in/return-path';
import { ActionButton } from '../../ui/action-button';
import { ConfirmButton } from '../../ui/dialog';
import { Card } from '../../ui/page';
import { providerTypeLabels } from '../parts/provider-types';
import { Badge, Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { deviceName } from './device-name';
import { useForgetSession } from './sign-out';

function Devices() {
  const sessions = queries.useQuery('get', '/api/v1/users/me/sessions');
  const forget = useForgetSession();
  return (
    <Card title={t('Devices', 'Geräte')}>
      <Rows query={sessions}>
        {({ key, user_agent, ip_address, created_at, is_current }) => (
          <Row
            title={user_agent ? deviceName(user_agent) : t('Unknown device', 'Unbekanntes Gerät')}
            badge={is_current && <Badge>{t('This device', 'Dieses Gerät')}</Badge>}
            notes={[formatTime(created_at), ip_address]}
          >
            {!is_current && (
              <ActionButton
                className="quiet"
                action={() => api.DELETE('/api/v1/users/me/sessions/{key}', { params: { path: { key } } })}
              >
                {t('End login', 'Beenden')}
              </ActionButton>
            )}
          </Row>
        )}
      </Rows>
      <div className="cluster">
        <ActionButton action={() => api.POST('/api/v1/auth/logout-all', { headers: csrfHeader() }).then(forget)}>
          {t('Sign out everywhere', 'Überall abmelden')}
        </ActionButton>
      </div>
    </Card>
  );
}

async function link(slug: string): Promise<void> {
  const reply = await bodyOf(api.POST('/api/v1/users/me/providers/{slug}/link', { params: { path: { slug } } }));
  keepReturnPath('/settings/logins');
  location.assign(reply.authorization_url);
}

function WaysToSignIn() {
  const ways = queries.useQuery('get', '/api/v1/users/me/providers');
  const { data: offered = [] } = queries.useQuery('get', '/api/v1/auth/oauth/providers');
  const labels = { local: t('Password', 'Passwort'), ...providerTypeLabels };
  return (
    <Card title={t('Ways to sign in', 'Wege zur Anmeldung')}>
      <Rows query={ways}>
        {({ key, provider, provider_display_name, provider_email }) => (
          <Row title={labels[provider]} notes={[provider_display_name, provider_email]}>
            {ways.data?.length !== 1 && (
              <ConfirmButton
                label={t('Remove', 'Entfernen')}
                question={t(
                  'You will no longer be able to sign in this way.',
                  'Du kannst dich danach nicht mehr auf diesem Weg anmelden.',
                )}
                action={() => api.DELETE('/api/v1/users/me/providers/{key}', { params: { path: { key } } })}
              />
            )}
          </Row>
        )}
      </Rows>
      {offered.length > 0 && (
        <div className="cluster">
          {offered.map(({ slug, display_name }) => (
            <ActionButton key={slug} action={() => link(slug)}>
              {t(`Link ${display_name}`, `${display_name} verknüpfen`)}
            </ActionButton>
          ))}
        </div>
      )}
    </Card>
  );
}

export function LoginsPage({ title }: Titled) {
  return (
    <SettingsPage title={title}>
      <Devices />
      <WaysToSignIn />
    </SettingsPage>
  );
}
