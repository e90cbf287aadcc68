import { api, queries, type Schemas } from '../api/client';
import { useAction } from '../api/use-action';
import { careLabel, findingText, metricLabel, phaseLabel } from '../plants/wording';
import { formatDate, formatNumber, t } from '../preferences/language';
import { formatQuantity } from '../preferences/units';
import { Facts } from '../ui/facts';
import { Checkbox } from '../ui/fields';
import { Card } from '../ui/page';
import { Failure, Loaded } from '../ui/states';

const dated = (time: string, text: string) => `${formatDate(time)}: ${text}`;

function PlantRead({ plant }: { plant: Schemas['ContextPlant'] }) {
  const feeding = ({ timestamp, volume_applied_liters, products }: Schemas['ContextFeeding']) =>
    dated(timestamp, [`${formatNumber(volume_applied_liters)} l`, ...products.map(({ name }) => name)].join(', '));
  return (
    <div>
      <h3>{plant.name}</h3>
      <Facts
        facts={[
          [t('Species', 'Art'), [plant.species, plant.cultivar].filter(Boolean).join(', ')],
          [t('Phase', 'Phase'), plant.phase && `${phaseLabel(plant.phase)}, ${t('day', 'Tag')} ${plant.days_in_phase}`],
          ...plant.measurements.map(
            ({ metric, value, unit }) => [metricLabel(metric), formatQuantity(value, unit)] as const,
          ),
          [t('Pests', 'Schädlinge'), plant.active_pests],
          [
            t('Treatments', 'Behandlungen'),
            plant.recent_treatments.map(({ applied_at, name }) => dated(applied_at, name)),
          ],
          [t('Feedings', 'Düngungen'), plant.last_feedings.map(feeding)],
        ]}
      />
    </div>
  );
}

function RecordsRead({ reply: { context, findings } }: { reply: Schemas['AssistantAnswer'] }) {
  const { tenant, personal } = context;
  if (tenant.plants.length === 0)
    return (
      <p className="muted">
        {t(
          'This question was not about one particular plant of yours.',
          'Diese Frage betraf keine bestimmte Pflanze von dir.',
        )}
      </p>
    );
  const harvest = ({ harvest_date, wet_weight_g, notes }: Schemas['ContextHarvest']) =>
    dated(
      harvest_date,
      [wet_weight_g === null ? null : `${formatNumber(wet_weight_g)} g`, notes].filter(Boolean).join(', '),
    );
  return (
    <>
      {tenant.plants.map((plant) => (
        <PlantRead key={plant.key} plant={plant} />
      ))}
      <Facts
        facts={[
          [t('Runs', 'Durchläufe'), tenant.runs.map(({ name }) => name)],
          [t('Findings', 'Befunde'), findings.map(findingText)],
          [t('Diary', 'Tagebuch'), personal?.diary.map(({ occurred_at, text }) => dated(occurred_at, text))],
          [
            t('Care', 'Pflege'),
            personal?.confirmations.map(({ confirmed_at, reminder_type }) =>
              dated(confirmed_at, careLabel(reminder_type)),
            ),
          ],
          [t('Harvests', 'Ernten'), personal?.harvests.map(harvest)],
        ]}
      />
    </>
  );
}

function ConsentSwitch({ given }: { given: boolean }) {
  const change = useAction((ai_personal_data: boolean) =>
    api.PUT('/api/v1/users/me/consents', { body: { ai_personal_data } }),
  );
  return (
    <>
      <Checkbox
        role="switch"
        label={t(
          'Let the assistant read my diary, care and harvests',
          'Der Assistent darf mein Tagebuch, meine Pflege und Ernten lesen',
        )}
        checked={change.isPending ? change.variables : given}
        onChange={(event) => change.mutate(event.target.checked)}
      />
      <Failure error={change.error} />
    </>
  );
}

export function WhatWasRead({ reply }: { reply?: Schemas['AssistantAnswer'] }) {
  const consents = queries.useQuery('get', '/api/v1/users/me/consents');
  return (
    <Card title={t('What was read', 'Was gelesen wurde')}>
      {reply ? (
        <RecordsRead reply={reply} />
      ) : (
        <p className="muted">
          {t(
            'After an answer, this shows what it knew about your plant.',
            'Nach einer Antwort steht hier, was sie über deine Pflanze wusste.',
          )}
        </p>
      )}
      <Loaded query={consents}>{({ ai_personal_data }) => <ConsentSwitch given={ai_personal_data} />}</Loaded>
    </Card>
  );
}
