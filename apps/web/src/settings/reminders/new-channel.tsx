import { useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useAccount, useGarden } from '../../shell/account';
import { Field, Select } from '../../ui/fields';
import type { FormValues } from '../../ui/form-values';
import { CreateButton } from '../parts/record-buttons';

type ChannelType = Schemas['NotificationChannel']['type'];

export const channelLabels = (): Record<ChannelType, string> => ({
  ntfy: 'ntfy',
  email: t('Email', 'E-Mail'),
  webhook: 'Webhook',
});

function Destination({ type }: { type: ChannelType }) {
  const { light, user } = useAccount();
  if (type === 'email') {
    if (light) return <Field name="url" type="email" label={t('Email', 'E-Mail')} />;
    return <p>{t(`Messages go to ${user.email}.`, `Nachrichten gehen an ${user.email}.`)}</p>;
  }
  return (
    <>
      <Field
        name="url"
        type="url"
        label="URL"
        placeholder={type === 'ntfy' ? 'https://ntfy.sh/my-garden' : 'https://'}
      />
      <Field
        name="token"
        autoComplete="off"
        label="Token"
        hint={t('Only if the receiver asks for one.', 'Nur wenn der Empfänger eines verlangt.')}
      />
    </>
  );
}

function ChannelFields() {
  const [type, setType] = useState<ChannelType>('ntfy');
  const { timezone } = useAccount().user;
  return (
    <>
      <Select
        name="type"
        label={t('Type', 'Art')}
        options={channelLabels()}
        value={type}
        onChange={(event) => setType(event.target.value as ChannelType)}
      />
      <Destination type={type} />
      <Field
        name="digest_time"
        type="time"
        defaultValue="08:00"
        label={t('Daily summary at', 'Tagesübersicht um')}
        hint={timezone}
      />
    </>
  );
}

export function NewChannelButton() {
  const { path } = useGarden();

  function create(values: FormValues) {
    const [type, address] = [values.choice<ChannelType>('type'), values.optional('url')];
    const url = type === 'email' && address ? `mailto:${address}` : address;
    const body = { type, url, token: values.optional('token'), digest_time: values.text('digest_time') };
    return api.POST('/api/v1/t/{tenant_slug}/notification-channels', { params: { path }, body });
  }
  return (
    <CreateButton label={t('New channel', 'Neuer Kanal')} action={create}>
      <ChannelFields />
    </CreateButton>
  );
}
