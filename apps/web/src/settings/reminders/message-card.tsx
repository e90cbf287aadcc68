import { api } from '../../api/client';
import { LANGUAGES, t } from '../../preferences/language';
import { useAccount } from '../../shell/account';
import { Select } from '../../ui/fields';
import { Form } from '../../ui/form';
import type { FormValues } from '../../ui/form-values';
import { Card } from '../../ui/page';
import { TimeZoneField } from '../parts/time-zone-field';

const save = (values: FormValues) =>
  api.PATCH('/api/v1/users/me', { body: { locale: values.text('locale'), timezone: values.text('timezone') } });

/** Messages follow the account, not this device. The card stands here since light mode has no profile page. */
export function MessageCard() {
  const { locale, timezone } = useAccount().user;
  return (
    <Card title={t('For all your messages', 'Für alle deine Nachrichten')}>
      <Form submit={t('Save', 'Speichern')} done={t('Saved.', 'Gespeichert.')} onSubmit={save}>
        <Select
          name="locale"
          label={t('Language', 'Sprache')}
          options={LANGUAGES}
          defaultValue={/^de([_-]|$)/i.test(locale) ? 'de' : 'en'}
        />
        <TimeZoneField zone={timezone} />
      </Form>
    </Card>
  );
}
