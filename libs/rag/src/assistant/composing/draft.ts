import { type Chunk } from '#knowledge';
import { Citations } from '../checking/citations.js';

/** One whole sentence. Only what comes from the garden's own records has no source. */
export interface Statement {
  text: string;
  source: Chunk | null;
}

export interface Paragraph {
  /** Stands before the first sentence: "What to do:". */
  leadIn?: string;
  statements: Statement[];
}

export const wordCount = (statements: readonly Statement[]): number =>
  statements.reduce((sum, { text }) => sum + text.split(' ').length, 0);

/** The text with its markers. Statements that would need more than `maxSources` sources are left out. */
export function render(paragraphs: Paragraph[], maxSources: number): { answer: string; sources: Chunk[] } {
  const citations = new Citations<Chunk>();
  const byKey = new Map<string, Chunk>();
  const cite = ({ text, source }: Statement): string[] => {
    if (!source) return [text];
    const identity = `${source.source_key} ${source.language} ${source.content}`;
    if (!byKey.has(identity) && byKey.size < maxSources) byKey.set(identity, source);
    const cited = byKey.get(identity);
    if (!cited) return [];
    const stop = /[.!?]$/.exec(text)?.[0];
    return [`${stop ? text.slice(0, -1) : text} ${citations.marker(cited)}${stop ?? '.'}`];
  };
  const texts = paragraphs.flatMap(({ leadIn, statements }) => {
    const sentences = statements.flatMap(cite);
    return sentences.length === 0 ? [] : [(leadIn ? [leadIn, ...sentences] : sentences).join(' ')];
  });
  return { answer: texts.join('\n\n'), sources: citations.cited };
}
