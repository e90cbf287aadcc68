import { api, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { DialogButton } from '../../ui/dialog';
import { Field } from '../../ui/fields';
import { DeleteGardenButton } from '../parts/delete-garden-button';
import { EditButton } from '../parts/record-buttons';
import { Row } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { ActivationButton, Deactivated } from './activation';
import { SearchedRows } from './searched-rows';
import { TenantMembers } from './tenant-members';

function TenantRow({ tenant }: { tenant: Schemas['ManagedTenant'] }) {
  const { key, name, slug, is_active, member_count: count } = tenant;
  const params = { path: { key } };
  const change = (body: Schemas['ManagedTenantPatch']) =>
    api.PATCH('/api/v1/admin/platform/tenants/{key}', { params, body });
  return (
    <Row
      title={name}
      badge={!is_active && <Deactivated />}
      notes={[slug, count === 1 ? t('1 member', '1 Mitglied') : t(`${count} members`, `${count} Mitglieder`)]}
    >
      <DialogButton label={t('Members', 'Mitglieder')} title={name} className="quiet">
        {() => <TenantMembers tenantKey={key} />}
      </DialogButton>
      {!tenant.is_platform && (
        <>
          <EditButton
            action={(values) => change({ name: values.text('name'), max_members: values.number('max_members') })}
          >
            <Field name="name" label={t('Name', 'Name')} defaultValue={name} />
            {tenant.tenant_type === 'organization' && (
              <Field
                name="max_members"
                inputMode="numeric"
                label={t('Members at most', 'Mitglieder höchstens')}
                defaultValue={tenant.max_members}
              />
            )}
          </EditButton>
          <ActivationButton active={is_active} save={(active) => change({ is_active: active })} />
          <DeleteGardenButton
            name={name}
            action={() => api.DELETE('/api/v1/admin/platform/tenants/{key}', { params })}
          />
        </>
      )}
    </Row>
  );
}

export function TenantsPage({ title }: Titled) {
  const tenants = queries.useQuery('get', '/api/v1/admin/platform/tenants');
  return (
    <SettingsPage
      title={title}
      intro={t(
        'Each garden is a tenant. The admins of “platform” run this server.',
        'Jeder Garten ist ein Mandant. Die Admins von „platform“ verwalten diesen Server.',
      )}
    >
      <SearchedRows query={tenants} textOf={({ name, slug }) => `${name} ${slug}`}>
        {(tenant) => <TenantRow tenant={tenant} />}
      </SearchedRows>
    </SettingsPage>
  );
}
