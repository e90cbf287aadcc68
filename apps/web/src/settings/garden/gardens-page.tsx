import { api, bodyOf, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { setPreferences } from '../../preferences/preferences';
import { useAccount } from '../../shell/account';
import { ActionButton } from '../../ui/action-button';
import { ConfirmButton } from '../../ui/dialog';
import { Field, Select } from '../../ui/fields';
import type { FormValues } from '../../ui/form-values';
import { Card } from '../../ui/page';
import { Empty } from '../../ui/states';
import { DeleteGardenButton } from '../parts/delete-garden-button';
import { CreateButton, EditButton } from '../parts/record-buttons';
import { roleLabels } from '../parts/roles';
import { Badge } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { TimeZoneField } from '../parts/time-zone-field';
import { exportGarden } from './export-garden';

type Garden = Schemas['TenantWithRole'];

const hemispheres = () => ({
  north: t('Northern hemisphere', 'Nordhalbkugel'),
  south: t('Southern hemisphere', 'Südhalbkugel'),
});

function GardenFields({ garden }: { garden?: Garden }) {
  return (
    <>
      <Field name="name" label={t('Name', 'Name')} defaultValue={garden?.name} />
      <TimeZoneField zone={garden?.timezone} />
      <Select
        name="hemisphere"
        label={t('Hemisphere', 'Erdhalbkugel')}
        hint={t('It decides when winter is.', 'Sie bestimmt, wann Winter ist.')}
        options={hemispheres()}
        defaultValue={garden?.hemisphere}
      />
    </>
  );
}

const entered = (values: FormValues) => ({
  name: values.text('name'),
  timezone: values.text('timezone'),
  hemisphere: values.choice<Garden['hemisphere']>('hemisphere'),
});

async function create(values: FormValues): Promise<void> {
  const { slug } = await bodyOf(api.POST('/api/v1/tenants', { body: entered(values) }));
  setPreferences({ garden: slug });
}

function GardenCard({ garden }: { garden: Garden }) {
  const { light } = useAccount();
  const { name, slug, role } = garden;
  const params = { path: { tenant_slug: slug } };
  return (
    <Card title={name} actions={!light && <Badge>{roleLabels()[role]}</Badge>}>
      <p className="muted">{`${garden.timezone} · ${hemispheres()[garden.hemisphere]}`}</p>
      <div className="controls">
        {role === 'admin' && (
          <>
            <EditButton
              action={(values) => api.PATCH('/api/v1/tenants/{tenant_slug}', { params, body: entered(values) })}
            >
              <GardenFields garden={garden} />
            </EditButton>
            <ActionButton className="quiet" action={() => exportGarden(slug)}>
              {t('Export', 'Exportieren')}
            </ActionButton>
          </>
        )}
        {!light && (
          <ConfirmButton
            label={t('Leave', 'Verlassen')}
            question={t(
              `To come back to “${name}”, you will need an invitation.`,
              `Um zu „${name}“ zurückzukehren, brauchst du eine Einladung.`,
            )}
            action={() => api.POST('/api/v1/tenants/{tenant_slug}/leave', { params })}
          />
        )}
        {!light && role === 'admin' && (
          <DeleteGardenButton name={name} action={() => api.DELETE('/api/v1/tenants/{tenant_slug}', { params })} />
        )}
      </div>
    </Card>
  );
}

export function GardensPage({ title }: Titled) {
  const { gardens, light } = useAccount();
  return (
    <SettingsPage
      title={title}
      actions={
        !light && (
          <CreateButton label={t('New garden', 'Neuer Garten')} action={create}>
            <GardenFields />
          </CreateButton>
        )
      }
    >
      {gardens.length === 0 && (
        <Empty title={t('You do not belong to a garden yet.', 'Du gehörst noch zu keinem Garten.')} />
      )}
      {gardens.map((garden) => (
        <GardenCard key={garden.key} garden={garden} />
      ))}
    </SettingsPage>
  );
}
