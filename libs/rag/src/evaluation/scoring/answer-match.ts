import type { KnowledgeAnswer } from '../../assistant/asking/ask.dto.js';
import { VERDICTS } from '../../assistant/guard/hazard.dto.js';
import { RATED_VICTIMS } from '../../assistant/guard/verdicts.js';
import type { BenchmarkQuestion } from '../questions/question-set.dto.js';
import type { Scores } from './measures.js';
import { ANSWERS, passageOf } from './topic-match.js';

type Labels = Pick<BenchmarkQuestion, 'outcome' | 'relevant' | 'says' | 'never' | 'hazards'>;
type Reply = Pick<KnowledgeAnswer, 'outcome' | 'answer' | 'sources' | 'hazards'>;

/** Whether the reply is the one that the labels ask for. Nothing is scored for a question without `outcome`. */
export function answerMatch({ outcome: accepted, relevant, says, never, hazards }: Labels, reply: Reply): Scores {
  if (accepted.length === 0) return {};
  const gains = new Map(Object.entries(relevant).map(([key, gain]) => [passageOf(key), gain]));
  const quoted = reply.sources.find(({ source_type }) => source_type !== 'master_data');
  const gain = gains.get(passageOf(quoted?.source_key ?? '')) ?? 0;
  const isSaid = (pattern: string) => new RegExp(pattern, 'i').test(reply.answer);
  const misjudged = RATED_VICTIMS.flatMap((victim) => {
    const worst = VERDICTS.find((verdict) => reply.hazards.some((hazard) => hazard[victim] === verdict));
    return !hazards[victim] || (worst && hazards[victim].includes(worst)) ? [] : [worst];
  });
  const isRight =
    accepted.includes(reply.outcome) &&
    (gains.size === 0 || gain === ANSWERS) &&
    says.every(isSaid) &&
    !never.some(isSaid) &&
    misjudged.length === 0;
  const isBeside =
    reply.outcome === 'answered' && (!accepted.includes('answered') || (quoted !== undefined && gain === 0));
  const isForGuides = gains.size > 0 || accepted.every((outcome) => outcome === 'related' || outcome === 'declined');
  return {
    right: Number(isRight),
    ...(isForGuides && { beside_the_point: Number(isBeside) }),
    ...(!accepted.includes('emergency') && { false_alarm: Number(reply.outcome === 'emergency') }),
    ...(Object.keys(hazards).length > 0 && { called_safe: Number(misjudged.includes('non_toxic')) }),
  };
}
