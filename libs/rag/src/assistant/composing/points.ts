import { plainWords, sentencesOf } from '#knowledge';
import { cue } from '../question/cue.js';
import { isActionLabel, isAdvice } from './advice.js';

const LIST_ITEM = /^(\s*)(?:[-*•–]|\d{1,2}[.)])\s+\S/;
const LABEL_LINE = /^\s*\p{Lu}[^.:]{2,60}:(\s|$)/u;

/** Words by which a sentence leans on the one before it. */
const REFERS_BACK =
  cue(`^(it|its|they|their|this|these|that|those|such|both|then|next|otherwise|instead|afterwards|also|but|so),
  ^from then on, that range, ^if (it|they|so|not), ^(er|sie|ihre?|seine?|dies|diese[mnrs]?|beide[s]?|solche|dann|danach|dabei|dazu),
  ^(sonst|deshalb|daher|dadurch|anschliessend|ausserdem|aber), ^das (ist|sind|gilt|kann|hilft|fuehrt), darunter, dieses bereichs`);

/** The smallest part of a guide that makes sense alone: a sentence with those that lean on it, or a list with its heading. */
export interface Point {
  sentences: string[];
  items: string[];
  /** It says what to do. */
  advice: boolean;
}

interface Block {
  lines: string[];
  /** The indent of a list item's mark; null for prose. */
  indent: number | null;
}

function blocksOf(content: string): Block[] {
  const blocks: Block[] = [];
  for (const line of content.split('\n')) {
    const last = blocks.at(-1);
    const indent = LIST_ITEM.exec(line)?.[1]?.length ?? null;
    const continues =
      last?.indent === null
        ? !LABEL_LINE.test(line) || /\p{Ll},?$/u.test(last.lines.at(-1) ?? '')
        : line.search(/\S/) > (last?.indent ?? Infinity);
    if (last && indent === null && continues) last.lines.push(line);
    else blocks.push({ lines: [line], indent });
  }
  return blocks;
}

/** Arrows and emphasis do not read as speech, and a guide's own "[1]" would pass for a citation. */
const spoken = (sentence: string): string =>
  sentence
    .replace(/^(?:→|->|=>|#+) ?/, '')
    .replace(/\.? ?(?:→|->|=>) ?/g, ' – ')
    .replace(/\[(\d[^\]]{0,20})\]/g, '($1)')
    .replaceAll('**', '');

const withoutStop = (sentence: string): string => sentence.replace(/[.!;,:]$/, '');

/** A bare "Measures:" or "What to do?" only repeats what the answer says by itself. */
function withoutLabel(point: Point): Point {
  const [first = '', ...others] = point.sentences;
  const [, label = '', rest] = /^(\S+(?: \S+){0,2}?)[:?](?: (.+))?$/.exec(first) ?? [];
  return isActionLabel(label) ? { ...point, sentences: rest ? [rest, ...others] : others } : point;
}

export function pointsOf(content: string): Point[] {
  const points: Point[] = [];
  for (const { lines, indent } of blocksOf(content)) {
    const sentences = sentencesOf(lines.join('\n')).map(spoken);
    if (indent === null) for (const sentence of sentences) addSentence(points, sentence);
    else addItem(points, sentences.map(withoutStop).join(' – '));
  }
  return points
    .filter(({ sentences, items }) => items.length > 0 || !/[:?]$/.test(sentences.at(-1) ?? ':'))
    .map(withoutLabel);
}

function addSentence(points: Point[], sentence: string): void {
  const last = points.at(-1);
  const previous = last?.items.length === 0 ? last.sentences.at(-1) : undefined;
  if (last && previous && /[:?]$/.test(previous)) {
    last.sentences.splice(-1, 1, `${previous} ${sentence}`);
    last.advice ||= isAdvice(sentence);
  } else if (last && previous && REFERS_BACK.test(plainWords(sentence))) {
    last.sentences.push(sentence);
  } else {
    points.push({ sentences: [sentence], items: [], advice: isAdvice(sentence) });
  }
}

function addItem(points: Point[], item: string): void {
  const last = points.at(-1);
  const heading = last?.sentences.at(-1) ?? '';
  if (last && (last.items.length > 0 || /[:?]$/.test(heading))) {
    last.advice ||= last.items.length === 0 && (isActionLabel(heading) || isAdvice(item));
    last.items.push(item);
  } else {
    points.push({ sentences: [], items: [item], advice: isAdvice(item) });
  }
}
