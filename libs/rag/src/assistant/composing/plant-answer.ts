import { factStatements } from '../facts/facts.js';
import type { Question } from '../question/question.js';
import { CARE_TOPICS, FEEDING, PLANT_PARTS, WATERING } from '../question/topics.js';
import type { Paragraph, Statement } from './draft.js';
import { ON_TOPIC, WHAT_TO_DO } from './guidance.js';
import type { Material } from './material.js';
import { nameOf, observationStatement, soundReadings } from './observation-statements.js';
import type { Passage, RatedPoint } from './passages.js';
import { namesGroup } from './relation.js';
import { Selection, statementsOf } from './selection.js';
import type { Situation } from './situation.js';
import type { Phrase } from './wording.js';

const REMEDY_WORDS = 70;

/** The plant's findings, and the readings that are in order. */
export function observedStatements({ question, situation, observations, words }: Material): Statement[] {
  const found = observations.map((observation) => observationStatement(observation, situation, words));
  return [...found, ...soundReadings(situation, question.type === 'diagnosis' ? null : question.topics, words)];
}

/** The guides' advice on the first finding, unless `lead` has some of its own on that reading. */
export function remedyOf({ followUp: [passage], observations }: Material, lead?: Passage): RatedPoint[] {
  const metric = observations.find(({ topic }) => topic)?.finding.metric ?? '';
  const covered = lead?.points.some(({ advice, terms }) => advice && terms.includes(metric));
  return passage && passage.titleMatch >= ON_TOPIC && !covered ? passage.points.filter(({ advice }) => advice) : [];
}

/** From the plant's state and the master data alone: for "How is it doing?", and when no guide fits. */
export function plantAnswer(material: Material): Paragraph[] | null {
  const { question, situation, observations, words } = material;
  const [plant] = situation.plants;
  const name = plant ? nameOf(plant, situation, words) : '';
  const remarks = [
    !question.checkUp &&
      question.specifics.length > 0 && {
        en: 'No guide covers this, but here is what is on record.',
        de: 'Dazu gibt es keinen Ratgeber, aber Folgendes ist bekannt.',
      },
    question.checkUp &&
      plant &&
      observations.length === 0 && {
        en: `Nothing stands out in the records of ${name}; tell me what you see on the plant and I will look it up.`,
        de: `In den Aufzeichnungen zu ${name} fällt nichts auf; beschreibe, was du an der Pflanze siehst, dann schlage ich nach.`,
      },
  ].flatMap((phrase) => (phrase ? { text: words.say(phrase), source: null } : []));
  const remedy = statementsOf(new Selection(REMEDY_WORDS).take(remedyOf(material), 2));
  const observed = observedStatements(material);
  const advice =
    remedy.length > 0
      ? { leadIn: words.say(WHAT_TO_DO), statements: remedy }
      : { statements: factStatements(CARE_TOPICS, situation, words) };
  if (!question.checkUp && observed.length + advice.statements.length === 0) return null;
  return [{ statements: [...remarks, ...observed] }, advice];
}

/** Words that find the guides' most common mistake. */
export const COMMON_MISTAKE: Phrase = {
  en: 'watering too often, houseplants die',
  de: 'zu oft gießen, Zimmerpflanzen gehen ein',
};

/** With neither a symptom nor a plant to go on, the best hit would be a guess. */
export const isVague = ({ checkUp, words }: Question, { plants, sheets }: Situation): boolean =>
  checkUp && plants.length + sheets.length === 0 && PLANT_PARTS.test(words) && !namesGroup(words);

/** Asks for what is missing, and names the first thing to rule out. */
export function vagueAnswer({ followUp: [passage], words }: Material): Paragraph[] {
  const text = words.say({
    en: 'Tell me which plant it is and what you see, such as yellow, brown or limp leaves, spots or insects.',
    de: 'Sag mir, welche Pflanze es ist und was du siehst, etwa gelbe, braune oder schlaffe Blätter, Flecken oder Insekten.',
  });
  return [
    { statements: [{ text, source: null }] },
    { statements: statementsOf(new Selection(REMEDY_WORDS).take(passage?.points ?? [])) },
  ];
}

/** When the plant was last watered or fed; null for any other question. */
export function lastTimeAnswer({ question, situation, words }: Material): Paragraph[] | null {
  const [plant] = situation.plants;
  const care = FEEDING.test(question.words) ? 'feeding' : WATERING.test(question.words) ? 'watering' : null;
  if (!question.lastTime || !plant || !care) return null;
  const [name, days] = [nameOf(plant, situation, words), plant.daysSince[care]];
  const done = care === 'feeding' ? { en: 'fed', de: 'gedüngt' } : { en: 'watered', de: 'gegossen' };
  const when = days ? { en: `${words.days(days)} ago`, de: `vor ${words.days(days)}` } : { en: 'today', de: 'heute' };
  const text =
    days === null
      ? {
          en: `I can see no record of when ${name} was last ${done.en}.`,
          de: `Ich sehe keinen Eintrag dazu, wann ${name} zuletzt ${done.de} wurde.`,
        }
      : { en: `${name} was last ${done.en} ${when.en}.`, de: `${name} wurde zuletzt ${when.de} ${done.de}.` };
  return [
    {
      statements: [
        { text: words.say(text), source: null },
        ...factStatements([care === 'feeding' ? care : 'water'], situation, words),
      ],
    },
  ];
}
