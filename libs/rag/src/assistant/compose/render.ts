import { type Chunk, sentencesOf } from '#knowledge';
import type { Citations } from '../check/citations.js';
import type { Statement } from './phrasing.js';

export interface Paragraph {
  statements: Statement[];
  /** It is told even when no further source may be cited. */
  isVital?: boolean;
  /** Each statement has a line of its own. */
  isList?: boolean;
}

/** Arrows and emphasis do not read as speech, and a guide's own "[1]" would pass for a citation. */
const spoken = (sentence: string): string =>
  sentence
    .replace(/^(?:→|->|=>|#+) ?/, '')
    .replace(/\.? ?(?:→|->|=>) ?/g, ' – ')
    .replace(/\[(\d[^\]]{0,20})\]/g, '($1)')
    .replaceAll('**', '');

/** A passage's sentences and list items, in order. */
export const statementsOf = (source: Chunk): Statement[] =>
  sentencesOf(source.content || source.title).map((sentence) => ({ text: spoken(sentence), source }));

/** The text with its markers. A statement that would need more than `maxSources` sources is left out, unless it is vital. */
export function render(paragraphs: Paragraph[], citations: Citations<Chunk>, maxSources: number): string {
  const texts = paragraphs.map(({ statements, isVital, isList }) => {
    const sentences = statements.flatMap(({ text, source }) => {
      const mayCite = source && (citations.cited.includes(source) || citations.cited.length < maxSources);
      if (source && !mayCite && !isVital) return [];
      if (text.endsWith(':')) return text;
      const [, claim = text, stop = '.'] = /^(.*?)[;,]?([.!?])?$/su.exec(text) ?? [];
      return mayCite ? `${claim} ${citations.marker(source)}${stop}` : claim + stop;
    });
    return sentences.join(isList ? '\n' : ' ');
  });
  return texts.filter(Boolean).join('\n\n');
}
