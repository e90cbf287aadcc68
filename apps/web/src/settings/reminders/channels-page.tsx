import { api, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ConfirmButton } from '../../ui/dialog';
import { Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { TestButton } from '../parts/test-button';
import { MessageCard } from './message-card';
import { channelLabels, NewChannelButton } from './new-channel';

function ChannelRow({
  channel: { key, type, url, digest_time, last_error },
}: {
  channel: Schemas['NotificationChannel'];
}) {
  const params = { path: { ...useGarden().path, key } };
  return (
    <Row
      title={channelLabels()[type]}
      notes={[url, t(`Daily at ${digest_time}`, `Täglich um ${digest_time}`)]}
      problem={last_error && `${t('Last failure:', 'Letzter Fehler:')} ${last_error}`}
    >
      <TestButton
        test={() => api.POST('/api/v1/t/{tenant_slug}/notification-channels/{key}/test', { params })}
        passed={t('The test message was sent.', 'Die Testnachricht wurde gesendet.')}
      />
      <ConfirmButton
        label={t('Delete', 'Löschen')}
        question={t('This channel will get no more messages.', 'Dieser Kanal bekommt danach keine Nachrichten mehr.')}
        action={() => api.DELETE('/api/v1/t/{tenant_slug}/notification-channels/{key}', { params })}
      />
    </Row>
  );
}

export function ChannelsPage({ title }: Titled) {
  const { path, name } = useGarden();
  const channels = queries.useQuery('get', '/api/v1/t/{tenant_slug}/notification-channels', { params: { path } });
  return (
    <SettingsPage
      title={title}
      intro={t(
        `A channel tells you once a day what is due in “${name}”, and at once when a plant needs attention.`,
        `Ein Kanal sagt dir einmal am Tag, was in „${name}“ ansteht, und sofort, wenn eine Pflanze Hilfe braucht.`,
      )}
      actions={<NewChannelButton />}
    >
      <div className="card">
        <Rows query={channels} empty={t('You have no notification channel.', 'Du hast noch keinen Kanal.')}>
          {(channel) => <ChannelRow channel={channel} />}
        </Rows>
      </div>
      <MessageCard />
    </SettingsPage>
  );
}
