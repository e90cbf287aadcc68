/**
 * A pattern over `plainWords`, from phrases that are separated by commas. In a phrase, `*` is any part of a word,
 * `...` is up to six words, and the rest is a regular expression.
 */
export function cue(phrases: string): RegExp {
  const patterns = phrases
    .split(',')
    .map((phrase) => phrase.trim().replaceAll('*', '\\w*').replaceAll(' ... ', ' (?:\\S+ ){0,6}?'));
  return new RegExp(`\\b(?:${patterns.join('|')})\\b`);
}
