import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '#config';
import type { Language } from './language.js';
import { plainWords } from './words.js';

/** Computes a value at its first use, once for each key. */
export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

const textOf = (path: string) => readFileSync(packagePath('languages', path), 'utf8');

/** A YAML file in `languages/`. */
export const languageYaml = memoized((path: string): unknown => parse(textOf(path)));

/** A text file in `languages/`, without empty lines and comments. */
export const languageLines = (path: string): string[] =>
  textOf(path)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'));

export const commaSeparated = (list: string): string[] => list.split(',').flatMap((item) => item.trim() || []);

/** One list of a language's `words.yaml`, as it is written there. */
export function phrasesOf(language: Language, list: string): string[] {
  const phrases = (languageYaml(`${language}/words.yaml`) as Record<string, string | undefined>)[list];
  if (phrases === undefined) throw new Error(`languages/${language}/words.yaml has no list "${list}".`);
  return commaSeparated(phrases);
}

const sets = memoized((language: Language) =>
  memoized((list: string) => new Set(phrasesOf(language, list).map(plainWords))),
);

/** The same, spelled as `plainWords` gives it. */
export const wordSet = (language: Language, list: string): ReadonlySet<string> => sets(language)(list);
