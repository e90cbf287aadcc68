/** Each has a file of labelled examples in `languages/<language>/kinds`. */
export const SAFETY_KINDS = ['poisoning', 'toxicity', 'edibility', 'safe_plants', 'mixing'] as const;
export const RECORD_KINDS = [
  'due',
  'own_toxic',
  'trouble',
  'inventory',
  'whereabouts',
  'reading',
  'last_care',
  'yield',
  'diary',
  'age',
] as const;
export const FACT_KINDS = [
  'ph',
  'ec',
  'vpd',
  'humidity',
  'temperature',
  'light',
  'water',
  'feeding',
  'sowing',
  'harvest',
  'bloom',
  'frost',
  'spacing',
  'height',
  'neighbours',
  'care',
] as const;
/** Questions for the guides. They are also the values of `question_type`. */
export const QUESTION_TYPES = ['diagnosis', 'howto', 'factual'] as const;
export const KINDS = [...SAFETY_KINDS, ...RECORD_KINDS, ...FACT_KINDS, ...QUESTION_TYPES, 'vague', 'other'] as const;

/** How a message leans on the one before it. Their examples are in `languages/<language>/turns`. */
export const TURNS = ['fragment', 'remedy', 'same_plant', 'standalone'] as const;

export type Kind = (typeof KINDS)[number];
export type RecordKind = (typeof RECORD_KINDS)[number];
export type FactKind = (typeof FACT_KINDS)[number];
export type QuestionType = (typeof QUESTION_TYPES)[number];
export type Turn = (typeof TURNS)[number];

export const isAmong = <Some extends Kind>(kinds: readonly Some[], kind: Kind): kind is Some =>
  (kinds as readonly Kind[]).includes(kind);

/** The probability of any one of some kinds. */
export const oddsOf = (kinds: readonly Kind[], odds: Record<Kind, number>): number =>
  kinds.reduce((sum, kind) => sum + odds[kind], 0);
