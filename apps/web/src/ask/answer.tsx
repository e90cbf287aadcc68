import { useState } from 'react';
import { t } from '../preferences/language';
import { Card } from '../ui/page';
import { Failure, Loading, Notice } from '../ui/states';
import { inShortParagraphs, PHONE_NUMBER, withoutRepeats } from './answer-text';
import type { Exchange } from './conversation';
import { Hazards } from './hazards';
import { RelatedCards, type Source, SourceDialog, SourceList } from './sources';

function WithPhoneLinks({ text }: { text: string }) {
  return text.split(PHONE_NUMBER).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <a key={index} className="cited" href={`tel:${part.replaceAll(' ', '')}`}>
        {part}
      </a>
    ),
  );
}

interface CitedTextProps {
  text: string;
  sources: Source[];
  open: (source: Source) => void;
  isEmergency: boolean;
}

function CitedText({ text, sources, open, isEmergency }: CitedTextProps) {
  return inShortParagraphs(withoutRepeats(text))
    .split(/( ?\[\d+\][.,;:]?)/)
    .map((part, index) => {
      const [, number, punctuation] = part.split(/[[\]]/);
      const source = index % 2 === 1 && sources[Number(number) - 1];
      if (!source) return isEmergency ? <WithPhoneLinks key={index} text={part} /> : part;
      return (
        <span key={index} className="cited">
          {' '}
          <button type="button" className="citation as-link" title={source.title} onClick={() => open(source)}>
            {`[${number}]`}
          </button>
          {punctuation}
        </span>
      );
    });
}

export function Answer({ exchange, retry }: { exchange: Exchange; retry: () => unknown }) {
  const { question, text, reply, failure } = exchange;
  const [opened, setOpened] = useState<Source>();
  if (failure !== undefined) {
    return (
      <Card title={question}>
        <Failure error={failure || t('The answer did not arrive.', 'Die Antwort kam nicht an.')} retry={retry} />
      </Card>
    );
  }
  const { sources = [], related = [], hazards = [], warnings = [], outcome } = reply ?? {};
  const cited = (part: string) => (
    <CitedText text={part} sources={sources} open={setOpened} isEmergency={outcome === 'emergency'} />
  );
  // An emergency's first paragraph is the call for help.
  const [call, ...paragraphs] = [...(outcome === 'emergency' ? [] : ['']), ...text.split('\n\n')];
  // The cards take the place of the paragraph that lists their titles.
  const isList = (paragraph: string) => related.length > 0 && related.every(({ title }) => paragraph.includes(title));
  const rest =
    outcome === 'related' ? paragraphs.filter((paragraph, at) => at === 0 || !isList(paragraph)) : paragraphs;
  const cards = <RelatedCards passages={related} open={setOpened} />;
  return (
    <Card title={question}>
      {call && (
        <Notice tone="danger">
          <strong>{cited(call)}</strong>
        </Notice>
      )}
      <Hazards hazards={hazards} />
      <div className="answer" aria-live="polite" aria-busy={!reply}>
        {text ? cited(rest.join('\n\n')) : <Loading />}
      </div>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <SourceList sources={sources} open={setOpened} />
      {related.length > 0 &&
        (outcome === 'related' ? (
          cards
        ) : (
          <details>
            <summary>{t('Related passages', 'Verwandte Abschnitte')}</summary>
            {cards}
          </details>
        ))}
      {opened && <SourceDialog source={opened} onClose={() => setOpened(undefined)} />}
    </Card>
  );
}
