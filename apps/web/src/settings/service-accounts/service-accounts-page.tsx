import { api, bodyOf, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ActionButton } from '../../ui/action-button';
import { ConfirmButton } from '../../ui/dialog';
import { Select } from '../../ui/fields';
import { Copyable } from '../parts/copyable';
import { EditButton } from '../parts/record-buttons';
import { SecretButton } from '../parts/secret-button';
import { type Role, roleLabels } from '../parts/roles';
import { Badge, lastUsed, Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { AccountFields, enteredAccount } from './account-fields';
import { HomeAssistantSnippet } from './home-assistant';

const ACCOUNT = '/api/v1/t/{tenant_slug}/service-accounts/{key}';

function IssuedKey({ apiKey, role }: { apiKey: string; role: Role }) {
  return (
    <>
      <Copyable label={t('API key', 'API-Schlüssel')} text={apiKey} />
      {role === 'viewer' ? (
        <p className="muted">
          {t(
            'This account can only read. To send readings, Home Assistant needs the role Grower.',
            'Dieses Konto kann nur lesen. Um Messwerte zu senden, braucht Home Assistant die Rolle „Gärtner:in“.',
          )}
        </p>
      ) : (
        <HomeAssistantSnippet apiKey={apiKey} />
      )}
    </>
  );
}

function AccountRow({ account }: { account: Schemas['ServiceAccount'] }) {
  const { key, display_name: name, role } = account;
  const params = { path: { ...useGarden().path, key } };
  const active = account.status === 'active';
  return (
    <Row
      title={name}
      badge={!active && <Badge tone="warning">{t('Suspended', 'Pausiert')}</Badge>}
      notes={[roleLabels()[role], `${account.key_prefix}…`, lastUsed(account.last_active_at)]}
    >
      <EditButton action={(values) => api.PATCH(ACCOUNT, { params, body: enteredAccount(values) })}>
        <AccountFields account={account} />
      </EditButton>
      <SecretButton
        label={t('Rotate key', 'Neuer Schlüssel')}
        className="quiet"
        submit={t('Rotate key', 'Schlüssel ersetzen')}
        action={(values) =>
          bodyOf(api.POST(`${ACCOUNT}/rotate-key`, { params, body: { grace_seconds: values.number('grace_seconds') } }))
        }
        show={({ new_api_key }) => <IssuedKey apiKey={new_api_key} role={role} />}
      >
        <Select
          name="grace_seconds"
          label={t('The old key stops working', 'Der alte Schlüssel endet')}
          options={{
            0: t('At once', 'Sofort'),
            3600: t('In an hour', 'In einer Stunde'),
            86_400: t('In a day', 'In einem Tag'),
          }}
        />
      </SecretButton>
      <ActionButton
        className="quiet"
        action={() => api.PATCH(ACCOUNT, { params, body: { status: active ? 'suspended' : 'active' } })}
      >
        {active ? t('Suspend', 'Pausieren') : t('Resume', 'Fortsetzen')}
      </ActionButton>
      <ConfirmButton
        label={t('Delete', 'Löschen')}
        question={t(
          `The key of “${name}” will stop working at once.`,
          `Der Schlüssel von „${name}“ funktioniert dann sofort nicht mehr.`,
        )}
        action={() => api.DELETE(ACCOUNT, { params })}
      />
    </Row>
  );
}

export function ServiceAccountsPage({ title }: Titled) {
  const { path, name } = useGarden();
  const accounts = queries.useQuery('get', '/api/v1/t/{tenant_slug}/service-accounts', { params: { path } });
  return (
    <SettingsPage
      title={title}
      intro={t(
        `Give each program that works with “${name}” a key of its own.`,
        `Gib jedem Programm, das mit „${name}“ arbeitet, einen eigenen Schlüssel.`,
      )}
      actions={
        <SecretButton
          label={t('New service account', 'Neues Dienstkonto')}
          className="primary"
          action={(values) =>
            bodyOf(
              api.POST('/api/v1/t/{tenant_slug}/service-accounts', { params: { path }, body: enteredAccount(values) }),
            )
          }
          show={({ api_key, role }) => <IssuedKey apiKey={api_key} role={role} />}
        >
          <AccountFields />
        </SecretButton>
      }
    >
      <div className="card">
        <Rows query={accounts} empty={t('There is no service account yet.', 'Es gibt noch kein Dienstkonto.')}>
          {(account) => <AccountRow account={account} />}
        </Rows>
      </div>
    </SettingsPage>
  );
}
