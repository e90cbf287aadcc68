import { Injectable } from '@nestjs/common';
import { SpeciesPhases } from '#catalog';
import {
  contentWordsOf,
  type Embedded,
  Embedder,
  type Language,
  type Lookup,
  memoized,
  type Mention,
  plainWords,
  type PlantNames,
  type SearchMethod,
  weightedMean,
  type Wording,
} from '#knowledge';
import { turnClassifier } from './classifier.js';
import { continued } from './follow-up.js';
import { GardenNames } from './garden-names.js';
import type { Intent, Message } from './intent.js';
import { FACT_KINDS, isAmong, QUESTION_TYPES, RECORD_KINDS } from './kinds.js';
import { languageOf, readMessage } from './read-message.js';
import { type Masked, PLACEHOLDER, withPlantWord } from './word-features.js';

/** Earlier questions than these rarely matter, and each costs an embedding. */
const TURNS_READ = 4;
/** The share of a search that goes to the question with its plant's name, which would otherwise drown what is asked. */
const NAMED_SHARE = 0.35;
/** The share of the rest that goes to the background, by the number of content words in the asking part. */
const BACKGROUND_SHARE = { longMessage: [0.9, 0.8, 0.7, 0.6, 0.5], followUp: [0.9, 0.55, 0.5, 0.45, 0.4] };

export interface Asked {
  question: string;
  history: { question: string }[];
  /** Of the answer. */
  language: Language | null;
  /** For a question that gives its language away by nothing. */
  likelyLanguage?: Language | null;
  tenantKey: string | null;
  /** What the request says that it is about. */
  given: Mention[];
  /** What the garden's active runs grow, if that is one species. */
  assumed?: Mention[];
  statedPhase?: string | null;
  method?: SearchMethod;
}

/** A plant as guides call it. */
function commonName({ match, name, species: [species], group }: Mention, language: Language): string {
  const isAsWritten = !species || group || match === 'unknown';
  return isAsWritten ? name : (species[`common_names_${language}`][0] ?? species.scientific_name);
}

function wordingsOf(
  { asking, background, isFollowUp, writtenIn: language }: Message,
  subjects: Mention[],
): Intent['wordings'] {
  const words = contentWordsOf(asking.replaceAll(PLACEHOLDER, ''), language).length;
  const shares = BACKGROUND_SHARE[isFollowUp ? 'followUp' : 'longMessage'];
  const share = background ? (shares[Math.min(words, shares.length - 1)] ?? 0) : 0;
  const names = [...new Set(subjects.slice(0, 3).map((subject) => commonName(subject, language)))];
  const full = background || asking;
  let next = 0;
  const filled = full.replaceAll(PLACEHOLDER, () => names[next++ % names.length] ?? PLACEHOLDER);
  const named = [...names.filter((name) => !filled.toLowerCase().includes(name.toLowerCase())), filled].join(' ');
  const rest = named === full ? 1 : 1 - NAMED_SHARE;
  return [
    { text: background, weight: rest * share },
    { text: asking, weight: rest * (1 - share) },
    { text: named, weight: 1 - rest },
  ]
    .filter(({ weight }) => weight > 0)
    .map(({ text, weight }) => ({ text: withPlantWord({ text, language }), weight }))
    .sort((a, b) => Number(b.text !== named) - Number(a.text !== named) || b.weight - a.weight) as Intent['wordings'];
}

/** The first stage, and the only one that reads the question's words. */
@Injectable()
export class Understanding {
  constructor(
    private readonly embedder: Embedder,
    private readonly garden: GardenNames,
    private readonly phases: SpeciesPhases,
  ) {}

