import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { t } from '../preferences/language';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/states';

type Hazard = Schemas['Hazard'];

const VICTIMS = ['cats', 'dogs', 'people'] as const;
const has = (hazard: Hazard, verdict: Hazard['cats']) => VICTIMS.some((victim) => hazard[victim] === verdict);

function verdictsOf(hazard: Hazard): string {
  const names = { cats: t('cats', 'Katzen'), dogs: t('dogs', 'Hunde'), people: t('people', 'Menschen') };
  const labels = {
    toxic: t('Toxic to', 'Giftig für'),
    unknown: t('Unknown for', 'Unbekannt für'),
    non_toxic: t('Listed as non-toxic to', 'Gilt als ungiftig für'),
  };
  const list = new Intl.ListFormat(t('en-GB', 'de'));
  return Object.entries(labels)
    .flatMap(([verdict, label]) => {
      const victims = VICTIMS.filter((victim) => hazard[victim] === verdict).map((victim) => names[victim]);
      return victims.length > 0 ? `${label} ${list.format(victims)}.` : [];
    })
    .join(' ');
}

/** Only plants that are harmless to all go without a warning, since unknown never means safe. */
export function Hazards({ hazards }: { hazards: Hazard[] }) {
  const risky = hazards.filter((hazard) => has(hazard, 'toxic') || has(hazard, 'unknown'));
  if (risky.length === 0) return null;
  return (
    <Notice tone="warning">
      {risky.map((hazard) => (
        <p key={hazard.name} className="hazard">
          <Icon name="warning" />
          <span>
            <strong>
              {hazard.species_key ? (
                <Link to={`/catalogue/species/${hazard.species_key}`}>{hazard.name}</Link>
              ) : (
                hazard.name
              )}
            </strong>
            : {verdictsOf(hazard)}
          </span>
        </p>
      ))}
    </Notice>
  );
}
