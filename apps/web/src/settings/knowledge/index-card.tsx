import { useEffect, useState } from 'react';
import { api, bodyOf, queries } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { formatNumber, formatTime, t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { ActionButton } from '../../ui/action-button';
import { Facts } from '../../ui/facts';
import { Card } from '../../ui/page';
import { Loaded, Notice } from '../../ui/states';
import { Warnings } from './guide-notes';

export const POLL_MS = 1000;

/** Without a `share`, it only shows that work goes on. */
export function IndexingProgress({ share }: { share?: number }) {
  return <progress aria-label={t('Indexing progress', 'Fortschritt der Indexierung')} value={share} />;
}

const hasEnded = (status?: string) => status === 'completed' || status === 'failed';

function Run({ job_id }: { job_id: string }) {
  const run = queries.useQuery(
    'get',
    '/api/v1/t/{tenant_slug}/knowledge/reindex/{job_id}',
    { params: { path: { ...useGarden().path, job_id } } },
    { refetchInterval: ({ state }) => !hasEnded(state.data?.status) && POLL_MS },
  );
  const ended = hasEnded(run.data?.status);
  useEffect(() => {
    if (ended) void queryClient.invalidateQueries();
  }, [ended]);
  return (
    <Loaded query={run}>
      {({ status, progress, summary, error }) => {
        if (!ended) return <IndexingProgress share={progress} />;
        if (status === 'failed')
          return (
            <Notice tone="danger">{`${t('Indexing failed.', 'Die Indexierung ist fehlgeschlagen.')} ${error ?? ''}`}</Notice>
          );
        return (
          <>
            <Notice>
              {t(
                'Your guides are up to date in the search.',
                'Deine Ratgeber sind in der Suche auf dem neuesten Stand.',
              )}
            </Notice>
            <Warnings warnings={summary?.warnings ?? []} />
          </>
        );
      }}
    </Loaded>
  );
}

export function IndexCard() {
  const { path, isAdmin } = useGarden();
  const [job, setJob] = useState<string>();
  const status = queries.useQuery(
    'get',
    '/api/v1/knowledge/status',
    {},
    { refetchInterval: ({ state }) => state.data?.state === 'indexing' && POLL_MS },
  );
  const states = {
    indexing: t('Indexing', 'Wird indexiert'),
    ready: t('Ready', 'Bereit'),
    degraded: t('Limited', 'Eingeschränkt'),
  };
  const modes = {
    hybrid: t('By words and meaning', 'Nach Wörtern und Bedeutung'),
    keyword: t('By words', 'Nach Wörtern'),
  };

  async function reindex() {
    setJob((await bodyOf(api.POST('/api/v1/t/{tenant_slug}/knowledge/reindex', { params: { path } }))).job_id);
  }
  return (
    <Card
      title={t('Search index', 'Suchindex')}
      actions={isAdmin && <ActionButton action={reindex}>{t('Re-index', 'Neu indexieren')}</ActionButton>}
    >
      {job && <Run job_id={job} />}
      <Loaded query={status}>
        {({ state, mode, chunks, progress, last_indexed_at, message }) => (
          <>
            {state === 'indexing' && <IndexingProgress share={progress} />}
            {state === 'degraded' && <Notice tone="warning">{message}</Notice>}
            <Facts
              facts={[
                [t('State', 'Zustand'), states[state]],
                [t('Search', 'Suche'), modes[mode]],
                [
                  t('Built in', 'Eingebaut'),
                  t(`${formatNumber(chunks)} passages`, `${formatNumber(chunks)} Abschnitte`),
                ],
                [t('Updated', 'Stand'), last_indexed_at && formatTime(last_indexed_at)],
              ]}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}
