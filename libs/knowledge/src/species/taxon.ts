import { wordsOf } from '../text/words.js';

/** The form in which scientific names are compared: "Mentha × piperita" is `mentha piperita`. */
export const taxonOf = (name: string): string =>
  wordsOf(name)
    .filter((word) => word !== 'x')
    .join(' ');

export const genusIn = (taxon: string): string => taxon.split(' ', 1)[0] ?? '';

const holds = (wider: string, taxon: string) => taxon.startsWith(wider) && (taxon[wider.length] ?? ' ') === ' ';

/** Whether two taxa are the same, or one holds the other, as a genus does its species. */
export const overlap = (a: string, b: string): boolean => holds(a, b) || holds(b, a);
