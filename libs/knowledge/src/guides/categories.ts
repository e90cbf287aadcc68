import { spellOutUmlauts } from '../text/words.js';

const ENGLISH_NAMES = new Map([
  ['diagnostik', 'diagnostics'],
  ['umwelt', 'environment'],
  ['duengung', 'fertilization'],
  ['bewaesserung', 'irrigation'],
  ['phasen', 'phases'],
  ['allgemein', 'general'],
  ['pflege', 'care'],
  ['substrat', 'substrate'],
  ['vermehrung', 'propagation'],
]);

/** The form in which categories are compared, so that "Düngung" is `fertilization`. Any other text is a category too. */
export function canonicalCategory(category: string): string {
  const name = spellOutUmlauts(category).trim().toLowerCase();
  return ENGLISH_NAMES.get(name) ?? name;
}
