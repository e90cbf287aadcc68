import { json, type Json, list, mapOf, nested, num, Required, text } from '#http';
import { MOST_QUESTIONS } from '../questions/question-set.dto.js';
import type { Run } from '../run.js';

class BaselineResult {
  @Required(text()) id: string;
  @Required(text({ max: 2000 })) question: string;
  @Required(mapOf(num({ min: 0, max: 1 }))) scores: Record<string, number>;
}

/** The part of a run that a comparison needs, so any JSON report is a baseline too. */
export class Baseline {
  @Required(json()) setup: Json;
  @Required(list(nested(BaselineResult), { min: 1, max: 2 * MOST_QUESTIONS })) results: BaselineResult[];
}

/** One line for each question, so that a diff shows which ones changed. */
export function baselineText({ setup, results }: Run): string {
  const lines = results.map(({ id, question, scores }) => `    ${JSON.stringify({ id, question, scores })}`);
  return `{\n  "setup": ${JSON.stringify(setup)},\n  "results": [\n${lines.join(',\n')}\n  ]\n}\n`;
}