  async of(asked: Asked, names: PlantNames, lookup: Lookup): Promise<Intent> {
    const { tenantKey, method } = asked;
    const embed = memoized(async (text: string) => (method === 'keyword' ? null : this.embedder.embedQuestion(text)));
    const vectorOf = async (masked: Masked) =>
      this.embedder.profile.isCalibrated ? (await embed(withPlantWord(masked)))?.vector : undefined;

    const texts = [...asked.history.slice(-TURNS_READ), asked].map(({ question }) => question.normalize('NFC'));
    let whole: Message | undefined;
    for (const text of texts) {
      const language = languageOf(text, lookup) ?? whole?.writtenIn ?? asked.language ?? asked.likelyLanguage ?? 'en';
      const ownPlants = tenantKey ? await this.garden.plantsIn(tenantKey, text) : [];
      const message = await readMessage(text, language, {
        names,
        lookup,
        ownPlants,
        vectorOf,
        hasGivenPlant: asked.given.length > 0,
      });
      const masked = { text: message.background || message.asking, language };
      whole = whole ? continued(whole, message, turnClassifier.classify(masked, await vectorOf(masked))) : message;
    }
    const message = await this.withPlaces(whole as Message, tenantKey);
    const { kind, odds, text } = message;
    const subjects = this.subjectsOf(message, asked);
    const wordings = wordingsOf(message, subjects);
    const likeliestType = QUESTION_TYPES.reduce((a, b) => (odds[b] > odds[a] ? b : a));
    const isFactual = isAmong(FACT_KINDS, kind) || isAmong(RECORD_KINDS, kind) || kind === 'toxicity';
    return {
      ...message,
      language: asked.language ?? message.writtenIn,
      type: isAmong(QUESTION_TYPES, kind)
        ? kind
        : kind === 'trouble'
          ? 'diagnosis'
          : isFactual
            ? 'factual'
            : likeliestType,
      subjects,
      wordings,
      isBare:
        contentWordsOf((message.background || message.asking).replaceAll(PLACEHOLDER, ''), message.writtenIn).length ===
        0,
      embedded: await blended(wordings, embed),
      phase: await this.phaseIn(asked.statedPhase ?? text, subjects[0]),
    };
  }

  /** "Which plants in the kitchen are toxic?" is about records, if the garden has a kitchen. */
  private async withPlaces(message: Message, tenantKey: string | null): Promise<Message & Pick<Intent, 'placeKeys'>> {
    const { kind, odds, plants, cues, texts } = message;
    const asksForList = (kind === 'toxicity' || kind === 'safe_plants') && plants.length === 0 && cues.whole_garden;
    const mayNamePlace = tenantKey && (asksForList || isAmong(RECORD_KINDS, kind));
    const placeKeys = mayNamePlace ? await this.garden.placesIn(tenantKey, texts) : [];
    const isOwn = asksForList && placeKeys.length > 0;
    return { ...message, placeKeys, ...(isOwn && { kind: 'own_toxic', odds: { ...odds, own_toxic: 1 } }) };
  }

  /** What the question names wins over the request's plant, except that "Can basil go next to it?" is about both. */
  private subjectsOf({ plants, kind }: Message, asked: Asked): Mention[] {
    const mayAssume = kind === 'diagnosis' || isAmong(FACT_KINDS, kind);
    const given = asked.given.length === 0 && mayAssume ? (asked.assumed ?? []) : asked.given;
    const named = plants.filter(({ isProduct }) => !isProduct);
    // "My orchid" and "this houseplant" are the request's plant, if they fit it.
    const narrowed = named.map(
      (mention) => given.find(({ species }) => species.some((each) => mention.species.includes(each))) ?? mention,
    );
    return [
      ...new Set(
        named.length === 0 || (kind === 'neighbours' && named.length === 1) ? [...narrowed, ...given] : narrowed,
      ),
    ];
  }

  private async phaseIn(text: string, subject: Mention | undefined): Promise<string | null> {
    const key = subject?.species[0]?.key;
    const phases = key ? ((await this.phases.ofMany([key])).get(key)?.phases ?? []) : [];
    const words = ` ${plainWords(text)}`;
    const named = phases.find(({ name, display_name, display_name_de }) =>
      [name, display_name, display_name_de].some((each) => each && words.includes(` ${plainWords(each)}`)),
    );
    return named?.name ?? null;
  }
}

/** One vector for all wordings. */
async function blended(
  wordings: Wording[],
  embed: (text: string) => Promise<Embedded | null>,
): Promise<Embedded | null> {
  const parts = (await Promise.all(wordings.map(({ text }) => embed(text)))).filter((part) => part !== null);
  const [first] = parts;
  if (!first || parts.length < wordings.length || parts.some(({ space }) => space.id !== first.space.id)) return null;
  const vectors = parts.map(({ vector }) => vector);
  return {
    space: first.space,
    vector: weightedMean(
      vectors,
      wordings.map(({ weight }) => weight),
    ),
  };
}
