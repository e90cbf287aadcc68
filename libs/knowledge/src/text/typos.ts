const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Every spelling with one letter missing, added, replaced or swapped with the next. An umlaut is one letter. */
export function* typosOf(word: string): Generator<string> {
  for (let at = 0; at <= word.length; at++) {
    const head = word.slice(0, at);
    const tail = word.slice(at);
    yield head + tail.slice(1);
    yield head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2);
    for (const letter of [...LETTERS, 'ae', 'oe', 'ue']) {
      yield head + letter + tail;
      yield head + letter + tail.slice(1);
    }
  }
}
