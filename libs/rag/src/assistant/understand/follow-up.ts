import { contentWordsOf } from '#knowledge';
import { turnClassifier } from './classifier.js';
import type { Message } from './intent.js';
import { FACT_KINDS, isAmong, QUESTION_TYPES, RECORD_KINDS, SAFETY_KINDS, type Turn } from './kinds.js';
import { specificsOf } from './read-message.js';
import { PLACEHOLDER } from './word-features.js';

/** A fragment such as "and how much light?" has a kind of its own from this probability on. */
const OWN_KIND = 0.6;
/** A message with nothing but a plant's name starts a new subject only from this probability on. */
const ALONE_ANYWAY = 0.85;
/** The growing chain of earlier questions is cut to this many characters. */
const LONGEST_BACKGROUND = 600;

const either = <T>(own: T[], earlier: T[]): T[] => (own.length > 0 ? own : earlier);

/** A message made whole from the one before it, which has been made whole itself. */
export function continued(earlier: Message, message: Message, turns: Record<Turn, number>): Message {
  const whole = joined(earlier, message, turns);
  const { cues, plants } = message;
  // After advice, "Is that safe for the cat?" may well mean the spray, which a harmless plant does not clear.
  const wasAdvice = isAmong(QUESTION_TYPES, earlier.kind);
  const mayMeanRemedy =
    earlier.cues.product || earlier.wantsRemedy || earlier.cues.wildlife || (wasAdvice && cues.demonstrative);
  if (plants.length === 0 && cues.victims.length > 0 && mayMeanRemedy) {
    const isAboutSafety = (cues.poison || cues.harmless) && !isAmong(SAFETY_KINDS, whole.kind);
    return { ...whole, ...(isAboutSafety && { kind: 'toxicity' }), cues: { ...whole.cues, product: true } };
  }
  // After a reading or a note, "Is that OK?" and "How do I fix that?" ask what the records show.
  const asksNothingNew = plants.length + cues.metrics.length === 0 && !cues.period && !cues.room;
  const asksVerdict = earlier.kind === 'reading' && whole.kind === 'reading' && cues.demonstrative && asksNothingNew;
  return asksVerdict || (whole.wantsRemedy && !message.cues.wildlife && isAmong(RECORD_KINDS, earlier.kind))
    ? { ...whole, kind: 'trouble' }
    : whole;
}

function joined(earlier: Message, message: Message, turns: Record<Turn, number>): Message {
  const likeliest = (Object.keys(turns) as Turn[]).reduce((a, b) => (turns[b] > turns[a] ? b : a));
  const words = contentWordsOf(message.asking.replaceAll(PLACEHOLDER, ''), message.writtenIn);
  // "How do I get it to flower?" has a subject of its own, unlike "How do I fix it?".
  const hasSubject =
    likeliest === 'remedy' &&
    words.filter((word) => !turnClassifier.isUsual(word, message.writtenIn, ['remedy'])).length > 1;
  const turn = hasSubject ? 'same_plant' : likeliest;
  const namesPlant = message.plants.length > 0;
  // A message with nothing but a plant's name, as in "What about basil?", cannot stand alone.
  const isOnlyName = namesPlant && words.length === 0 && turns.standalone < ALONE_ANYWAY;
  if (!isOnlyName && (turn === 'standalone' || (namesPlant && turn !== 'fragment'))) {
    // A question for a verdict or a fact needs a plant, so without one it means the last.
    const isAboutNothing = !namesPlant && message.specifics.length === 0 && !message.cues.product;
    const needsPlant = message.kind === 'toxicity' || (isAmong(FACT_KINDS, message.kind) && message.cues.pronoun);
    return isAboutNothing && needsPlant
      ? { ...message, plants: earlier.plants, ownPlants: earlier.ownPlants }
      : message;
  }

  const { plants, ownPlants } = namesPlant ? message : earlier;
  const { cues, kind, odds } = message;
  const victims = either(cues.victims, earlier.cues.victims);
  const added = specificsOf({ text: message.asking, language: message.writtenIn }, earlier.kind);
  // "What about basil?" asks the same again, and so does "And for dogs?".
  const isRepeat = isOnlyName || (turn === 'fragment' && added.length === 0 && (namesPlant || cues.victims.length > 0));
  const isSpecial = [SAFETY_KINDS, RECORD_KINDS, FACT_KINDS].some((kinds) => isAmong(kinds, kind));
  const hasOwnKind = isSpecial && odds[kind] >= OWN_KIND && kind !== earlier.kind && !isRepeat && turn !== 'remedy';
  // Whatever is asked next about a poisoning belongs to it.
  const staysUrgent = earlier.kind === 'poisoning' && !hasOwnKind;
  const wantsRemedy = turn === 'remedy' && !staysUrgent;
  const before = (earlier.background || earlier.asking).slice(-LONGEST_BACKGROUND);
  const background = `${before} ${message.asking}`;
  if (hasOwnKind || (turn === 'same_plant' && !staysUrgent && !isRepeat)) {
    const inheritsVictims = isAmong(SAFETY_KINDS, earlier.kind) && isAmong(SAFETY_KINDS, kind);
    // Without a plant before, "it" is the compost, the lamp or whatever was asked about.
    const isOnlyAboutPlant = turn === 'same_plant' && plants.length > 0 && earlier.kind !== 'diagnosis';
    const inherited = { plants, ownPlants, cues: inheritsVictims ? { ...cues, victims } : cues };
    const odds = { ...message.odds, other: Math.min(earlier.odds.other, message.odds.other) };
    return {
      ...message,
      ...inherited,
      odds,
      background: isOnlyAboutPlant ? message.background : background,
      isFollowUp: true,
    };
  }
  return {
    ...earlier,
    text: message.text,
    texts: namesPlant ? message.texts : [...earlier.texts, message.text],
    asking: isRepeat || wantsRemedy ? earlier.asking : message.asking,
    background: isRepeat ? earlier.background : background,
    kind: wantsRemedy ? 'howto' : earlier.kind,
    odds: {
      ...earlier.odds,
      other: Math.min(earlier.odds.other, odds.other),
      poisoning: Math.max(earlier.odds.poisoning, cues.victims.length > 0 ? odds.poisoning : 0),
    },
    plants,
    ownPlants,
    cues: {
      ...earlier.cues,
      victims,
      exposed: earlier.cues.exposed || cues.exposed,
      care: either(cues.care, earlier.cues.care),
      metrics: either(cues.metrics, earlier.cues.metrics),
      period: cues.period ?? earlier.cues.period,
      room: cues.room,
      who: cues.who,
    },
    specifics: [...earlier.specifics, ...added],
    strangeWords: namesPlant ? message.strangeWords : either(message.strangeWords, earlier.strangeWords),
    // "And pieris?" must not get the verdict on the plant before.
    ...(message.strangeWords.length > 0 && earlier.kind === 'toxicity' && { plants: message.plants }),
    wantsRemedy,
    isFollowUp: true,
  };
}
