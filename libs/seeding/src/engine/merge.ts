import { isDeepStrictEqual as same } from 'node:util';
import type { Json } from '#http';
import { isMap } from '../format/row.js';

interface Merged {
  values: Json;
  /** The dotted fields that the file and an admin both changed, to different values. */
  clashes: string[];
}

/** A three-way merge, field by field and into nested objects. A list is one value. In a clash the stored value stays. */
export function mergeThreeWay(base: Json, file: Json, stored: Json): Merged {
  const merged: Merged = { values: { ...stored }, clashes: [] };
  for (const field of new Set([...Object.keys(base), ...Object.keys(file)])) {
    const [before, wanted, held] = [base[field], file[field], stored[field]];
    if (same(before, wanted) || same(wanted, held)) continue;
    if (same(before, held)) {
      if (wanted === undefined) delete merged.values[field];
      else merged.values[field] = wanted;
    } else if (isMap(before) && isMap(wanted) && isMap(held)) {
      const inner = mergeThreeWay(before, wanted, held);
      merged.values[field] = inner.values;
      merged.clashes.push(...inner.clashes.map((part) => `${field}.${part}`));
    } else {
      merged.clashes.push(field);
    }
  }
  return merged;
}
