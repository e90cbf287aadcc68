import { type Chunk, type OwnHit, termsOf } from '#knowledge';

/** Any one of these shows that a passage speaks to the question. */
const SPEAKS = { coverage: 0.6, coverageForThisPlant: 0.3, subjectCoverage: 0.6, phrase: 0.55, cosine: 0.62 };
/** From these on, its title or its questions are on the subject, so that it is not merely a passing remark. */
const DEDICATED = { letters: 0.2, cosine: 0.62 };

/**
 * The garden's own passage on the question, which then comes first whatever its score: house rules are short, have few
 * of the question's words, and still overrule the general advice. `isSubjectKnown` says that the best general passage
 * is likely right, so that its subject is the question's.
 */
export function ownPassage(ownHits: OwnHit[], isSubjectKnown: boolean): OwnHit | undefined {
  return ownHits.find(
    ({ relation, coverage, subjectCoverage, signals: { phrase, nearest } }) =>
      relation !== 'other' &&
      relation !== 'otherKind' &&
      (coverage >= (relation === 'own' ? SPEAKS.coverageForThisPlant : SPEAKS.coverage) ||
        (isSubjectKnown && subjectCoverage >= SPEAKS.subjectCoverage) ||
        phrase >= SPEAKS.phrase ||
        (nearest ?? 0) >= SPEAKS.cosine),
  );
}

/** The garden's passages on a plant or a thing that the question names, which may still not answer it. */
export function ownNearby(ownHits: OwnHit[], question: string): OwnHit[] {
  return ownHits.filter(({ title, language, relation }) => {
    const [heading, asked] = [termsOf(title, language), termsOf(question, language)];
    return relation === 'own' || (heading.length > 0 && heading.every((term) => asked.includes(term)));
  });
}

/** A passage that is dedicated to the subject takes the place of the general one, instead of going before it. */
export function isDedicated(
  { title, language, relation, signals: { letters, nearest } }: OwnHit,
  general: Chunk,
): boolean {
  const heading = termsOf(general.title.split(':', 1)[0] ?? '', general.language);
  const hasSameTitle = termsOf(title, language).some((term) => heading.includes(term));
  return hasSameTitle || relation === 'own' || letters >= DEDICATED.letters || (nearest ?? 0) >= DEDICATED.cosine;
}
