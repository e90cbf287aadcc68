import { Citations } from './citations.js';
import { type Figure, figuresIn, vouchedBy } from './figures.js';
import { SentenceBuffer } from './sentence-buffer.js';

/** `[2]`, and what models make of it: `[1, 2]`, `[1-3]`, `[Source 2]`, `【2】`. */
const MARKER = /[[【] ?(?:sources?|quellen?|\^)? ?(\d+(?: ?[,;–-] ?\d+)*) ?[\]】]/giu;
const LIST_NUMBER = /^\s*\d{1,2}[.)]\s/;
const LINK = /(?:https?:\/\/|www\.)[^\s)\]]*[^\s)\].,]/giu;

const DROPPED = {
  source: 'A sentence was dropped because it cited a source that was not supplied.',
  figure: 'A sentence was dropped because it gave a dose or figure that is in no source or context.',
  link: 'A sentence was dropped because it gave a link that is in no source.',
  unfinished: 'The language model reached its length limit, and its unfinished sentence was dropped.',
};

const numbersIn = (marker: string): number[] => marker.split(/\D+/).map(Number);

/** A model's reply, checked sentence by sentence. Only what has passed is handed to `emit`. */
export class CheckedAnswer<Source> {
  /** All that was emitted. */
  text = '';
  readonly citations = new Citations<Source>();
  readonly warnings = new Set<string>();
  private readonly buffer = new SentenceBuffer();
  private readonly isVouchedFor: (figure: Figure) => boolean;
  /** Checked text that waits for the first citation, or white space that waits for the next sentence. */
  private held = '';

  /** `evidence` is the text of the supplied sources and of the context. */
  constructor(
    private readonly supplied: readonly Source[],
    private readonly evidence: string,
    private readonly emit: (text: string) => void,
  ) {
    this.isVouchedFor = vouchedBy(evidence);
  }

  push(text: string): void {
    for (const sentence of this.buffer.push(text)) this.take(sentence);
  }

  finish(cutShort: boolean): void {
    const rest = this.buffer.rest();
    if (cutShort && !/[.!?](\s*\[\d+\])*\s*$/.test(rest)) this.warnings.add(DROPPED.unfinished);
    else this.take(rest);
  }

  private take(sentence: string): void {
    const fault = this.faultOf(sentence);
    if (fault) return void this.warnings.add(DROPPED[fault]);
    this.held += sentence.replace(MARKER, (_marker, numbers: string) =>
      numbersIn(numbers)
        .map((number) => this.citations.marker(this.supplied[number - 1] as Source))
        .join(''),
    );
    // A reply that never cites anything cannot be checked, and is not shown at all.
    if (this.citations.cited.length === 0) return;
    const ready = this.text ? this.held.trimEnd() : this.held.trim();
    this.held = this.held.slice(this.held.trimEnd().length);
    this.text += ready;
    if (ready) this.emit(ready);
  }

  private faultOf(sentence: string): keyof typeof DROPPED | null {
    const cited = [...sentence.matchAll(MARKER)].flatMap(([, numbers = '']) => numbersIn(numbers));
    if (cited.some((number) => number < 1 || number > this.supplied.length)) return 'source';
    const claim = sentence.replace(LIST_NUMBER, '').replace(MARKER, ' ');
    if (!figuresIn(claim).every(this.isVouchedFor)) return 'figure';
    return claim.match(LINK)?.some((link) => !this.evidence.includes(link)) ? 'link' : null;
  }
}
