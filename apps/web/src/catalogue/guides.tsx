import { useEffect } from 'react';
import { Link, useLocation, useParams } from 'react-router';
import { queries, type Schemas } from '../api/client';
import { t } from '../preferences/language';
import { preferences } from '../preferences/preferences';
import { Card, Page } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { Passage } from './passage';

const categoryLabels = (): Record<string, string> => ({
  diagnostics: t('What is wrong?', 'Was fehlt der Pflanze?'),
  environment: t('Light and climate', 'Licht und Klima'),
  fertilization: t('Feeding', 'Düngen'),
  irrigation: t('Watering', 'Gießen'),
  phases: t('From seed to harvest', 'Von der Saat bis zur Ernte'),
  outdoor: t('Garden and balcony', 'Garten und Balkon'),
  general: t('General care', 'Allgemeine Pflege'),
});

export const categoryLabel = (category: string): string =>
  new Map(Object.entries(categoryLabels())).get(category) ?? category;

export function GuideList() {
  const guides = queries.useQuery('get', '/api/v1/knowledge/guides');
  return (
    <Loaded query={guides} empty={<Empty title={t('There are no guides yet.', 'Es gibt noch keine Ratgeber.')} />}>
      {(all) => {
        const own = all.filter(({ language }) => language === preferences().language);
        const shown = own.length > 0 ? own : all;
        return [...new Set(shown.map(({ category }) => category))].map((category) => (
          <Card key={category} title={categoryLabel(category)}>
            <ul className="rows guide-list">
              {shown
                .filter((guide) => guide.category === category)
                .map(({ key, title, language }) => (
                  <li key={key}>
                    <Link to={`/catalogue/guides/${encodeURIComponent(key)}`} lang={language}>
                      {title}
                    </Link>
                  </li>
                ))}
            </ul>
          </Card>
        ));
      }}
    </Loaded>
  );
}

export function GuideSections({ guide }: { guide: Pick<Schemas['CustomGuide'], 'chunks' | 'language'> }) {
  const { hash } = useLocation();
  useEffect(() => {
    // After the frame has scrolled a new page to its top.
    const frame = requestAnimationFrame(() => document.getElementById(`chunk-${hash.slice(1)}`)?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [hash]);
  return guide.chunks.map(({ id, title, content }) => (
    <div key={id} id={`chunk-${encodeURIComponent(id)}`}>
      <Card title={title || id}>
        <Passage content={content} language={guide.language} />
      </Card>
    </div>
  ));
}

export function GuidePage() {
  const { key = '' } = useParams();
  const query = queries.useQuery('get', '/api/v1/knowledge/guides/{key}', { params: { path: { key } } });
  return (
    <Loaded query={query}>
      {(guide) => (
        <Page title={guide.title} actions={<Link to="/catalogue/guides">{t('All guides', 'Alle Ratgeber')}</Link>}>
          <GuideSections guide={guide} />
        </Page>
      )}
    </Loaded>
  );
}
