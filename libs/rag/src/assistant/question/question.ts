import {
  contentWordsOf,
  type KnownSpecies,
  type Language,
  type Mention,
  namedSpecies,
  plainWords,
  type SpeciesLexicon,
} from '#knowledge';
import { cue } from './cue.js';
import { focusOf, gistOf, withoutSlips } from './gist.js';
import { inTermsOfPoison, type Poisoning, POISONING_CUES, poisoningOf } from './poisoning.js';
import { type QuestionType, questionTypeOf } from './question-type.js';
import { asksForCheckUp, careTopicsOf, type Topic, TOPIC_NAMES, TOPIC_WORDS, topicsOf } from './topics.js';

/** Words that any question about one's plant may have, without making it a question about something else. */
const UNSPECIFIC =
  cue(`plants?, houseplants?, leaf, leaves, flowers?, berry, berries, parts?, piece, bit, little, right, today,
  next, currently, moment, good, best, ideal, well, ok, okay, fine, healthy, alright, happy, wrong, look(s|ing)?, seems?, sad,
  sick, bad, ill, unhappy, status, grow(s|ing)?, run, garden, everything, care, keep, take, around, home, house, worr(y|ied), help, dying,
  hilfe, stirbt, sterben,
  pflanzen?, zimmerpflanzen?, blatt, blaetter*, blueten?, beeren?, teile?, stueck, heute, gerade, gut*, richtig*, besten?,
  ordnung, gesund, fehlt, stimmt, steht, sieht, traurig, krank, schlecht, gehts, garten, pfleg*, brauch(t|en), wohnung`);

const LAST_TIME = cue(
  'when (did|was|were|have) ... last, when did (i|we), last time, wann ... (zuletzt|letzte mal), wann habe ich',
);
const READING =
  /\b(ec|ph|vpd)(?: (?:is|of|at|was|value|level|reads|wert|ist|von|bei|liegt|betraegt)){0,3} (\d{1,2}(?:\.\d+)?)(?![\d.])/g;

export interface Question {
  text: string;
  /** What to search for. */
  gist: string;
  /** What a sentence must have to answer it. */
  focus: string;
  /** From `plainWords`. */
  words: string;
  /** The language of the answer. */
  language: Language;
  type: QuestionType;
  mentions: Mention[];
  /** What it asks of the master data. */
  topics: Topic[];
  poisoning: Poisoning | null;
  /** It asks how the plant is doing, and nothing more. */
  checkUp: boolean;
  /** It asks when something was last done. */
  lastTime: boolean;
  /** Values that it states: "my pH is 7.2". */
  readings: Partial<Record<'ec' | 'ph' | 'vpd', number>>;
  /** The words that none of the above accounts for. */
  specifics: string[];
}

const isPoison = ({ toxicity, allows_harvest }: KnownSpecies): boolean =>
  Boolean(toxicity?.is_toxic_children) && !allows_harvest;

type Skimmed = Pick<Question, 'text' | 'language' | 'words' | 'mentions' | 'poisoning' | 'gist'>;

/** As much as can be told before the plants in context are known. */
export function skimQuestion(text: string, language: Language, lexicon: SpeciesLexicon): Skimmed {
  const mended = withoutSlips(text);
  const words = plainWords(mended);
  const mentions = lexicon.mentionsIn(words, { slips: true });
  const poisoning = poisoningOf(words, namedSpecies(mentions).some(isPoison));
  const gist = gistOf(poisoning ? inTermsOfPoison(mended) : mended, mentions, language);
  return { text, language, words, mentions, poisoning, gist };
}

/** `ownNames` are the names of the plants in context, which are no more specific than "my plant". */
export function readQuestion(skimmed: Skimmed, ownNames: string[] = []): Question {
  const { language, words, mentions, poisoning, gist } = skimmed;
  const worded = poisoning ? (poisoning.happened ? 'howto' : 'factual') : questionTypeOf(words);
  const topics = worded === 'diagnosis' ? [] : topicsOf(words);

  const names = new Set([
    ...mentions.flatMap((mention) => mention.words),
    ...plainWords(ownNames.join(' ')).split(' '),
  ]);
  const known = [...(poisoning ? POISONING_CUES : []), ...(topics.length > 0 ? [TOPIC_WORDS] : []), UNSPECIFIC];
  const rest = known.reduce((left, pattern) => left.replace(new RegExp(pattern, 'g'), ' '), words);
  const specifics = contentWordsOf(contentWordsOf(rest, 'de').join(' '), 'en').filter((word) => !names.has(word));
  const general = specifics.length === 0 && topics.length === 0 && !poisoning;
  const checkUp = general && asksForCheckUp(words);
  const asked = general && !checkUp ? careTopicsOf(words, mentions[0]?.words.join(' ') ?? '') : topics;
  const plainFacts = asked.length > 0 && specifics.length === 0;
  return {
    ...skimmed,
    focus: plainFacts
      ? asked.map((topic) => TOPIC_NAMES[topic][language]).join(' ')
      : focusOf(gist, mentions, language),
    type: checkUp ? 'diagnosis' : worded,
    topics: asked,
    checkUp,
    lastTime: LAST_TIME.test(words),
    readings: Object.fromEntries([...words.matchAll(READING)].map(([, metric = '', value]) => [metric, Number(value)])),
    specifics,
  };
}
