import { api, bodyOf, queries } from '../../api/client';
import { formatDate, t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ActionButton } from '../../ui/action-button';
import { Field } from '../../ui/fields';
import type { FormValues } from '../../ui/form-values';
import { Card } from '../../ui/page';
import { Copyable } from '../parts/copyable';
import { SecretButton } from '../parts/secret-button';
import { type Role, RoleField, roleLabels } from '../parts/roles';
import { Row, Rows } from '../parts/rows';

const validUntil = (time: string) => t(`Valid until ${formatDate(time)}`, `Gültig bis ${formatDate(time)}`);

export function InviteButton() {
  const params = { path: useGarden().path };
  const { data: options } = queries.useQuery('get', '/api/v1/auth/options');

  async function invite(values: FormValues) {
    const [email, role] = [values.optional('email'), values.choice<Role>('role')];
    const issued = await bodyOf(
      email
        ? api.POST('/api/v1/tenants/{tenant_slug}/invitations/email', { params, body: { email, role } })
        : api.POST('/api/v1/tenants/{tenant_slug}/invitations/link', { params, body: { role } }),
    );
    return { ...issued, email };
  }
  return (
    <SecretButton
      label={t('Invite', 'Einladen')}
      className="primary"
      submit={t('Create invitation', 'Einladung erstellen')}
      action={invite}
      show={({ url, expires_at, email }) => (
        <>
          {email && (
            <p>
              {t(
                `A mail with this link is on its way to ${email}.`,
                `Eine E-Mail mit diesem Link ist an ${email} unterwegs.`,
              )}
            </p>
          )}
          <Copyable label={t('Invitation link', 'Einladungslink')} text={url} />
          <p className="muted">{`${validUntil(expires_at)}, ${t('for one person.', 'für eine Person.')}`}</p>
        </>
      )}
    >
      <RoleField />
      {options?.mail_enabled && (
        <Field
          name="email"
          type="email"
          label={t('Email', 'E-Mail')}
          hint={t(
            'Leave it empty to pass the link on yourself.',
            'Lass das Feld leer, um den Link selbst weiterzugeben.',
          )}
        />
      )}
    </SecretButton>
  );
}

export function OpenInvitations() {
  const { path } = useGarden();
  const invitations = queries.useQuery(
    'get',
    '/api/v1/tenants/{tenant_slug}/invitations',
    { params: { path } },
    { select: (all) => all.filter(({ status }) => status === 'pending') },
  );
  return (
    <Card title={t('Open invitations', 'Offene Einladungen')}>
      <Rows query={invitations} empty={t('No invitation is open.', 'Keine Einladung ist offen.')}>
        {({ key, email, role, expires_at }) => (
          <Row title={email ?? t('By link', 'Per Link')} notes={[roleLabels()[role], validUntil(expires_at)]}>
            <ActionButton
              className="quiet danger"
              action={() =>
                api.DELETE('/api/v1/tenants/{tenant_slug}/invitations/{key}', { params: { path: { ...path, key } } })
              }
            >
              {t('Revoke', 'Widerrufen')}
            </ActionButton>
          </Row>
        )}
      </Rows>
    </Card>
  );
}
