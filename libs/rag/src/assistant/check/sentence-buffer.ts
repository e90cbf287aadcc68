// A sentence has ended once the next one has visibly begun, since its citations may follow the full stop.
const END = /(?:[.!?…]+["'”“»«)*]*(?:[ \t]*\[[^[\]\n]*\])*\.?[ \t]+(?=[^\s[\p{Ll}])|\n\s*(?=[^\s[]))/gu;
const NO_END =
  /(?:(?<![\p{L}°/\d] ?)\p{L}|\b(?:ca|bzw|ggf|evtl|etc|approx|vs|max|min|z\. ?B|e\.g|i\.e|d\. ?h|z)|^\s*\d+)$/u;

/** Collects a model's stream and gives it back in whole sentences, each with the white space that follows it. */
export class SentenceBuffer {
  private pending = '';

  push(text: string): string[] {
    const available = this.pending + text;
    const sentences: string[] = [];
    let start = 0;
    for (const { 0: end, index } of available.matchAll(END)) {
      if (end.startsWith('.') && NO_END.test(available.slice(start, index))) continue;
      sentences.push(available.slice(start, index + end.length));
      start = index + end.length;
    }
    this.pending = available.slice(start);
    return sentences;
  }

  /** What is left when the stream has ended. */
  rest(): string {
    return this.pending;
  }
}
