import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import {
  type Hit,
  type Mention,
  PassageLookup,
  type PlantNames,
  type SearchMethod,
  SpeciesDirectory,
} from '#knowledge';
import { type PlantDoc, plantLabel } from '#plants';
import { given } from '#storage';
import { compose } from '../compose/compose.js';
import { contextLines } from '../compose/context-lines.js';
import { decide } from '../decide/decide.js';
import { ContextBuilder } from '../gather/context/context-builder.js';
import type { AssistantContext } from '../gather/context/context.dto.js';
import { PlantFinder } from '../gather/context/plant-finder.js';
import { Gatherer, type Surroundings } from '../gather/gatherer.js';
import { guard } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';
import { Understanding } from '../understand/understanding.js';
import { Answerer, type Listener } from './answerer.js';
import type {
  AssistantAnswer,
  AssistantAskInput,
  KnowledgeAnswer,
  KnowledgeAskInput,
  QuestionInput,
} from './ask.dto.js';

/** Lets the benchmark choose the search method, and see what an answer was made from. */
export interface Probe {
  method: SearchMethod;
  onDecided(trace: { intent: Intent; hits: Hit[]; method: SearchMethod; confidence: number }): void;
}

/** What some plants are, each species once. */
function identified(plants: PlantDoc[], names: PlantNames): Mention[] {
  const bySpecies = new Map(plants.map((plant) => [plant.species_key ?? plant.key, plant]));
  return [...bySpecies.values()].map((plant) => names.identify(plantLabel(plant), plant.species_key));
}

/** Takes a question through its stages: understand, guard, gather, decide, compose, check. */
@Injectable()
export class AskService {
  constructor(
    private readonly directory: SpeciesDirectory,
    private readonly passages: PassageLookup,
    private readonly understanding: Understanding,
    private readonly finder: PlantFinder,
    private readonly contexts: ContextBuilder,
    private readonly gatherer: Gatherer,
    private readonly answerer: Answerer,
  ) {}

  /** With all four levels. `onContext` is called before any text. */
  async askInGarden(
    scope: Scope,
    input: AssistantAskInput,
    listener: Listener & { onContext(context: AssistantContext): void },
    probe?: Probe,
  ): Promise<AssistantAnswer> {
    const tenantKey = scope.tenant.key;
    const keyed = await this.finder.byKey(tenantKey, input.plant_key, input.run_key);
    const fallback = keyed ?? (await this.finder.ofActiveRuns(tenantKey));
    const [names, lookup] = await Promise.all([this.directory.names(), this.passages.current()]);
    const growing = identified(fallback.plants, names);
    const asked = {
      ...input,
      tenantKey,
      given: keyed ? growing : [],
      assumed: growing.length === 1 ? growing : [],
      method: probe?.method,
    };
    const intent = await this.understanding.of(asked, names, lookup);

    const found = keyed ?? (await this.finder.named(tenantKey, intent)) ?? fallback;
    const built = await this.contexts.build(scope, found);
    const { context, findings } = built;
    listener.onContext(context);
    const garden = { scope, keyed: keyed?.plants ?? [], plants: found.plants, built };
    const answer = await this.answer(
      input,
      intent,
      { names, lookup, garden },
      () => contextLines(context),
      listener,
      probe,
    );
    return { ...answer, findings, context };
  }

  /** With the global knowledge, and what the request says about the plant. */
  async askKnowledge(input: KnowledgeAskInput, listener: Listener, probe?: Probe): Promise<KnowledgeAnswer> {
    const { species = null, phase = null, substrate = null, ec = null, ph = null } = input.context ?? {};
    const onlyIn = input.doc_language === 'all' ? null : input.doc_language;
    const [names, lookup] = await Promise.all([this.directory.names(), this.passages.current()]);
    const asked = {
      ...input,
      language: input.prompt_language,
      likelyLanguage: onlyIn,
      tenantKey: null,
      given: species?.trim() ? [names.stated(species)] : [],
      statedPhase: phase,
      method: probe?.method,
    };
    const read = await this.understanding.of(asked, names, lookup);
    const intent = { ...read, cues: { ...read.cues, readings: { ...given({ ec, ph }), ...read.cues.readings } } };
    const lines = () => Object.entries(given({ species, phase, substrate })).map((entry) => entry.join(': '));
    return this.answer(input, intent, { names, lookup, onlyIn }, lines, listener, probe);
  }

  private async answer(
    input: QuestionInput,
    intent: Intent,
    around: Surroundings,
    context: () => string[],
    listener: Listener,
    probe?: Probe,
  ): Promise<KnowledgeAnswer> {
    const guarded = guard(intent);
    const gathered = await this.gatherer.gather(intent, guarded, { ...around, method: probe?.method });
    const decision = decide(intent, guarded, gathered);
    probe?.onDecided({ intent, hits: decision.candidates, method: gathered.method, confidence: decision.confidence });
    const draft = compose(intent, guarded, gathered, decision);
    return this.answerer.answer({ input, intent, guarded, decision, draft, context }, listener);
  }
}
