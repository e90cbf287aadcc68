import { api, bodyOf, queries } from '../../api/client';
import { formatTime, t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ConfirmButton } from '../../ui/dialog';
import { Copyable } from '../parts/copyable';
import { SecretButton } from '../parts/secret-button';
import { Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';

function NewLinkButton() {
  const { path } = useGarden();
  return (
    <SecretButton
      label={t('New calendar link', 'Neuer Kalenderlink')}
      className="primary"
      action={() => bodyOf(api.POST('/api/v1/t/{tenant_slug}/calendar/feeds', { params: { path } }))}
      show={({ url }) => (
        <>
          <Copyable label={t('Calendar link', 'Kalenderlink')} text={url} />
          <p className="muted">
            {t(
              'In your calendar app, add it as a subscription.',
              'Füge ihn in deiner Kalender-App als Abonnement hinzu.',
            )}
          </p>
        </>
      )}
    >
      <p>
        {t(
          'Whoever has the link can read your tasks, so treat it like a password.',
          'Wer den Link hat, kann deine Aufgaben lesen. Behandle ihn also wie ein Passwort.',
        )}
      </p>
    </SecretButton>
  );
}

export function CalendarPage({ title }: Titled) {
  const { path, name } = useGarden();
  const feeds = queries.useQuery('get', '/api/v1/t/{tenant_slug}/calendar/feeds', { params: { path } });
  return (
    <SettingsPage
      title={title}
      intro={t(
        `See the tasks and care dates of “${name}” in your calendar app.`,
        `Sieh die Aufgaben und Pflegetermine von „${name}“ in deiner Kalender-App.`,
      )}
      actions={<NewLinkButton />}
    >
      <div className="card">
        <Rows query={feeds} empty={t('You have no calendar link.', 'Du hast keinen Kalenderlink.')}>
          {({ key, created_at }) => (
            <Row title={t('Calendar link', 'Kalenderlink')} notes={[formatTime(created_at)]}>
              <ConfirmButton
                label={t('Revoke', 'Widerrufen')}
                question={t(
                  'Calendars that use this link will stop updating.',
                  'Kalender mit diesem Link werden nicht mehr aktualisiert.',
                )}
                action={() =>
                  api.DELETE('/api/v1/t/{tenant_slug}/calendar/feeds/{key}', { params: { path: { ...path, key } } })
                }
              />
            </Row>
          )}
        </Rows>
      </div>
    </SettingsPage>
  );
}
