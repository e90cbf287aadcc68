/** About five lines on a phone. */
const PARAGRAPH_CHARACTERS = 170;

/** The emergency numbers, and those with an area code. */
export const PHONE_NUMBER = /\b(112|145|0\d{1,2}(?: \d{2,5}){1,3})\b/;

/** A run of sentences from one source shows its marker once, at its end. */
export const withoutRepeats = (text: string): string => text.replace(/ ?\[(\d+)\](?=[.!?]?[^[\n]*\[\1\])/g, '');

/** A whole passage would fill a phone's screen without a break. */
export const inShortParagraphs = (text: string): string =>
  text.replace(
    new RegExp(`([^\\n]{${PARAGRAPH_CHARACTERS},}?[\\p{L}\\])]{2}\\.) (?=\\p{Lu}[^\\n]{60})`, 'gu'),
    '$1\n\n',
  );
