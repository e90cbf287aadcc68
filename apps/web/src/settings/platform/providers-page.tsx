import { api, bodyOf, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { ConfirmButton } from '../../ui/dialog';
import type { FormValues } from '../../ui/form-values';
import { type ProviderType, providerTypeLabels } from '../parts/provider-types';
import { CreateButton, EditButton } from '../parts/record-buttons';
import { Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { TestButton } from '../parts/test-button';
import { ActivationButton, Deactivated } from './activation';
import { enteredProvider, ProviderFields } from './provider-fields';

const PROVIDERS = '/api/v1/admin/oidc-providers';

function ProviderRow({ provider }: { provider: Schemas['Provider'] }) {
  const { key, display_name: name, enabled } = provider;
  const params = { path: { key } };
  const change = (body: Schemas['ProviderPatch']) => api.PUT(`${PROVIDERS}/{key}`, { params, body });

  async function test() {
    const { success, message } = await bodyOf(api.POST(`${PROVIDERS}/{key}/test`, { params }));
    if (!success) throw new Error(message);
  }
  return (
    <Row
      title={name}
      badge={!enabled && <Deactivated />}
      notes={[
        providerTypeLabels[provider.provider_type],
        `${t('Redirect URI', 'Redirect-URI')}: ${provider.redirect_uri}`,
      ]}
    >
      <TestButton test={test} passed={t('The check has passed.', 'Die Prüfung war erfolgreich.')} />
      <EditButton
        action={(values) =>
          change({ ...enteredProvider(values), client_secret: values.optional('client_secret') ?? undefined })
        }
      >
        <ProviderFields provider={provider} />
      </EditButton>
      <ActivationButton active={enabled} save={(active) => change({ enabled: active })} />
      <ConfirmButton
        label={t('Delete', 'Löschen')}
        question={t(
          `Nobody will be able to sign in with ${name} any more.`,
          `Danach kann sich niemand mehr mit ${name} anmelden.`,
        )}
        action={() => api.DELETE(`${PROVIDERS}/{key}`, { params })}
      />
    </Row>
  );
}

const create = (values: FormValues) =>
  api.POST(PROVIDERS, {
    body: {
      ...enteredProvider(values),
      slug: values.text('slug'),
      provider_type: values.choice<ProviderType>('provider_type'),
      client_secret: values.text('client_secret').trim(),
      enabled: true,
    },
  });

export function ProvidersPage({ title }: Titled) {
  const providers = queries.useQuery('get', PROVIDERS);
  return (
    <SettingsPage
      title={title}
      intro={t(
        'Each active provider gets a button on the sign-in page.',
        'Jeder aktive Anbieter bekommt einen Knopf auf der Anmeldeseite.',
      )}
      actions={
        <CreateButton label={t('New provider', 'Neuer Anbieter')} action={create}>
          <ProviderFields />
        </CreateButton>
      }
    >
      <div className="card">
        <Rows query={providers} empty={t('There is no login provider yet.', 'Es gibt noch keinen Anmeldeanbieter.')}>
          {(provider) => <ProviderRow provider={provider} />}
        </Rows>
      </div>
    </SettingsPage>
  );
}
