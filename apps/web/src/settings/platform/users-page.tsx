import { api, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useAccount } from '../../shell/account';
import { ConfirmButton } from '../../ui/dialog';
import { Checkbox, Field } from '../../ui/fields';
import { EditButton } from '../parts/record-buttons';
import { roleLabels } from '../parts/roles';
import { Row } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { ActivationButton, Deactivated } from './activation';
import { SearchedRows } from './searched-rows';

function UserRow({ user }: { user: Schemas['ManagedUser'] }) {
  const { key, display_name: name, email, is_active } = user;
  const exists = user.deleted_at === null;
  const isMe = useAccount().user.key === key;
  const params = { path: { key } };
  const change = (body: Schemas['ManagedUserPatch']) =>
    api.PATCH('/api/v1/admin/platform/users/{key}', { params, body });
  return (
    <Row
      title={name}
      badge={exists && !is_active && <Deactivated />}
      notes={[email, ...user.roles.map(({ tenant_name, role }) => `${tenant_name} (${roleLabels()[role]})`)]}
    >
      {exists && (
        <EditButton
          action={(values) =>
            change({ display_name: values.text('display_name'), email_verified: values.checked('email_verified') })
          }
        >
          <Field name="display_name" label={t('Name', 'Name')} defaultValue={name} />
          <Checkbox
            name="email_verified"
            label={t(`${email} is confirmed`, `${email} ist bestätigt`)}
            defaultChecked={user.email_verified}
          />
        </EditButton>
      )}
      {exists && !isMe && <ActivationButton active={is_active} save={(active) => change({ is_active: active })} />}
      {!isMe && (
        <ConfirmButton
          label={t('Delete', 'Löschen')}
          question={t(
            `Delete ${email} for good, with the gardens that have no other member?`,
            `${email} endgültig löschen, samt den Gärten ohne weitere Mitglieder?`,
          )}
          action={() => api.DELETE('/api/v1/admin/platform/users/{key}', { params })}
        />
      )}
    </Row>
  );
}

export function UsersPage({ title }: Titled) {
  const users = queries.useQuery('get', '/api/v1/admin/platform/users');
  return (
    <SettingsPage title={title} intro={t('Roles are given under Tenants.', 'Rollen vergibst du unter „Mandanten“.')}>
      <SearchedRows query={users} textOf={({ display_name, email }) => `${display_name} ${email}`}>
        {(user) => <UserRow user={user} />}
      </SearchedRows>
    </SettingsPage>
  );
}
