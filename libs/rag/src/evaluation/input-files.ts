import { readFile, stat } from 'node:fs/promises';
import { describeError, StartupError } from '#config';
import { decodeText, tryParse } from '#http';
import { GuideError, GuideYaml } from '#knowledge';
import { Baseline } from './comparison/baseline.dto.js';
import { QuestionSet } from './questions/question-set.dto.js';

const LARGEST_MIB = 20;

async function read<T>(file: string, interpret: (bytes: Buffer) => T): Promise<T> {
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw new Error('This is not a file.');
    if (stats.size > LARGEST_MIB * 2 ** 20) throw new Error(`The file is larger than ${LARGEST_MIB} MiB.`);
    return interpret(await readFile(file));
  } catch (error) {
    throw new StartupError(`Cannot use ${file}. ${describeError(error)}`);
  }
}

function questionsIn(bytes: Buffer): QuestionSet {
  const yaml = new GuideYaml(bytes);
  const refusal = (path: string, reason: string) => new GuideError([yaml.problemAt(path, reason)]);
  const { value, problems } = tryParse(QuestionSet, yaml.value, { at: '' });
  const inFields = problems.flatMap(({ field, reason }) => (field ? yaml.problemAt(field.slice(1), reason) : []));
  if (inFields.length > 0) throw new GuideError(inFields);
  if (!value || value.questions.length + value.decline.length === 0) {
    throw refusal('', 'The file needs a list named "questions", or one named "decline".');
  }
  const ids = new Set<string>();
  for (const list of ['questions', 'decline'] as const) {
    for (const [index, { id, garden, plant }] of value[list].entries()) {
      if ((garden || plant) && !value.garden)
        throw refusal(`${list}.${index}`, 'The file has no "garden" to ask this in.');
      if (plant && !value.garden?.plants.some(({ name }) => name === plant))
        throw refusal(`${list}.${index}.plant`, 'The garden has no such plant.');
      if (ids.has(id)) throw refusal(`${list}.${index}.id`, `Another question has the id "${id}".`);
      ids.add(id);
    }
  }
  for (const [index, { says, never }] of value.questions.entries()) {
    const broken = [...says, ...never].find((pattern) => !isPattern(pattern));
    if (broken) throw refusal(`questions.${index}`, `"${broken}" is no regular expression.`);
  }
  return value;
}

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

function baselineIn(bytes: Buffer): Baseline {
  const { value, problems } = tryParse(Baseline, JSON.parse(decodeText(bytes)), { at: 'baseline' });
  if (!value) throw new Error(`It is no result of kamerplanter eval. ${problems[0]?.field}: ${problems[0]?.reason}`);
  return value;
}

/** From YAML or JSON, in any usual encoding. */
export const readQuestions = (file: string): Promise<QuestionSet> => read(file, questionsIn);

export const readBaseline = (file: string): Promise<Baseline> => read(file, baselineIn);
