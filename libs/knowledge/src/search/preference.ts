import type { SpeciesLexicon } from '../species/species-lexicon.js';
import { overlap, taxonOf } from '../species/taxon.js';
import type { Entry } from './loaded-scope.js';
import type { Steering } from './search-request.js';

const OTHER_LANGUAGE = 0.85;
const OTHER_PHASE = 0.9;
const OWN_GUIDE = 1.05;
/** For a passage about particular plants: when one of them is meant, when no plant is known, and when another is meant. */
const BY_PLANT = {
  guide: { meant: 1.1, unknown: 0.88, other: 0.75 },
  masterData: { meant: 0.95, unknown: 0.5, other: 0.3 },
};
/** Guides explain what the records on pests, diseases and treatments only list. */
const GENERAL_MASTER_DATA = 0.8;
/** The phases that guides are written for. A plant in any other phase says nothing against a guide. */
const GUIDE_PHASES = ['germination', 'seedling', 'vegetative', 'flowering', 'harvest'];

export const HIGHEST_PREFERENCE = BY_PLANT.guide.meant * OWN_GUIDE;

/** A factor on an entry's score, for how well it suits the one who asks, whatever their words. */
export function preferenceOf(
  language: string,
  namedSpecies: string[],
  { species = [], phase }: Steering,
  lexicon: SpeciesLexicon,
): (entry: Entry) => number {
  const meant = [...namedSpecies, ...species].map(taxonOf);
  const currentPhase = phase?.toLowerCase() ?? '';

  function byPlant({ taxa, sourceType }: Entry): number {
    const isMasterData = sourceType === 'master_data';
    const factors = isMasterData ? BY_PLANT.masterData : BY_PLANT.guide;
    if (taxa.length === 0) return isMasterData ? GENERAL_MASTER_DATA : 1;
    if (taxa.some((taxon) => meant.some((other) => overlap(taxon, other)))) return factors.meant;

    if (!isMasterData && !taxa.some((taxon) => lexicon.isPlant(taxon))) return 1;
    return meant.length > 0 ? factors.other : factors.unknown;
  }

  function byPhase({ phases, sourceType }: Entry): number {
    const isComparable = sourceType === 'master_data' ? currentPhase !== '' : GUIDE_PHASES.includes(currentPhase);
    return isComparable && phases.length > 0 && !phases.includes(currentPhase) ? OTHER_PHASE : 1;
  }

  return (entry) =>
    byPlant(entry) *
    byPhase(entry) *
    (entry.language === language ? 1 : OTHER_LANGUAGE) *
    (entry.sourceType === 'custom_guide' ? OWN_GUIDE : 1);
}
