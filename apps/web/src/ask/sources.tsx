import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { Passage } from '../catalogue/passage';
import { t } from '../preferences/language';
import { Dialog } from '../ui/dialog';

export type Source = Schemas['Chunk'];

const originOf = ({ source_type }: Source) =>
  ({
    care_rule: t('Guide', 'Ratgeber'),
    custom_guide: t("Your garden's guide", 'Ratgeber deines Gartens'),
    master_data: t('Catalogue', 'Katalog'),
  })[source_type];

/** Its place in its guide, or its species' page. Pests and treatments have no page. */
function pathOf({ source_type, metadata: { guide_key, chunk_id, species_key } }: Source): string | null {
  if (typeof species_key === 'string') return `/catalogue/species/${encodeURIComponent(species_key)}`;
  if (typeof guide_key !== 'string' || typeof chunk_id !== 'string') return null;
  const folder = source_type === 'custom_guide' ? '/settings/knowledge' : '/catalogue/guides';
  return `${folder}/${encodeURIComponent(guide_key)}#${encodeURIComponent(chunk_id)}`;
}

function SourceLink({ source, open }: { source: Source; open: (source: Source) => void }) {
  const path = pathOf(source);
  return path ? (
    <Link to={path} lang={source.language}>
      {source.title}
    </Link>
  ) : (
    <button type="button" className="as-link" onClick={() => open(source)}>
      {source.title}
    </button>
  );
}

export function SourceList({ sources, open }: { sources: Source[]; open: (source: Source) => void }) {
  if (sources.length === 0) return null;
  return (
    <div>
      <h3>{t('Sources', 'Quellen')}</h3>
      <ol className="sources">
        {sources.map((source) => (
          <li key={source.source_key}>
            <SourceLink source={source} open={open} /> <span className="muted">{originOf(source)}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

export function RelatedCards({ passages, open }: { passages: Source[]; open: (source: Source) => void }) {
  return (
    <ul className="related">
      {passages.map((passage) => (
        <li key={passage.source_key}>
          <button type="button" lang={passage.language} onClick={() => open(passage)}>
            <strong>{passage.title}</strong>
            <span className="muted">{passage.content}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function SourceDialog({ source, onClose }: { source: Source; onClose: () => void }) {
  const path = pathOf(source);
  const isSpecies = source.source_type === 'master_data';
  return (
    <Dialog title={source.title} onClose={onClose}>
      <Passage content={source.content} language={source.language} />
      <p className="muted">{originOf(source)}</p>
      {path && (
        <Link to={path}>{isSpecies ? t('Open the species', 'Zur Art') : t('Open the guide', 'Zum Ratgeber')}</Link>
      )}
    </Dialog>
  );
}
