import type { KnownSpecies, Mention } from '#knowledge';
import type { Victim } from '../understand/cues.js';
import { type Hazard, type Verdict, VERDICTS } from './hazard.dto.js';

const FLAGS = { cats: 'is_toxic_cats', dogs: 'is_toxic_dogs', people: 'is_toxic_children' } as const;
const SEVERITIES = ['none', 'mild', 'moderate', 'severe'];
export const RATED_VICTIMS = ['cats', 'dogs', 'people'] as const;

/** A named plant with its verdicts. */
export interface Assessment {
  mention: Mention;
  /** The most poisonous species that the name can mean, or that it resembles. */
  species: KnownSpecies | null;
  verdicts: Record<Victim, Verdict>;
  isSevere: boolean;
}

/** What the catalogue says of the species itself. */
export function verdictOf({ toxicity }: KnownSpecies, victim: Victim): Verdict {
  const flag = victim === 'animals' ? null : (toxicity?.[FLAGS[victim]] ?? null);
  return flag === null ? 'unknown' : flag ? 'toxic' : 'non_toxic';
}

const worst = (verdicts: Verdict[]): Verdict => VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'unknown';
const severityOf = (species: KnownSpecies | null) => SEVERITIES.indexOf(species?.toxicity?.severity ?? 'none');

/** Only a whole name yields "non-toxic", and a name that several plants share gets the worst verdict. */
export function assess(mention: Mention, victims: readonly Victim[]): Assessment {
  const { match, species: candidates, isProduct } = mention;
  const isStranger = match === 'unknown' || match === 'similar';
  const verdictFor = (victim: Victim): Verdict => {
    const verdict = isStranger ? 'unknown' : worst(candidates.map((each) => verdictOf(each, victim)));
    return verdict === 'non_toxic' && (match !== 'exact' || isProduct) ? 'unknown' : verdict;
  };
  const danger = (each: KnownSpecies) =>
    SEVERITIES.length * Number(victims.some((victim) => verdictOf(each, victim) === 'toxic')) + severityOf(each);
  const species = candidates.toSorted((a, b) => danger(b) - danger(a))[0] ?? null;
  const isSevere = (each: KnownSpecies) => each.toxicity?.severity === 'severe';
  return {
    mention,
    species,
    verdicts: { cats: verdictFor('cats'), dogs: verdictFor('dogs'), people: verdictFor('people'), animals: 'unknown' },
    // Of a group or a genus, such as Prunus, one severely toxic member says too little.
    isSevere: match === 'unknown' ? mention.isDangerous : candidates.length > 0 && candidates.every(isSevere),
  };
}

export const worstVerdict = ({ verdicts }: Assessment, victims: readonly Victim[]): Verdict =>
  worst(victims.map((victim) => verdicts[victim]));

export function worstFirst(assessments: Assessment[], victims: readonly Victim[]): Assessment[] {
  const rank = (assessment: Assessment) => VERDICTS.indexOf(worstVerdict(assessment, victims));
  const severity = ({ isSevere, species }: Assessment) => (isSevere ? SEVERITIES.length : severityOf(species));
  return assessments.toSorted((a, b) => rank(a) - rank(b) || severity(b) - severity(a));
}

/** Only a plant that the catalogue has goes by its species' name and key. */
export function hazardOf(
  { mention, species, verdicts }: Assessment,
  nameOf: (species: KnownSpecies) => string,
): Hazard {
  const { cats, dogs, people } = verdicts;
  const isListed = species && (mention.match === 'exact' || mention.match === 'loose');
  const isSure = isListed && mention.species.length === 1 && mention.taxa.length === 1;
  return {
    name: isSure ? nameOf(species) : mention.name,
    species_key: isListed ? species.key : null,
    cats,
    dogs,
    people,
  };
}
