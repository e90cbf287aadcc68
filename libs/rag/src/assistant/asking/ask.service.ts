import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import {
  detectLanguage,
  Embedder,
  type Hit,
  type SearchMethod,
  SpeciesDirectory,
  type SpeciesLexicon,
} from '#knowledge';
import { given } from '#storage';
import { ContextBuilder } from '../context/context-builder.js';
import type { AssistantContext } from '../context/context.dto.js';
import { ObservedPlants } from '../context/observed-plants.js';
import { PlantFinder } from '../context/plant-finder.js';
import { contextLines, findingLines } from '../prompting/context-lines.js';
import { readQuestion, skimQuestion } from '../question/question.js';
import { Answerer, type Listener } from './answerer.js';
import type { AssistantAnswer, AssistantAskInput, KnowledgeAnswer, KnowledgeAskInput } from './ask.dto.js';
import { Research } from './research.js';

const speciesKeysIn = (text: string, lexicon: SpeciesLexicon) =>
  lexicon.speciesIn(text, { slips: true }).map(({ key }) => key);

/** Lets the benchmark choose the search method, and see the chunks that an answer is made from, best first. */
interface Probe {
  method: SearchMethod;
  onHits(hits: Hit[]): void;
}

@Injectable()
export class AskService {
  constructor(
    private readonly directory: SpeciesDirectory,
    private readonly embedder: Embedder,
    private readonly finder: PlantFinder,
    private readonly contexts: ContextBuilder,
    private readonly observed: ObservedPlants,
    private readonly research: Research,
    private readonly answerer: Answerer,
  ) {}

  /** With all four levels. `onContext` is called before any text. */
  async askInGarden(
    scope: Scope,
    input: AssistantAskInput,
    listener: Listener & { onContext(context: AssistantContext): void },
  ): Promise<AssistantAnswer> {
    const { tenant } = scope;
    const lexicon = await this.directory.lexicon();
    const skimmed = skimQuestion(input.question, input.language ?? detectLanguage(input.question) ?? 'en', lexicon);
    // The model works in its own process while the plants' state is read.
    const embedding = this.embedder.embedQuestion(skimmed.gist);
    const found = await this.finder.find(tenant.key, input, speciesKeysIn(input.question, lexicon));
    const built = await this.contexts.build(scope, found);
    const { context, findings } = built;
    listener.onContext(context);

    const ownNames = context.tenant.plants.flatMap(({ name, cultivar }) => [name, cultivar ?? '']);
    const question = readQuestion(skimmed, ownNames);
    const plants = await this.observed.of(found.plants, built, question, lexicon, tenant.timezone);
    const material = await this.research.gather({
      question,
      lexicon,
      topK: input.top_k,
      tenantKey: tenant.key,
      embedding,
      plants,
      speciesKeys: plants.flatMap(({ speciesKey }) => speciesKey ?? []),
      certain: found.certain,
      southern: tenant.hemisphere === 'south',
    });
    const lines = () => [...findingLines(material), ...contextLines(context)];
    return { ...(await this.answerer.answer(material, input.top_k, lines, listener)), findings, context };
  }

  /** With the global knowledge, and what the request says about the plant. */
  async askKnowledge(input: KnowledgeAskInput, listener: Listener, probe?: Probe): Promise<KnowledgeAnswer> {
    const { species = null, phase = null, substrate = null, ec = null, ph = null } = input.context ?? {};
    const onlyIn = input.doc_language === 'all' ? null : input.doc_language;
    const lexicon = await this.directory.lexicon();
    const language = input.prompt_language ?? detectLanguage(input.question) ?? onlyIn ?? 'en';
    const read = readQuestion(skimQuestion(input.question, language, lexicon));
    const material = await this.research.gather({
      question: { ...read, readings: { ...given({ ec, ph }), ...read.readings } },
      lexicon,
      topK: input.top_k,
      filter: { language: onlyIn },
      method: probe?.method,
      plants: [],
      speciesKeys: speciesKeysIn(species ?? '', lexicon),
      certain: species !== null,
      southern: false,
      stated: { phase, substrate },
    });
    probe?.onHits(material.passages.map(({ hit }) => hit));
    const lines = () => [
      ...findingLines(material),
      ...Object.entries(given({ species, phase, substrate })).map((entry) => entry.join(': ')),
    ];
    return this.answerer.answer(material, input.top_k, lines, listener);
  }
}
