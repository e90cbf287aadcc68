import { Injectable } from '@nestjs/common';
import type { Chunk } from '../chunks/chunk.dto.js';
import type { Passage } from '../chunks/passage.js';
import { type Embedded, Embedder } from '../embedding/embedder.js';
import { SpeciesDirectory } from '../species/species-directory.js';
import { type VectorQuery, VectorStore } from '../vectors/vector-store.js';
import { Library } from './library.js';
import type { Entry } from './loaded-scope.js';
import { LoadedScopes } from './loaded-scopes.js';
import { OtherSubjects } from './other-subjects.js';
import { eligibilityOf } from './eligibility.js';
import { preferenceOf } from './preference.js';
import { languageOf, Question } from './question.js';
import { bestOf, candidatesOf, fuse, type Scores, withFeedback, withSameGuide } from './ranking.js';
import { coverageOf, hasPlantWord, isRelevant, JUDGED_HITS } from './relevance.js';
import type { Hit, SearchRequest, SearchResult } from './search-request.js';

type Contestants = Pick<VectorQuery, 'scope' | 'eligible'>;

const TOPIC_WEIGHT = 0.3;
/** A translation says the same in other words, which the question may reach through the glossary. */
const TRANSLATION_WEIGHT = 0.4;

const chunkOf = ({ translation_key, ...chunk }: Passage, score: number): Chunk => ({ ...chunk, score });

function keywordScores(
  question: Question,
  topics: string[],
  library: Library,
  isEligible: (entry: Entry) => boolean,
): Scores {
  const steering = topics.map((topic) => new Question(topic, languageOf(topic, library) ?? 'en', library));
  const scores = library.score((language) => [
    ...question.clausesIn(language),
    ...steering
      .flatMap((topic) => topic.clausesIn(language))
      .map((clause) => ({ ...clause, weight: clause.weight * TOPIC_WEIGHT })),
  ]);
  for (const [entry, score] of scores) {
    if (isEligible(entry)) continue;
    scores.delete(entry);
    const version = entry.versions.find(isEligible);
    if (version) scores.set(version, (scores.get(version) ?? 0) + TRANSLATION_WEIGHT * score);
  }
  return scores;
}

/**
 * Master-data chunks have `metadata.kind`: `species` (care, with `metadata.species`), `toxicity`, `companions`,
 * `cultivars`, `phase` (targets, with `metadata.applicable_phases`), `pest`, `disease` or `treatment`.
 */
@Injectable()
export class KnowledgeSearch {
  constructor(
    private readonly scopes: LoadedScopes,
    private readonly embedder: Embedder,
    private readonly vectors: VectorStore,
    private readonly otherSubjects: OtherSubjects,
    private readonly species: SpeciesDirectory,
  ) {}

  async search(request: SearchRequest): Promise<SearchResult> {
    const { text, limit, filter = {}, steering = {}, method = 'hybrid' } = request;
    // The model works in its own process while the keywords are scored here.
    const embedding = method === 'keyword' ? null : (request.embedding ?? this.embedder.embedQuestion(text));
    const scopes = await this.scopes.visibleTo(request.tenantKey ?? null);
    const library = new Library(scopes);
    const question = new Question(text, languageOf(text, library) ?? request.language ?? 'en', library);
    const language = request.language ?? question.language;

    const { versionIn, isEligible } = eligibilityOf(filter, question.language);
    const lexicon = await this.species.lexicon();
    const named = lexicon.speciesIn(text).map(({ scientific_name }) => scientific_name);
    const preference = preferenceOf(question.language, named, steering, lexicon);

    const keywords = keywordScores(question, steering.topics ?? [], library, isEligible);
    const wanted = candidatesOf(keywords, preference);
    const contestants = embedding ? scopes.map((scope) => ({ scope, eligible: scope.entries.filter(isEligible) })) : [];
    const embedded = await embedding;
    const cosines: Scores = embedded ? await this.cosines(embedded, contestants, wanted) : new Map();
    const used = cosines.size === 0 ? 'keyword' : method;
    const fused =
      used === 'vector' ? fuse(new Map(), [], cosines, preference) : fuse(keywords, wanted, cosines, preference);
    const scores = used === 'vector' ? fused : withFeedback(withSameGuide(fused), library, preference);

    const hits = bestOf(scores, Math.max(limit, JUDGED_HITS)).map((entry): Hit => {
      const chunk = chunkOf((versionIn(language, entry) ?? entry).passage, Number(scores.get(entry)?.toFixed(4)));
      return { ...chunk, coverage: coverageOf(entry, question, library), cosine: cosines.get(entry) ?? null };
    });
    const elsewhere = embedded && (await this.otherSubjects.closest(embedded));
    const aboutPlants = named.length > 0 || hasPlantWord(question);
    const relevant = isRelevant({ question, aboutPlants, best: hits.slice(0, JUDGED_HITS), elsewhere });
    return { hits: hits.slice(0, limit), relevant, aboutPlants, method: used };
  }

  private async cosines(embedded: Embedded, contestants: Contestants[], wanted: Entry[]): Promise<Scores> {
    const cosines: Scores = new Map();
    for (const { scope, eligible } of contestants) {
      await this.vectors.score({ ...embedded, scope, eligible, wanted }, cosines);
    }
    return cosines;
  }
}
