import type { Clause, Library } from './library.js';
import type { Entry } from './loaded-scope.js';
import type { Question } from './question.js';
import type { Evidence } from './search-request.js';

export const JUDGED_HITS = 5;
const PLANT_BONUS = 0.5;
const WORDS_ALONE = { enough: 0.45 };
const WITH_MODEL = { words: 0.6, lead: 2, enough: 0.58 };

/** Words that are rarely used of anything but plants. In German they may be part of a compound. */
const PLANT_WORDS = {
  en: /^(?:\w*plants?|planted|planting|lea(?:f|ves)|soil|garden\w*|seedlings?|flower\w*|bloom\w*|(?:re)?pot(?:s|ted|ting)?|fertili[sz]\w+|(?:over|under)?watering|succulents?|orchids?|cact(?:us|i)|herbs?|lawn|shrubs?|hedges?|weeds|veg(?:etables?|gies)?|sow(?:s|n|ed|ing)?|germinat\w+|prun(?:e|ed|ing)|harvest\w*|greenhouses?|cuttings|mulch\w*|manure|compost|coco|hydroponics?|ec|vpd)$/,
  de: /pflanz|garten|blume|bluet|blueh|d(?:ue|u)ng(?:er|en|ung)|giess|beet|topfen|kuebel|substrat|orchidee|kakt(?:us|een)|kraeuter|rasen|strauch|straeucher|baeumchen|obstbaum|hecke|unkraut|gemuese|saat|keimling|saemling|steckling|pikier|ernte|gewaechs|balkonk|mulch|kompost|^(?:erde|saeen|samen|palmen?|coco|ec|vpd)$/,
};

export const hasPlantWord = ({ words, language }: Question): boolean =>
  words.some((word) => PLANT_WORDS[language].test(word));

/** A word that the knowledge base lacks altogether counts most, which is what gives a foreign subject away. */
export function coverageOf(entry: Entry, question: Question, library: Library): number {
  const { passage } = entry;
  const found = (clause: Clause) => Number(library.matches(entry, clause));
  let [covered, total] = [0, 0];
  for (const { whole, parts } of question.wordsIn(passage.language)) {
    const weight = whole.weight * library.rarity(whole.alternatives, passage.language);
    const inParts = parts.reduce((sum, part) => sum + found(part) / parts.length, 0);
    covered += weight * Math.max(found(whole), inParts ** 2);
    total += weight;
  }
  return total > 0 ? covered / total : 0;
}

interface Signs {
  question: Question;
  aboutPlants: boolean;
  best: Evidence[];
  /** The cosine of the closest subject other than gardening; null where the model cannot tell. */
  elsewhere: number | null;
}

/** Each sign alone is easily misled, so they are added up. All are shares or differences, which carry over to other guides. */
export function isRelevant({ question, aboutPlants, best, elsewhere }: Signs): boolean {
  if (best.length === 0) return false;
  const wordFit = Math.max(...best.map(({ coverage }) => coverage)) - question.unknownShare;
  const bonus = aboutPlants ? PLANT_BONUS : 0;
  const cosines = best.flatMap(({ cosine }) => cosine ?? []);
  if (elsewhere === null || cosines.length === 0) return wordFit + bonus >= WORDS_ALONE.enough;
  const lead = Math.max(...cosines) - elsewhere;
  return WITH_MODEL.words * wordFit + WITH_MODEL.lead * lead + bonus >= WITH_MODEL.enough;
}
