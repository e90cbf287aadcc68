import { api, bodyOf, queries } from '../../api/client';
import { t } from '../../preferences/language';
import { useAccount } from '../../shell/account';
import { ConfirmButton } from '../../ui/dialog';
import { Field, Select } from '../../ui/fields';
import { Copyable } from '../parts/copyable';
import { SecretButton } from '../parts/secret-button';
import { lastUsed, Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';

function NewKeyButton({ scopes }: { scopes: Record<string, string> }) {
  return (
    <SecretButton
      label={t('New API key', 'Neuer Schlüssel')}
      className="primary"
      action={(values) =>
        bodyOf(
          api.POST('/api/v1/auth/api-keys', {
            body: { label: values.text('label'), tenant_scope: values.optional('tenant_scope') },
          }),
        )
      }
      show={({ raw_key }) => <Copyable label={t('API key', 'API-Schlüssel')} text={raw_key} />}
    >
      <Field name="label" label={t('Name', 'Name')} />
      <Select name="tenant_scope" label={t('Works in', 'Gilt für')} options={scopes} />
    </SecretButton>
  );
}

export function ApiKeysPage({ title }: Titled) {
  const keys = queries.useQuery(
    'get',
    '/api/v1/auth/api-keys',
    {},
    { select: (all) => all.filter(({ revoked }) => !revoked) },
  );
  const scopes: Record<string, string> = {
    '': t('All my gardens', 'Alle meine Gärten'),
    ...Object.fromEntries(useAccount().gardens.map(({ slug, name }) => [slug, name])),
  };
  return (
    <SettingsPage
      title={title}
      intro={t(
        'A key lets a script act as you, until you revoke it.',
        'Mit einem Schlüssel handelt ein Skript in deinem Namen, bis du ihn widerrufst.',
      )}
      actions={<NewKeyButton scopes={scopes} />}
    >
      <div className="card">
        <Rows query={keys} empty={t('You have no API keys.', 'Du hast keine API-Schlüssel.')}>
          {({ key, label, key_prefix, tenant_scope, last_used_at }) => (
            <Row
              title={label}
              notes={[`${key_prefix}…`, scopes[tenant_scope ?? ''] ?? tenant_scope, lastUsed(last_used_at)]}
            >
              <ConfirmButton
                label={t('Revoke', 'Widerrufen')}
                question={t(`“${label}” will stop working at once.`, `„${label}“ funktioniert dann sofort nicht mehr.`)}
                action={() => api.DELETE('/api/v1/auth/api-keys/{key}', { params: { path: { key } } })}
              />
            </Row>
          )}
        </Rows>
      </div>
    </SettingsPage>
  );
}
