// Trains the assistant's classifiers on the default model's vectors of the labelled examples in languages/.
import { writeFileSync } from 'node:fs';
import { Log, Settings } from '#config';
import { Embedder } from '#knowledge';
import * as understanding from '../dist/libs/rag/src/assistant/understand/classifier.js';

const settings = new Settings({ ...process.env, EMBEDDING_MODEL: undefined, EMBEDDING_URL: undefined }, 'command');
const embedder = new Embedder(settings, new Log(settings));
const space = await embedder.load();
const lines = [];
for (const classifier of [understanding.kindClassifier, understanding.turnClassifier]) {
  const vectors = await embedder.embedWrittenQuestions(classifier.examples().map(understanding.withPlantWord), space);
  lines.push(`"${classifier.folder}": ${JSON.stringify(classifier.trainOnVectors(vectors))}`);
}
embedder.beforeApplicationShutdown();
writeFileSync(understanding.VECTOR_WEIGHTS_FILE, `{\n${lines.join(',\n')}\n}\n`);
