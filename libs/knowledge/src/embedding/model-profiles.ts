/** What differs from one embedding model to the next. */
export interface ModelProfile {
  /** In the model's `onnx` folder, without the extension. */
  file: string;
  maxTokens: number;
  questionPrefix: string;
  passagePrefix: string;
  /** Whether the assistant's classifier and thresholds were made with this model. If not, they go by words alone. */
  isCalibrated: boolean;
}

const DEFAULTS: ModelProfile = {
  file: 'model',
  maxTokens: 256,
  questionPrefix: '',
  passagePrefix: '',
  isCalibrated: false,
};

/** Every row whose pattern is in the model's name applies, later ones over earlier ones. */
const KNOWN: [name: RegExp, Partial<ModelProfile>][] = [
  [/paraphrase-multilingual-MiniLM-L12-v2/, { file: 'model_quint8_avx2', isCalibrated: true }],
  [/\be5-/, { maxTokens: 512, questionPrefix: 'query: ', passagePrefix: 'passage: ' }],
  [/^Xenova\//, { file: 'model_quantized' }],
];

export const profileOf = (model: string): ModelProfile =>
  KNOWN.reduce(
    (profile, [name, differences]) => (name.test(model) ? { ...profile, ...differences } : profile),
    DEFAULTS,
  );
