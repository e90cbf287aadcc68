import { Injectable } from '@nestjs/common';
import {
  type Hit,
  KnowledgeSearch,
  namedSpecies,
  type SearchRequest,
  type SearchResult,
  type SpeciesLexicon,
  termsOf,
} from '#knowledge';
import type { Material } from '../composing/material.js';
import { observationsFor } from '../composing/observations.js';
import { passagesOf } from '../composing/passages.js';
import { COMMON_MISTAKE, isVague } from '../composing/plant-answer.js';
import { firstAidTopic } from '../composing/poison-answer.js';
import { namesGroup, Relations } from '../composing/relation.js';
import type { ObservedPlant, Situation } from '../composing/situation.js';
import { Wording } from '../composing/wording.js';
import { phaseNamedIn, statedPlant } from '../context/stated-plant.js';
import { FactSheets } from '../facts/fact-sheets.js';
import type { Question } from '../question/question.js';
import { PLANT_PARTS } from '../question/topics.js';

const MAX_SPECIES = 3;
/** More hits are fetched than cited, since those on other species drop out. */
const FEWEST_HITS = 10;
const FURTHER_HITS = 4;
const BEHIND = 0.92;
const WELL_COVERED = 0.65;

/** A question with all that is known of its surroundings. */
interface Inquiry extends Pick<SearchRequest, 'tenantKey' | 'filter' | 'method' | 'embedding'> {
  question: Question;
  lexicon: SpeciesLexicon;
  topK: number;
  plants: ObservedPlant[];
  /** The species of `plants`, or the one that the request states. */
  speciesKeys: string[];
  /** False when those are merely what the garden is growing. */
  certain: boolean;
  southern: boolean;
  stated?: { phase: string | null; substrate: string | null };
}

/** What the question names wins over the context, except that "Can basil go next to it?" is about both. */
function subjectKeys({ question, speciesKeys, certain }: Inquiry): string[] {
  const inContext = [...new Set(speciesKeys)];
  const named = question.mentions.flatMap((mention) => {
    const keys = namedSpecies([mention]).map(({ key }) => key);
    const own = keys.filter((key) => inContext.includes(key));
    return certain && own.length > 0 ? own : keys;
  });
  const pair = certain && named.length === 1 && question.topics.includes('neighbours');
  if (named.length > 0) return [...new Set(pair ? [...named, ...inContext] : named)];
  return certain || (inContext.length === 1 && !namesGroup(question.words)) ? inContext : [];
}

/** The model takes rare words such as "Trauermücken" for another subject, even when a title has the whole question. */
function isTitleOf({ title, language }: Hit, gist: string): boolean {
  const [asked, titled] = [termsOf(gist, language), termsOf(title, language)];
  return asked.length > 1 && asked.every((term) => titled.includes(term));
}

/** Keywords alone take "prime number" for "NPK numbers", so a question without a word on plants must be covered well. */
function concernsPlants(
  { relevant, aboutPlants, method, hits }: SearchResult,
  { words, mentions, gist }: Question,
): boolean {
  if (hits[0] && isTitleOf(hits[0], gist)) return true;
  const evident = method !== 'keyword' || aboutPlants || mentions.length > 0 || PLANT_PARTS.test(words);
  return relevant && (evident || hits.some(({ coverage }) => coverage >= WELL_COVERED));
}

/** Both lists on one scale, on which the best of `others` comes close behind the best of `hits`. */
function merged(hits: Hit[], others: Hit[]): Hit[] {
  const scale = (BEHIND * (hits[0]?.score ?? 1)) / (others[0]?.score ?? 1);
  const all = [...hits, ...others.map((hit) => ({ ...hit, score: Number((hit.score * scale).toFixed(4)) }))].sort(
    (a, b) => b.score - a.score,
  );
  return all.filter((hit, index) => index === all.findIndex(({ content }) => content === hit.content));
}

/** Gathers what an answer is made from: master data, passages, and the findings that bear on the question. */
@Injectable()
export class Research {
  constructor(
    private readonly knowledge: KnowledgeSearch,
    private readonly factSheets: FactSheets,
  ) {}

  async gather(inquiry: Inquiry): Promise<Material> {
    const { question, lexicon, tenantKey, filter, method, embedding, topK } = inquiry;
    const { language, poisoning } = question;
    const words = new Wording(language);
    const situation = await this.situationOf(inquiry);
    const observations = observationsFor(question, situation, words);
    const subjects = situation.sheets.map(({ species }) => species);
    const topics = observations.map(({ topic }) => topic).filter(Boolean);
    const steering = {
      species: subjects.map(({ scientific_name }) => scientific_name),
      phase: situation.phase,
      topics: inquiry.stated?.substrate ? [...topics, inquiry.stated.substrate] : topics,
    };
    const advice = isVague(question, situation) ? words.say(COMMON_MISTAKE) : topics[0];
    const followUp = poisoning?.happened ? words.say(firstAidTopic(poisoning)) : advice;
    const common = { tenantKey, filter, language };
    const limit = Math.max(topK, FEWEST_HITS);
    const [found, general, further] = await Promise.all([
      this.knowledge.search({ ...common, text: question.gist, limit, steering, method, embedding }),
      // A plant's name draws every passage that mentions it, whatever is asked, so the rest is also sought alone.
      question.mentions.length > 0 && method !== 'vector'
        ? this.knowledge.search({ ...common, text: question.focus, limit: FURTHER_HITS, steering, method: 'keyword' })
        : undefined,
      followUp
        ? this.knowledge.search({ ...common, text: followUp, limit: FURTHER_HITS, method: 'keyword' })
        : undefined,
    ]);

    const relations = new Relations(lexicon, subjects, question.words);
    const strict = situation.certain && subjects.length > 0;
    return {
      question,
      situation,
      words,
      observations,
      passages: concernsPlants(found, question)
        ? passagesOf(merged(found.hits, general?.hits ?? []), question, relations, strict)
        : [],
      followUp: passagesOf(further?.hits ?? [], { focus: followUp ?? '', language }, relations, true),
    };
  }

  private async situationOf(inquiry: Inquiry): Promise<Situation> {
    const { question, southern, stated } = inquiry;
    const keys = subjectKeys(inquiry).slice(0, MAX_SPECIES);
    const sheets = await this.factSheets.of(keys, question);
    const [sheet] = sheets;
    const recorded = inquiry.plants.filter(
      ({ speciesKey }) =>
        (speciesKey ? keys.includes(speciesKey) : inquiry.certain) ||
        (question.checkUp && question.mentions.length === 0),
    );
    const phase = phaseNamedIn(stated?.phase ?? question.text, sheet) ?? (recorded[0]?.phase || stated?.phase) ?? null;
    const isStated =
      sheet &&
      Object.keys(question.readings).length > 0 &&
      !recorded.some(({ measurements }) => measurements.length > 0);
    return {
      sheets,
      certain: inquiry.certain || question.mentions.length > 0,
      plants: isStated ? [statedPlant(sheet, phase, question.readings), ...recorded] : recorded,
      phase,
      southern,
    };
  }
}
