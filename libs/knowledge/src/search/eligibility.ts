import { canonicalCategory } from '../guides/categories.js';
import type { Entry } from './loaded-scope.js';
import type { SearchFilter } from './search-request.js';

interface Eligibility {
  /** Of a passage and its translations only one competes: if possible, the one that the question's words can match. */
  isEligible: (entry: Entry) => boolean;
  /** The entry or its translation in a language, if that passes the filter. */
  versionIn: (language: string, entry: Entry) => Entry | undefined;
}

export function eligibilityOf(
  { language, sourceType, category, phase, withoutSpeciesFacts }: SearchFilter,
  questionLanguage: string,
): Eligibility {
  const wantedCategory = category && canonicalCategory(category);
  const wantedPhase = phase?.trim().toLowerCase();
  const passes = (entry: Entry) =>
    !(withoutSpeciesFacts && entry.isSpeciesFact) &&
    (!language || entry.language === language) &&
    (!sourceType || entry.sourceType === sourceType) &&
    (!wantedCategory || entry.category === wantedCategory) &&
    (!wantedPhase || entry.phases.length === 0 || entry.phases.includes(wantedPhase));
  const versionIn = (wanted: string, { versions }: Entry) =>
    versions.find((version) => version.language === wanted && passes(version));
  const isStandIn = (entry: Entry) => !versionIn(questionLanguage, entry) && entry === entry.versions.find(passes);
  return {
    versionIn,
    isEligible: (entry) => passes(entry) && (entry.language === questionLanguage || isStandIn(entry)),
  };
}
