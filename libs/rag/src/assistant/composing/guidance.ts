import { type Language } from '#knowledge';
import { isActionLabel } from './advice.js';
import type { Paragraph, Statement } from './draft.js';
import type { Passage, RatedPoint } from './passages.js';
import { byMatch, inOrder, Selection, statementsOf } from './selection.js';

/** A text that covers this much of the question is about that question. */
export const ON_TOPIC = 0.45;
/** Another passage joins the best one when it fits nearly as well. */
const NEARLY = 0.8;
/** A later sentence opens the answer when it covers this much more of the question than the title and the first. */
const MORE_TO_THE_POINT = 0.3;

const DIAGNOSTICS = /^diagnos/i;

export const WHAT_TO_DO = { en: 'What to do:', de: 'Das kannst du tun:' };
const GOOD_TO_KNOW = { en: 'Good to know:', de: 'Gut zu wissen:' };

type Ranking = [lead: Passage, ...others: Passage[]];

interface Excerpt {
  opening: RatedPoint | undefined;
  /** The rest that may be told, in the order of the text. */
  points: RatedPoint[];
  /** The passage is about the question as a whole, and not just in one detail. */
  whole: boolean;
}

/** Guides open with their point, unless the question is about one detail further down. */
function excerptOf({ points: all, titleMatch: ofTitle, relation, dedicated }: Passage): Excerpt {
  // Sentences on particular plants belong only in an answer about them.
  const points = all.filter(
    (point, index) => index === 0 || point.relation !== 'other' || relation === 'other' || point.match >= ON_TOPIC,
  );
  const [first] = points;
  const [best] = byMatch(points.filter(({ canOpen }) => canOpen));
  // A portrait of one plant lists many subjects in its title, and gives each a sentence or two.
  const titleMatch = dedicated && first?.match === 0 ? 0 : ofTitle;
  if (!best || !first || best.match <= Math.max(first.match, titleMatch) + MORE_TO_THE_POINT) {
    return { opening: first, points, whole: true };
  }
  const next = points[points.indexOf(best) + 1];
  const concerns = (point: RatedPoint) =>
    point.match >= best.match / 2 || (point === next && point.advice && !best.advice);
  return titleMatch >= ON_TOPIC
    ? { opening: best, points, whole: true }
    : { opening: best, points: points.filter(concerns), whole: false };
}

const rivalsOf = ([lead, ...others]: Ranking): Passage[] =>
  others.filter(
    ({ fit, relation, hit }) =>
      fit >= lead.fit * NEARLY &&
      relation !== 'other' &&
      hit.language === lead.hit.language &&
      hit.source_type !== 'master_data',
  );

/** Guides often tell how to recognise a thing in one passage, and what to do about it in another with the same topic.
 * After a passage that only touches on the question, the sequel is the next one that is about it. */
function sequelAdvice(ranking: Ranking, whole: boolean): RatedPoint[] {
  const [{ hit }, ...others] = ranking;
  const sequel = !whole
    ? rivalsOf(ranking).find(({ titleMatch }) => titleMatch >= ON_TOPIC)
    : others.find(
        ({ hit: { metadata, language } }) =>
          hit.metadata.topic && metadata.topic === hit.metadata.topic && language === hit.language,
      );
  return sequel?.points.filter(({ advice, relation }) => advice && relation !== 'other') ?? [];
}

/** The best sentences of other passages, for a lead that only touches on the question. */
const supplements = (ranking: Ranking): RatedPoint[] =>
  byMatch(
    rivalsOf(ranking)
      .flatMap(({ points }) => points)
      .filter(({ match, relation, canOpen }) => canOpen && relation !== 'other' && match >= ON_TOPIC),
  );

interface Diagnosis {
  /** What the plant's own records show. */
  observed: Statement[];
  /** Advice on what they show. */
  remedy: RatedPoint[];
  words: number;
  language: Language;
}

/** The point, the plant's own state, further causes, and then what to do. */
export function diagnosis(ranking: Ranking, { observed, remedy, words, language }: Diagnosis): Paragraph[] {
  const [lead] = ranking;
  const selection = new Selection(words);
  const { opening: first, points, whole } = excerptOf(lead);
  const advice = points.filter((point) => point.advice);
  const signs = points.filter((point) => !point.advice);
  const causes = rivalsOf(ranking)
    .filter(
      ({ titleMatch, hit }) =>
        hit.metadata.category === lead.hit.metadata.category &&
        titleMatch >= Math.max(ON_TOPIC, lead.titleMatch * NEARLY),
    )
    .flatMap(({ points: [point] }) => (point && point.relation !== 'other' && !point.advice ? point : []));

  // In the order of importance, which is not that of the answer.
  const opening = selection.take([first]);
  const steps = selection.take(advice, 2);
  const explanations = selection.take(byMatch(signs), 2);
  steps.push(...selection.take(advice, 1));
  const further = [
    ...selection.take(remedy, 1),
    ...selection.take(sequelAdvice(ranking, whole), Math.max(0, 2 - steps.length)),
  ];
  const alternatives = selection.take(whole ? causes : supplements(ranking), 1);
  steps.push(...selection.take(advice, 1));

  const todo = [...inOrder(lead, steps), ...statementsOf(further)];
  const explained = inOrder(lead, explanations);
  return [
    ...(observed.length > 0
      ? [[...statementsOf(opening), ...observed], explained]
      : [[...statementsOf(opening), ...explained]]
    ).map((statements) => ({ statements })),
    { leadIn: whole ? GOOD_TO_KNOW[language] : undefined, statements: statementsOf(alternatives) },
    { leadIn: isActionLabel(todo[0]?.text ?? '') ? undefined : WHAT_TO_DO[language], statements: todo },
  ];
}

/** The point, and then what else concerns the question: for `practical` questions, advice before description. */
export function explanation([lead, ...others]: Ranking, words: number, practical: boolean): Paragraph[] {
  // Nobody complained of a symptom, so a passage on another one has nothing to add.
  const ranking: Ranking = [
    lead,
    ...others.filter((other) => isOnGrowing(other) || other.hit.metadata.topic === lead.hit.metadata.topic),
  ];
  const selection = new Selection(words);
  const { opening: first, points, whole } = excerptOf(lead);
  const advice = practical ? points.filter((point) => point.advice) : [];
  const opening = selection.take([first]);
  const details = [
    ...selection.take(
      byMatch(points).filter(({ match }) => match >= ON_TOPIC),
      2,
    ),
    ...selection.take(advice),
  ];
  const further = selection.take(
    [...(whole ? [] : supplements(ranking).slice(0, 1)), ...(practical ? sequelAdvice(ranking, whole) : [])],
    3,
  );
  if (further.length === 0 || !whole) details.push(...selection.take(points));
  return [{ statements: [...statementsOf(opening), ...inOrder(lead, details)] }, { statements: statementsOf(further) }];
}

export const isOnGrowing = ({ hit }: Passage): boolean =>
  hit.source_type !== 'master_data' && !DIAGNOSTICS.test(String(hit.metadata.category));

/** What guides on growing this plant, or the tenant's own, add to facts from the master data. */
export function addition(passages: Passage[], words: number): Statement[] {
  const guides = passages.filter(isOnGrowing);
  const fitting = guides.flatMap(({ points, hit, dedicated, titleMatch }) =>
    points.filter((point) => {
      const onPlant = point.relation === 'own' && (dedicated || titleMatch >= ON_TOPIC);
      return point.canOpen && point.match > 0 && (onPlant || hit.source_type === 'custom_guide');
    }),
  );
  return statementsOf(new Selection(words).take(fitting, 2));
}
