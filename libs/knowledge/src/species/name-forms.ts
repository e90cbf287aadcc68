const PLURAL_ENDINGS = ['s', 'es', 'n', 'en', 'e', 'er', 'se'];
const IRREGULAR_PLURALS: [RegExp, string][] = [
  [/y$/, 'ies'],
  [/kaktus$/, 'kakteen'],
  [/us$/, 'i'],
  [/a$/, 'en'],
];
export const SHORTEST_WITH_SLIP = 7;

/** The end of a German compound that still means the plant: "Tomatenpflanze", "Rosenstock". */
export const PART_OF_PLANT =
  /(?<=\w{4})(?:pflanzen?|blatt(?:ern?)?|baum(?:chen|e)?|strauch(?:er)?|stock|samen|setzlinge?|knollen?|zwiebeln?|beet|bluten?)$/;

/** A folded name with its English and German plurals, and with the endings of a German adjective before it. */
export function formsOf(name: string): string[] {
  const adjectives = /^\w+e[rs]? /.test(name)
    ? ['', 'n', 'm', 'r', 's'].map((ending) => name.replace(/e[rs]? /, `e${ending} `))
    : [];
  return [name, ...adjectives].flatMap((form) => [
    form,
    ...PLURAL_ENDINGS.map((ending) => form + ending),
    ...IRREGULAR_PLURALS.map(([singular, plural]) => form.replace(singular, plural)),
  ]);
}

/**
 * A word with one letter left out or two swapped. A wrong letter is not among the slips,
 * since that too often gives another word ("Melasse", "Melisse").
 */
export function slipsOf(word: string): string[] {
  if (word.includes(' ')) return [];
  return Array.from({ length: word.length - 2 }, (_, index) => index + 1).flatMap((at) => [
    word.slice(0, at) + word.slice(at + 1),
    word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  ]);
}
