import { Link } from 'react-router';
import { api, queries, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ConfirmButton, DialogButton } from '../../ui/dialog';
import { Badge, Row, Rows } from '../parts/rows';
import { SettingsPage, type Titled } from '../parts/settings-page';
import { guideNotes } from './guide-notes';
import { IndexCard, IndexingProgress, POLL_MS } from './index-card';
import { UploadGuide } from './upload-guide';

type Guide = Schemas['CustomGuideSummary'];

const anyPending = (guides: Guide[] = []) => guides.some(({ status }) => status === 'pending');

function GuideRow({ guide }: { guide: Guide }) {
  const { path, isAdmin } = useGarden();
  const { key, title } = guide;
  const badges = {
    pending: <Badge tone="warning">{t('Indexing…', 'Wird indexiert …')}</Badge>,
    indexed: <Badge>{t('Indexed', 'Indexiert')}</Badge>,
    failed: <Badge tone="danger">{t('Failed', 'Fehlgeschlagen')}</Badge>,
  };
  return (
    <Row
      title={<Link to={`/settings/knowledge/${key}`}>{title}</Link>}
      badge={badges[guide.status]}
      notes={guideNotes(guide, guide.chunk_count)}
      problem={guide.error}
    >
      {isAdmin && (
        <ConfirmButton
          label={t('Delete', 'Löschen')}
          question={t(
            `The assistant will no longer know “${title}”.`,
            `Der Assistent kennt „${title}“ danach nicht mehr.`,
          )}
          action={() =>
            api.DELETE('/api/v1/t/{tenant_slug}/knowledge/guides/{key}', { params: { path: { ...path, key } } })
          }
        />
      )}
    </Row>
  );
}

export function KnowledgePage({ title }: Titled) {
  const { path, name, isAdmin } = useGarden();
  const guides = queries.useQuery(
    'get',
    '/api/v1/t/{tenant_slug}/knowledge/guides',
    { params: { path } },
    { refetchInterval: ({ state }) => anyPending(state.data) && POLL_MS },
  );
  return (
    <SettingsPage
      title={title}
      intro={t(
        `The assistant also answers from these guides, in “${name}” only. Nobody checks them, so their accuracy is up to you.`,
        `Der Assistent antwortet auch aus diesen Ratgebern, nur in „${name}“. Niemand prüft sie: Für den Inhalt bist du verantwortlich.`,
      )}
      actions={
        isAdmin && (
          <DialogButton label={t('Upload Guide', 'Ratgeber hochladen')} className="primary">
            {(close) => <UploadGuide onImported={close} />}
          </DialogButton>
        )
      }
    >
      <div className="card">
        {anyPending(guides.data) && <IndexingProgress />}
        <Rows
          query={guides}
          empty={t('This garden has no guides of its own yet.', 'Dieser Garten hat noch keine eigenen Ratgeber.')}
        >
          {(guide) => <GuideRow guide={guide} />}
        </Rows>
      </div>
      <IndexCard />
    </SettingsPage>
  );
}
