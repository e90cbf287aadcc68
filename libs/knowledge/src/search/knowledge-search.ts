import { Injectable } from '@nestjs/common';
import type { Chunk } from '../chunks/chunk.dto.js';
import type { Passage } from '../chunks/passage.js';
import { type Embedded, Embedder } from '../embedding/embedder.js';
import { SpeciesDirectory } from '../species/species-directory.js';
import { isLanguage } from '../text/language.js';
import { type Cosines, VectorStore } from '../vectors/vector-store.js';
import { eligibilityOf } from './eligibility.js';
import { KeywordQuery, languageOf } from './keyword-query.js';
import { Library } from './library.js';
import type { Entry, LoadedScope } from './loaded-scope.js';
import { LoadedScopes } from './loaded-scopes.js';
import { passageRelation, plantsIn } from './plant-relation.js';
import { adjustmentOf, bestOf, scoreOf, type Scores, type Signals, withFeedback } from './ranking.js';
import type { Hit, OwnHit, SearchRequest, SearchResult } from './search-request.js';
import { coverageOf, noSignals, wordSignals } from './word-signals.js';

/** For each type of source, so that the plentiful master data cannot take every place. */
const CANDIDATES = 50;
const OWN_HITS = 3;
/** Words with less IDF than this, such as "water", are in some passage of any garden's guides, whatever that is about. */
const TELLING_WEIGHT = 3.5;

export const chunkOf = ({ translation_key, questions, ...chunk }: Passage, score: number): Chunk => ({
  ...chunk,
  score,
});

function candidatesOf(signals: Map<Entry, Signals>): Entry[] {
  const scores = [...signals].map(([entry, own]) => [entry, scoreOf(own)] as const);
  const types = new Set(scores.map(([{ sourceType }]) => sourceType));
  return [...types].flatMap((type) =>
    bestOf(
      scores.filter(([{ sourceType }]) => sourceType === type),
      CANDIDATES,
    ),
  );
}

/** The tenant's best entries for the question, and for the heading of the best shared hit. */
function ownEntries(scores: Scores, hits: Hit[], library: Library, isEligible: (entry: Entry) => boolean) {
  const { title = '', language } = hits.find(({ source_type }) => source_type === 'care_rule') ?? {};
  const subject = new KeywordQuery(title.split(':', 1)[0] ?? '', isLanguage(language) ? language : 'en', library);
  const bestOwn = (all: Scores) =>
    bestOf(
      [...all].filter(([entry]) => entry.sourceType === 'custom_guide' && isEligible(entry)),
      OWN_HITS,
    );
  const entries = new Set([...bestOwn(scores), ...bestOwn(library.score((code) => subject.clausesIn(code)))]);
  return [...entries].map((entry) => ({ entry, subjectCoverage: coverageOf(entry, subject, library, TELLING_WEIGHT) }));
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
    private readonly species: SpeciesDirectory,
  ) {}

  async search(request: SearchRequest): Promise<SearchResult> {
    const { wordings, filter = {}, method = 'hybrid' } = request;
    const [{ text }] = wordings;
    // The model works in its own process while the words are scored here.
    const needsVector = method !== 'keyword' && request.embedded === undefined;
    const embedding = needsVector ? this.embedder.embedQuestion(text) : request.embedded;
    const scopes = await this.scopes.visibleTo(request.tenantKey ?? null);
    const library = new Library(scopes);
    const writtenIn = request.writtenIn ?? languageOf(text, library) ?? 'en';
    const { versionIn, isEligible } = eligibilityOf(filter, writtenIn);
    let signals = wordSignals(wordings, writtenIn, library, isEligible);

    const embedded = method === 'keyword' ? null : await embedding;
    const wanted = embedded ? candidatesOf(signals) : [];
    const cosines = embedded ? await this.cosines(embedded, scopes, isEligible, wanted) : new Map<Entry, Cosines>();
    const used = cosines.size === 0 ? 'keyword' : method;
    if (used !== 'keyword') {
      // A passage whose vectors are not computed yet is judged by its words.
      const byWords = used === 'vector' ? new Map<Entry, Signals>() : signals;
      const merged = (entry: Entry) => ({
        ...(byWords.get(entry) ?? noSignals(entry, writtenIn)),
        ...cosines.get(entry),
      });
      signals = new Map([...wanted, ...cosines.keys()].map((entry) => [entry, merged(entry)]));
    }

    const names = await this.species.names();
    const plants = request.plants ?? plantsIn(text, writtenIn, names);
    const phase = request.phase?.toLowerCase() ?? '';
    const relation = (entry: Entry) => passageRelation(entry.passage, plants, names);
    const signalsOf = (entry: Entry) => signals.get(entry) ?? noSignals(entry, writtenIn);
    const candidates = candidatesOf(signals);
    const adjusted: Scores = new Map(
      candidates.map((entry) => [
        entry,
        scoreOf(signalsOf(entry)) + adjustmentOf(entry, relation(entry), writtenIn, phase),
      ]),
    );
    const plainGuides = candidates.filter(
      (entry) => entry.sourceType !== 'master_data' && !signalsOf(entry).hasQuestions,
    );
    const scores = used === 'vector' ? adjusted : withFeedback(adjusted, plainGuides, library);

    const query = new KeywordQuery(text, writtenIn, library);
    const hitOf = (entry: Entry): Hit => {
      const { passage } = versionIn(request.language ?? writtenIn, entry) ?? entry;
      return {
        ...chunkOf(passage, Math.max(0, Number((scores.get(entry) ?? 0).toFixed(4)))),
        coverage: coverageOf(entry, query, library),

        signals: signalsOf(entry),
        relation: relation(entry),
      };
    };
    const hits = bestOf(scores, request.limit).map(hitOf);
    const own = scopes.length > 1 ? ownEntries(scores, hits, library, isEligible) : [];
    const ownHits = own.map(({ entry, subjectCoverage }): OwnHit => ({
      ...hitOf(entry),
      coverage: coverageOf(entry, query, library, TELLING_WEIGHT),
      subjectCoverage,
    }));
    return { hits, ownHits, method: used };
  }

  private async cosines(
    embedded: Embedded,
    scopes: LoadedScope[],
    isEligible: (entry: Entry) => boolean,
    wanted: Entry[],
  ): Promise<Map<Entry, Cosines>> {
    const cosines = new Map<Entry, Cosines>();
    for (const scope of scopes) {
      await this.vectors.score({ ...embedded, scope, eligible: scope.entries.filter(isEligible), wanted }, cosines);
    }
    return cosines;
  }
}
