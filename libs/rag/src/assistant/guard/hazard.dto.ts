import { key, label, Nullable, oneOf, Required } from '#http';

/** The worst first. */
export const VERDICTS = ['toxic', 'unknown', 'non_toxic'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Whether a plant is poisonous. `unknown` never means safe. */
export class Hazard {
  @Required(label('Oleander')) name: string;
  @Nullable(key(), { description: 'Null for a plant that the catalogue lacks.' }) species_key: string | null;
  @Required(oneOf(VERDICTS)) cats: Verdict;
  @Required(oneOf(VERDICTS)) dogs: Verdict;
  @Required(oneOf(VERDICTS)) people: Verdict;
}
