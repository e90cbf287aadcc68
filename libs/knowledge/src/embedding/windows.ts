import type { Passage } from '../chunks/passage.js';
import { sentencesOf } from '../text/sentences.js';
import { spellOutUmlauts } from '../text/words.js';

/** About the 128 tokens that sentence models were trained on. A remote model's tokenizer is not at hand to count them. */
const WINDOW_CHARACTERS = 440;
const TITLE_CHARACTERS = 120;

const cutAtSpaces = (sentence: string, room: number): string[] =>
  sentence.length <= room
    ? [sentence]
    : (sentence.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, 'gu')) ?? []);

/** The texts that are embedded for a passage: runs of whole sentences, each after the title. */
export function windowsOf({ title, content }: Pick<Passage, 'title' | 'content'>): string[] {
  const heading = spellOutUmlauts(title).slice(0, TITLE_CHARACTERS).toWellFormed();
  const room = WINDOW_CHARACTERS - heading.length;
  const sentences = sentencesOf(spellOutUmlauts(content)).flatMap((sentence) => cutAtSpaces(sentence, room));
  const runs: string[] = [];
  for (const sentence of sentences) {
    const last = runs.at(-1);
    if (last !== undefined && last.length + sentence.length < room) runs[runs.length - 1] = `${last} ${sentence}`;
    else runs.push(sentence);
  }
  return runs.length > 0 ? runs.map((run) => (heading ? `${heading}. ${run}` : run)) : [heading];
}

/** A passage's written questions are embedded one by one, and its title as one more. */
export const questionsOf = ({ title, questions = [] }: Pick<Passage, 'title' | 'questions'>): string[] =>
  questions.length > 0 ? [title, ...questions] : [];
