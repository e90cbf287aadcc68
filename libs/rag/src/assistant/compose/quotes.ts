import { type Chunk, type Hit, type PlantNames, type PlantRelation, plantsIn, relationOf, termsOf } from '#knowledge';
import { TOPICS } from '../decide/safety-passages.js';
import type { Intent } from '../understand/intent.js';
import type { Statement } from './phrasing.js';
import { type Paragraph, statementsOf } from './render.js';

/** A longer passage is cut down to a run of sentences, from the one that has most of the question's words. */
const LONGEST_QUOTE_WORDS = 260;
const LIST_ITEM = /^\s*(?:[-*•–]|\d{1,2}[.)])\s/m;

const termsIn = ({ text, source }: Statement) => termsOf(text, source?.language ?? '');
const askedTerms = ({ wordings, writtenIn }: Intent) =>
  new Set(wordings.flatMap(({ text }) => termsOf(text, writtenIn)));

function shortened(statements: Statement[], asked: Set<string>): Statement[] {
  const sentences = statements.map(({ text, source }) => {
    const words = text.split(' ');
    const kept = words.length > LONGEST_QUOTE_WORDS ? `${words.slice(0, LONGEST_QUOTE_WORDS).join(' ')} …` : text;
    return { statement: { text: kept, source }, words: Math.min(words.length, LONGEST_QUOTE_WORDS) };
  });
  const isShort = sentences.reduce((sum, { words }) => sum + words, 0) <= LONGEST_QUOTE_WORDS;
  const matches = isShort
    ? [0]
    : statements.map((each) => new Set(termsIn(each).filter((term) => asked.has(term))).size);
  let room = LONGEST_QUOTE_WORDS;
  return sentences
    .slice(matches.indexOf(Math.max(...matches)))
    .filter(({ words }) => (room -= words) >= 0)
    .map(({ statement }) => statement);
}

/** Of a passage that goes through several plants, the part on those that are asked about. */
function partOnSubjects(statements: Statement[], relationTo: (statement: Statement) => PlantRelation): Statement[] {
  let isOnSubject = false;
  const part = statements.filter((statement) => {
    const relation = relationTo(statement);
    return (isOnSubject = relation === 'own' || (isOnSubject && relation !== 'other'));
  });
  return part.length > 0 ? part : statements;
}

/** A passage whole and in order. Outside instructions, a general passage loses its asides on other plants. */
export function quoted(passage: Chunk | Hit, intent: Intent, names: PlantNames): Paragraph {
  const { title, content, language, source_type } = passage;
  const isGeneral = 'relation' in passage && passage.relation === 'general' && source_type === 'care_rule';
  const dropsAsides =
    isGeneral && intent.type !== 'howto' && plantsIn(title, language, names).every(({ group }) => group?.broad);
  const relationTo = ({ text }: Statement) => relationOf(plantsIn(text, language, names), intent.subjects);
  const statements =
    passage.metadata.topic === TOPICS.unsafeCrops
      ? partOnSubjects(statementsOf(passage), relationTo)
      : statementsOf(passage).filter((statement, at) => at === 0 || !dropsAsides || relationTo(statement) !== 'other');
  return { statements: shortened(statements, askedTerms(intent)), isList: LIST_ITEM.test(content) };
}

/**
 * What a garden's own passage says on the subject in passing, and then the general advice. That loses every sentence
 * which touches on the same things, since it may contradict the garden's rule.
 */
export function ownBeforeGeneral(own: Chunk, general: Paragraph, intent: Intent): Paragraph[] {
  const source = general.statements[0]?.source;
  const subject = new Set([...askedTerms(intent), ...(source ? termsOf(source.title, source.language) : [])]);
  const all = statementsOf(own);
  const onSubject = all.filter((statement) => termsIn(statement).some((term) => subject.has(term)));
  const rule = shortened(onSubject.length > 0 ? onSubject : all, subject);
  const ruled = new Set(rule.flatMap(termsIn).filter((term) => !subject.has(term)));
  const rest = general.statements.filter((statement) => !termsIn(statement).some((term) => ruled.has(term)));
  return [{ statements: rule }, { ...general, statements: own.language === source?.language ? rest : [] }];
}
