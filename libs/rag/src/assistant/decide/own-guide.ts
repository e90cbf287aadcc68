import { type Hit, termsOf } from '#knowledge';
import type { Intent } from '../understand/intent.js';

/** Any one of these shows that a passage speaks to the question. */
const SPEAKS = { coverage: 0.6, phrase: 0.6, cosine: 0.62 };
/** Below this confidence, the best general passage does not say what the question is about. */
const KNOWN_SUBJECT = 0.4;

/**
 * The garden's own passage on the question, which then comes first whatever its score: house rules are short, have few
 * of the question's words, and still overrule the general advice.
 */
export function ownPassage(ownHits: Hit[], intent: Intent, best: Hit | undefined, confidence: number): Hit | undefined {
  return ownHits.find((hit) => {
    const { relation, coverage, signals } = hit;
    if (relation === 'other') return false;
    if (coverage >= SPEAKS.coverage || signals.phrase >= SPEAKS.phrase || (signals.nearest ?? 0) >= SPEAKS.cosine)
      return true;
    return (
      best !== undefined &&
      confidence >= KNOWN_SUBJECT &&
      termsOf(best.title, best.language).length < 0 &&
      intent.wantsRemedy
    );
  });
}
