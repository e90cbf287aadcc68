const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', Ä: 'Ae', Ö: 'Oe', Ü: 'Ue', ß: 'ss' };

/** Contractions, and the German "ca." (about), which would read as sulphur, calcium and so on. */
const FALSE_SYMBOLS =
  /\b\p{L}{2,6}n['’]t\b|(?<=\p{L})['’](?:s|d|m|ll|re|ve)\b|\bca\.|\b(?:z\. ?B|d\. ?h|e\.g|i\.e)\./gu;
const WORD = /\d+(?:[.,/]\d+)*|\p{L}[\p{L}\d]*/gu;
const LONGEST_WORD = 60;

/** Writes ä as ae. Never the other way round: not every "oe" is an ö ("tomatoes"). */
export const spellOutUmlauts = (text: string): string =>
  text.normalize('NFC').replace(/[äöüÄÖÜß]/g, (letter) => SPELLED_OUT[letter] ?? letter);

/** A text's words and numbers in one spelling: lower case, ae for ä, no accents, CO₂ as co2, 5,8 as 5.8. */
export function wordsOf(text: string): string[] {
  const plain = spellOutUmlauts(text.replace(FALSE_SYMBOLS, ''))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, '.');
  return (plain.match(WORD) ?? []).filter((word) => word.length <= LONGEST_WORD);
}

/** A text as patterns and names are matched in it: its words with one space between them, and "n't" as "not". */
export const plainWords = (text: string): string => wordsOf(text.replace(/n['’]t\b/gi, ' not')).join(' ');
