import type { Embedded, Language, Mention, Wording } from '#knowledge';
import type { PlantDoc } from '#plants';
import type { Cues } from './cues.js';
import type { Kind, QuestionType } from './kinds.js';

/** One message, read by itself. */
export interface Message {
  text: string;
  /** The messages that it continues, and then its own text. */
  texts: string[];
  /** The language that it is written in. */
  writtenIn: Language;
  /** The text, or for a long one its asking sentences, with a placeholder for each plant. */
  asking: string;
  /** The rest of what is searched for, masked too: a long message's whole text, or the question that this one continues. */
  background: string;
  kind: Kind;
  odds: Record<Kind, number>;
  /** The plants that it names. One of the garden's is named by what it is. */
  plants: Mention[];
  /** The garden's plants that it calls by their names. */
  ownPlants: PlantDoc[];
  cues: Cues;
  /** Its words that are unusual for its kind of question, and so may make it a more special one. */
  specifics: string[];
  /** Runs of words that are in no guide and no example, as they are written. */
  strangeWords: string[];
  isFollowUp: boolean;
  /** It asks what to do about the problem before. */
  wantsRemedy: boolean;
}

/** What a question asks, made whole from the earlier ones. */
export interface Intent extends Message {
  /** The language of the answer. */
  language: Language;
  type: QuestionType;
  /** The plant that "it" stands for: that of the request, unless the question names one. */
  subjects: Mention[];
  wordings: [Wording, ...Wording[]];
  embedded: Embedded | null;
  /** It has no word to search for but the names of plants. */
  isBare: boolean;
  /** The locations and tanks that a question about records names. */
  placeKeys: string[];
  /** The phase that it names, of the first subject. */
  phase: string | null;
}
