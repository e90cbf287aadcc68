import type { PhaseWithTargets } from '#catalog';
import { type Chunk, type KnownSpecies } from '#knowledge';

export interface Neighbour {
  species: KnownSpecies;
  reason: { en: string; de: string };
}

/** The master data on one species, with the chunks that state it. */
export interface FactSheet {
  species: KnownSpecies;
  phases: PhaseWithTargets[];
  /** The best first. Both lists are empty unless the question is about neighbours. */
  good: Neighbour[];
  bad: Neighbour[];
  source(kind: 'species' | 'toxicity' | 'companions' | PhaseWithTargets): Chunk | null;
}
