import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { useSearchParams } from 'react-router';
import { queries } from '../api/client';
import { plantLabel } from '../plants/wording';
import { t } from '../preferences/language';
import { useGarden } from '../shell/account';
import { Select, TextArea } from '../ui/fields';
import { Form } from '../ui/form';
import { Page } from '../ui/page';
import { Loaded } from '../ui/states';
import { Answer } from './answer';
import { useConversation } from './conversation';
import { WhatWasRead } from './what-was-read';
import './ask.css';

function sendOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** The choice is kept in the address, so that it survives Back. */
function PlantChoice() {
  const { path } = useGarden();
  const plants = queries.useQuery('get', '/api/v1/t/{tenant_slug}/plants', {
    params: { path, query: { removed: false } },
  });
  const [query, setQuery] = useSearchParams();
  return (
    <Loaded query={plants}>
      {(all) =>
        all.length > 0 && (
          <Select
            name="plant_key"
            label={t('Plant', 'Pflanze')}
            value={query.get('plant') ?? ''}
            onChange={({ target }) => setQuery(target.value ? { plant: target.value } : {}, { replace: true })}
            options={{
              '': t('None in particular', 'Keine bestimmte'),
              ...Object.fromEntries(all.map((plant) => [plant.key, plantLabel(plant)])),
            }}
          />
        )
      }
    </Loaded>
  );
}

function IndexingNotice() {
  const { data } = queries.useQuery('get', '/api/v1/knowledge/status');
  if (data?.state !== 'indexing') return null;
  return (
    <p className="muted">
      {t(
        'The guides are still being indexed, so answers may improve in a few minutes.',
        'Die Ratgeber werden noch indiziert, die Antworten können in einigen Minuten also besser sein.',
      )}
    </p>
  );
}

const SHORTEST_QUESTION = 3;
const LONGEST_QUESTION = 2000;

function Composer({
  ask,
  isFollowUp,
}: {
  ask: (question: string, plantKey: string | null) => void;
  isFollowUp: boolean;
}) {
  const [question, setQuestion] = useState('');
  async function submit(plantKey: string | null) {
    if (question.trim().length < SHORTEST_QUESTION)
      throw new Error(t('Type a question first.', 'Gib zuerst eine Frage ein.'));
    ask(question.trim(), plantKey);
    setQuestion('');
  }
  return (
    <div className="card">
      <Form submit={t('Ask', 'Fragen')} onSubmit={(values) => submit(values.optional('plant_key') ?? null)}>
        <TextArea
          name="question"
          rows={2}
          maxLength={LONGEST_QUESTION}
          label={t('Your question', 'Deine Frage')}
          placeholder={
            isFollowUp
              ? t('Ask more, or something new', 'Frage weiter, oder etwas Neues')
              : t('Why are the lower leaves turning yellow?', 'Warum werden die unteren Blätter gelb?')
          }
          value={question}
          onChange={({ target }) => setQuestion(target.value)}
          onKeyDown={sendOnEnter}
        />
        <PlantChoice />
      </Form>
    </div>
  );
}

export default function AskPage() {
  const { exchanges, ask, retry, clear } = useConversation();
  const latest = exchanges.at(-1);
  const latestCard = useRef<HTMLDivElement>(null);
  const isAnswered = Boolean(latest?.reply);
  useEffect(() => {
    // After the frame has scrolled a new page to its top.
    const frame = requestAnimationFrame(() => latestCard.current?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [latest?.id, isAnswered]);
  const restart = latest && (
    <button type="button" onClick={clear}>
      {t('New conversation', 'Neues Gespräch')}
    </button>
  );
  return (
    <Page title={t('Ask', 'Fragen')} actions={restart}>
      <div className="asking">
        <div className="stack">
          {exchanges.map((exchange) => (
            <div key={exchange.id} className="exchange" ref={exchange === latest ? latestCard : undefined}>
              <Answer exchange={exchange} retry={() => retry(exchange)} />
            </div>
          ))}
          <Composer ask={ask} isFollowUp={latest !== undefined} />
          <IndexingNotice />
        </div>
        <WhatWasRead reply={exchanges.findLast(({ reply }) => reply)?.reply} />
      </div>
    </Page>
  );
}
