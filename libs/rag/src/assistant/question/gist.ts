import { contentWordsOf, type Language, type Mention, plainWords, slipsOf } from '#knowledge';
import { cue } from './cue.js';

/** Ways of asking. Their words are rare in guides, so a search would take them for the subject. */
const FILLER = new RegExp(
  [
    'what (?:could|can|might|may) (?:be )?(?:the (?:cause|reason|problem)|causing (?:it|this|that)|(?:it|this|that) be)',
    "what(?:'s|’s|s| is) (?:the (?:cause|reason|problem)|going on|wrong(?: with)?)",
    'any (?:ideas?|tips|advice)|i (?:think|noticed|wonder)|for some reason|stuff|things?|suddenly|lately|looks?(?: like)?',
    'woran (?:liegt|kann|könnte|koennte) (?:das|es)(?: liegen)?',
    'was (?:kann|könnte|koennte|ist) (?:das|die ursache|der grund)(?: sein)?',
    'is (?:that|this|it) (?:bad|serious|a problem)|ist (?:das|es) schlimm',
    'was hilft|was fehlt|irgendwie|plötzlich|ploetzlich|komische?[mnrs]?|zeug',
  ]
    .map((phrases) => `\\b(?:${phrases})\\b`)
    .join('|'),
  'giu',
);

/** "Wie topfe ich sie um?" asks about "umtopfen". */
const SEPARATED_VERB =
  /\b((?:wie|wann|womit)(?: oft)? )(\p{L}+)( (?:ich|man) [^.?!]{0,80}) (ab|an|aus|ein|los|um|vor|zurück)(?=[.?!]|$)/iu;

/** People ask for the goal, and guides name the method. */
const GUIDES_WORDS: [RegExp, string][] = [
  [/\blos(?:zu)?werden\b/giu, 'bekämpfen'],
  [/\bvermehr(?:e|en|t|ung)\b(?! sich)/giu, 'Stecklinge bewurzeln'],
  [/\bpropagat\p{L}+/giu, 'root cuttings'],
];

/** Every guide is about plants, and every guide on a pest about fighting it. */
const TAKEN_FOR_GRANTED = cue('plants?, pflanzen?, bekaempfen?');

/** The search mends slips in long words only, and these short ones carry most questions. */
const SLIPS = new Map(
  ['yellow', 'brown', 'leaves', 'water', 'braun', 'braune', 'blätter', 'wasser'].flatMap((word) =>
    slipsOf(word).map((slip) => [slip, word] as const),
  ),
);

export const withoutSlips = (text: string): string =>
  text.replace(/\p{L}+/gu, (word) => SLIPS.get(word.toLowerCase()) ?? word);

const properName = ({ species: [first], misspelt }: Mention, language: Language) =>
  misspelt ? first?.[`common_names_${language}`][0] : undefined;

/** The question as it is searched for: without filler, and with the proper name of a species that it misspells. */
export function gistOf(text: string, mentions: Mention[], language: Language): string {
  const names = mentions.flatMap((mention) => properName(mention, language) ?? []);
  const misspellings = new Set(mentions.flatMap(({ words, misspelt }) => (misspelt ? words : [])));
  const gist = text
    .replace(FILLER, '')
    .replace(
      SEPARATED_VERB,
      (_all, start: string, verb: string, middle: string, particle: string) =>
        `${start}${particle}${verb.replace(/[et]$/, '')}en${middle}`,
    )

    .replace(/\p{L}+/gu, (word) => (misspellings.has(plainWords(word)) ? (names.shift() ?? word) : word));
  const worded = GUIDES_WORDS.reduce((result, [asked, written]) => result.replace(asked, written), gist);
  return contentWordsOf(worded, language).length > 0 ? worded : text;
}

/** What the gist asks about the plant, without the plant itself: a sentence is no answer for merely naming it. */
export function focusOf(gist: string, mentions: Mention[], language: Language): string {
  const names = new Set(
    mentions.flatMap((mention) => [...mention.words, ...contentWordsOf(properName(mention, language) ?? '', language)]),
  );
  const focus = contentWordsOf(gist, language).filter((word) => !names.has(word) && !TAKEN_FOR_GRANTED.test(word));
  return focus.length > 0 ? focus.join(' ') : gist;
}
