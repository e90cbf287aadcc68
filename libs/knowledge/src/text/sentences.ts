const LIST_MARK = /^\s*(?:[-*•–]|\d{1,2}[.)])\s+/;
const SENTENCE_GAP = /(?<=[.!?][)"”“'’]?) (?=[("„“'‘]?(?:[\p{Lu}\d]|pH))/u;
const ABBREVIATION =
  /(?:^|[\s(])(?:z|z\. ?B|d\. ?h|u\. ?a|e\.g|i\.e|approx|bzw|ca|evtl|ggf|inkl|max|min|(?<!(?:not|never|in) )mind|Nr|sog|spp?|St|var|vgl|vs)\.$/;
/** "3. Woche" and "15. Mai", after the words that introduce a German ordinal. */
const ORDINAL = /\b(?:am|ab|bis|de[mnrs]|die|das|im|vom|zu[mr]|jede[nrs]?|\d\. (?:oder|und)) \d{1,2}\.$/i;

/** Paragraphs and list items, each on one line. Guides are hard-wrapped, so a line break alone ends nothing. */
function blocksOf(text: string): string[] {
  const blocks: string[][] = [[]];
  let itemIndent = -1;
  for (const line of text.split('\n')) {
    const indent = line.search(/\S/);
    const previous = blocks.at(-1)?.at(-1) ?? '';
    const continuesOrdinal = /^\s*\d/.test(line) && ORDINAL.test(`${previous} ${line.trim().split(' ', 1)[0]}`);
    const isItem = LIST_MARK.test(line) && !continuesOrdinal;
    if (isItem || indent <= itemIndent) {
      blocks.push([]);
      itemIndent = isItem ? indent : -1;
    }
    if (indent >= 0) blocks.at(-1)?.push((isItem ? line.replace(LIST_MARK, '') : line).trim());
  }
  return blocks.map((lines) => lines.join(' ').replace(/\s+/g, ' ')).filter(Boolean);
}

/** Whole sentences, each on one line. A list item counts as a sentence, and loses its mark. */
export function sentencesOf(text: string): string[] {
  return blocksOf(text).flatMap((block) => {
    const sentences: string[] = [];
    let unfinished = false;
    for (const piece of block.split(SENTENCE_GAP)) {
      sentences.push(unfinished ? `${sentences.pop()} ${piece}` : piece);
      unfinished = ABBREVIATION.test(piece) || ORDINAL.test(piece) || piece === 'B.';
    }
    return sentences;
  });
}
