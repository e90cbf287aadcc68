import { writeFile } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { ChunkRepository, isLanguage, passageIn, plantsIn, SpeciesDirectory } from '#knowledge';
import { BUILT_IN } from '#storage';
import { kindClassifier, turnClassifier } from '../assistant/understand/classifier.js';
import { FACT_KINDS, QUESTION_TYPES } from '../assistant/understand/kinds.js';
import { masked } from '../assistant/understand/read-message.js';
import { withPlantWord } from '../assistant/understand/word-features.js';
import { type Example, train } from './training.js';

/** The passages whose questions may be about safety, which no label is known for. */
const ON_SAFETY = /^general\/(?:pets-and-children|poisoning)\.|safe/;

/** Renews `languages/trained` from the labelled examples, and from the indexed guides. */
@Injectable()
export class Trainer {
  constructor(
    private readonly chunks: ChunkRepository,
    private readonly directory: SpeciesDirectory,
  ) {}

  async run(embed: (texts: string[]) => Promise<Float32Array[]>): Promise<void> {
    for (const [classifier, further] of [
      [kindClassifier, await this.ordinaryQuestions()],
      [turnClassifier, []],
    ] as const) {
      const trained = await train(classifier, [...further], (texts) => embed(texts.map(withPlantWord)));
      const lines = Object.entries(trained).map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
      await writeFile(classifier.file, `{\n${lines.join(',\n')}\n}\n`);
    }
  }

  /** The guides' questions show what is neither an emergency, nor about records, nor on another subject. */
  private async ordinaryQuestions(): Promise<Example[]> {
    const names = await this.directory.names();
    const labels = [...QUESTION_TYPES, ...FACT_KINDS, 'vague'];
    return (await this.chunks.passages(BUILT_IN))
      .map(passageIn)
      .flatMap(({ source_key, language, questions = [] }) =>
        ON_SAFETY.test(source_key) || !isLanguage(language)
          ? []
          : questions.map((text) => ({ text: masked(text, plantsIn(text, language, names)), language, labels })),
      );
  }
}
