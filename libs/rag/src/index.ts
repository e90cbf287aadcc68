export { RagModule } from './rag.module.js';
export { LanguageModel } from './assistant/models/language-model.js';
export { baselineText } from './evaluation/comparison/baseline.dto.js';
export { Evaluator } from './evaluation/evaluator.js';
export { readBaseline, readQuestions } from './evaluation/input-files.js';
export { Judge } from './evaluation/judging/judge.js';
export { fullReport, overview } from './evaluation/report/report.js';
export { Trainer } from './training/trainer.js';
export type { Run } from './evaluation/run.js';
