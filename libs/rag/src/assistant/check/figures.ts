/** Each unit under one name, whatever its language or spelling. A figure with any other unit counts as a bare number. */
const UNITS: Record<string, string> = {
  ml: 'ml|millilit(?:re|er)[sn]?|cc',
  l: 'l|lit(?:re|er)[sn]?',
  mg: 'mg|milligramm?s?',
  g: 'g|gramm?(?:e?s)?',
  kg: 'kg|kilo(?:gramm?)?s?',
  oz: 'oz|ounces?',
  gallon: 'gal|gallons?',
  teaspoon: 'tsp|tl|teaspoon(?:ful)?s?|teel(?:ö|oe)ffeln?',
  tablespoon: 'tbsp|el|tablespoon(?:ful)?s?|essl(?:ö|oe)ffeln?',
  cup: 'cups?|tassen?|capfuls?|kappen?',
  drop: 'drops?|tropfen',
  percent: '%|per ?cent|prozent\\p{L}*',
  ppm: 'ppm',
  celsius: '° ?c|degrees|grad',
  fahrenheit: '° ?f',
  mm: 'mm',
  cm: 'cm|[cz]entimet(?:re|er)[sn]?',
  minute: 'min|minutes?|minuten',
  hour: 'h|hours?|stunden?|std',
  day: 'days?|tag(?:en?)?',
  week: 'weeks?|wochen?',
  month: 'months?|monat(?:en?)?',
};
const UNIT_PATTERNS = Object.entries(UNITS).map(([name, forms]) => [name, new RegExp(`^(?:${forms})$`, 'u')] as const);
const DOSE_UNIT = ['ml', 'l', 'mg', 'g', 'kg', 'oz', 'teaspoon', 'tablespoon', 'cup', 'drop', 'percent']
  .map((name) => UNITS[name])
  .join('|');

const NUMBER_WORDS: [string, number][] = [
  ['half an?|(?:eine?n? )?halbe[nr]?', 0.5],
  ...['an?|one|ein(?:e[nm]?)?', 'two|zwei', 'three|drei', 'four|vier', 'five|fünf', 'six|sechs', 'seven|sieben']
    .concat('eight|acht', 'nine|neun', 'ten|zehn', 'eleven|elf', 'twelve|zwölf')
    .map((forms, index): [string, number] => [forms, index + 1]),
  ['fifteen|fünfzehn', 15],
  ['twenty|zwanzig', 20],
  ['thirty|dreißig', 30],
  ['forty|vierzig', 40],
  ['fifty|fünfzig', 50],
  ['hundred|(?:ein)?hundert', 100],
];
const DOSES_IN_WORDS = NUMBER_WORDS.map(
  ([forms, value]) =>
    [
      new RegExp(`(?<!\\p{L})(?:${forms})(?= (?:${DOSE_UNIT})(?![\\p{L}]| (?:in|off|out)\\b))`, 'gu'),
      String(value),
    ] as const,
);

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const FIGURE = new RegExp(
  String.raw`(${NUMBER})(?: ?(?:[-–—]|to|bis|and|und|or|oder) ?(${NUMBER}))?(?:[ -]?(${Object.values(UNITS).join('|')})(?!\p{L}))?`,
  'gu',
);

export interface Figure {
  value: number;
  unit: string | null;
}

const valueOf = (digits: string): number =>
  Number(/^[1-9]\d{0,2}([.,]\d{3})+$/.test(digits) ? digits.replace(/[.,]/g, '') : digits.replace(',', '.'));

/** Every number in a text, and every dose that is spelled out. Both ends of a range get its unit. */
export function figuresIn(text: string): Figure[] {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s*_]+/g, ' ');
  const inDigits = DOSES_IN_WORDS.reduce((result, [words, digits]) => result.replace(words, digits), plain);
  return [...inDigits.matchAll(FIGURE)].flatMap(([, from, to, written = '']) => {
    const unit = UNIT_PATTERNS.find(([, pattern]) => pattern.test(written))?.[0] ?? null;
    return [from, to].filter((digits) => digits !== undefined).map((digits) => ({ value: valueOf(digits), unit }));
  });
}

/** Tells whether a figure occurs in `evidence`. One with a unit must have it there too: "5 cm" does not vouch for "5 ml". */
export function vouchedBy(evidence: string): (figure: Figure) => boolean {
  const known = new Set(figuresIn(evidence).flatMap(({ value, unit }) => [`${value} ${unit}`, `${value} null`]));
  return ({ value, unit }) => known.has(`${value} ${unit}`);
}
